import type { Rule, Scope } from "eslint";
import { filesInProgress } from "./processor.ts";

/**
 * Reports nothing. It corrects the scopes before other rules walk the file, so that a bare field is neither undefined
 * nor a use of some outer variable with the same name.
 */
export const resolveFields: Rule.RuleModule = {
  meta: { type: "problem", docs: { description: "Tell other rules which names are fields" }, schema: [] },

  create({ filename, sourceCode }) {
    const file = filesInProgress.get(filename)?.file;
    if (!file) return {};
    const { scopes, globalScope } = sourceCode.scopeManager;
    const references = new Set(
      scopes.flatMap((scope) => scope.references).filter(({ identifier }) => file.isBareField(identifier.range![0])),
    );
    const isOther = (reference: Scope.Reference): boolean => !references.has(reference);

    for (const variable of new Set([...references].map(({ resolved }) => resolved))) {
      if (variable) variable.references = variable.references.filter(isOther);
    }
    for (const scope of scopes) scope.through = scope.through.filter(isOther);
    for (const reference of references) {
      const { name } = reference.identifier;
      reference.resolved = { name, scope: globalScope!, identifiers: [], defs: [], references: [reference] };
    }
    return {};
  },
};
