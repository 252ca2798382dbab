import type { Rule, Scope } from "eslint";
import { filesInProgress } from "./processor.ts";

/**
 * Reports nothing. It corrects the scopes before other rules walk the file, so that a bare field is neither undefined
 * nor a use of some outer variable with the same name, and a class's parameter is seen by its initializers and `ADJUST`.
 */
export const resolveFields: Rule.RuleModule = {
  meta: { type: "problem", docs: { description: "Tell other rules which names are fields" }, schema: [] },

  create({ filename, sourceCode }) {
    const file = filesInProgress.get(filename)?.file;
    if (!file) return {};
    const { scopes, globalScope } = sourceCode.scopeManager;
    const startOf = ({ range }: { range?: [number, number] }): number => range![0];
    const parameters = scopes.flatMap((scope) => scope.variables).filter(({ defs }) => defs[0]?.type === "Parameter");
    const parameterAt = new Map(
      parameters.map((each) => [file.standIn.sourceStart(startOf(each.defs[0]!.name)), each]),
    );
    // Storing an argument is a use of it.
    for (const each of parameters) {
      if (file.isStoredParameter(startOf(each.defs[0]!.name))) Object.assign(each, { eslintUsed: true });
    }

    const all = scopes.flatMap((scope) => scope.references);
    // Otherwise `consistent-type-imports` would take away the value that a check needs.
    for (const reference of all.filter(({ identifier }) => file.isCheckedAsValue(startOf(identifier)))) {
      Object.defineProperty(reference, "isValueReference", { value: true });
    }

    const references = new Set(
      all.filter(
        ({ identifier }) => file.isBareField(startOf(identifier)) || file.parameterUsedAt(startOf(identifier)),
      ),
    );
    const isOther = (reference: Scope.Reference): boolean => !references.has(reference);

    for (const variable of new Set([...references].map(({ resolved }) => resolved))) {
      if (variable) variable.references = variable.references.filter(isOther);
    }
    for (const scope of scopes) scope.through = scope.through.filter(isOther);
    for (const reference of references) {
      const { name } = reference.identifier;
      const parameter = parameterAt.get(file.parameterUsedAt(startOf(reference.identifier)) ?? -1);
      reference.resolved = parameter ?? { name, scope: globalScope!, identifiers: [], defs: [], references: [] };
      reference.resolved.references.push(reference);
    }
    return {};
  },
};
