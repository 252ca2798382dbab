// Checks the names in a `NEWARGS` with no body. What a parent or role in another file takes is for the runtime to say.
import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { likelyMeant } from "../diagnostics/spelling.ts";
import type { Name, Signature } from "../parse/syntax.ts";
import { isIdentifierName } from "../text/identifiers.ts";
import { positionNames } from "./call.ts";
import { classNamedBy } from "./inherited.ts";
import type { ClassModel, Field } from "./model.ts";
import { isSureToBe } from "./parents.ts";
import type { FileWalker } from "./scope/file-walker.ts";
import type { Scope } from "./scope/scope.ts";

interface Hierarchy {
  /** The class itself first, then what its callers' arguments reach. */
  models: ClassModel[];
  isWhole: boolean;
}

export function checkPositions(owner: ClassModel, walker: FileWalker, reporter: Reporter): void {
  if (owner.call.kind !== "positions") return;
  const { models, isWhole } = hierarchyOf(owner, walker);
  const signatures = models.flatMap(signaturesOf);
  const takers = new Map<string, Field | undefined>();
  for (const { entries } of signatures) for (const { name } of entries) takers.set(name.text, undefined);
  for (const { fields } of models)
    for (const field of fields) for (const { text } of field.paramNames) takers.set(text, field);
  const takesAny = !isWhole || signatures.some((signature) => signature.rest);

  const filled = new Map<Field, Name>();
  for (const name of positionNames(owner)) {
    const field = takers.get(name.text);
    const spellings = field?.paramNames ?? [name];
    const fixed = owner.defaults.find(
      ({ syntax, isFixed }) => isFixed && spellings.some(({ text }) => text === syntax.name.text),
    );
    const first = field && filled.get(field);
    if (fixed) reporter.report(name, errors.fixedPosition(name.text, reporter.lineOf(fixed.syntax)));
    else if (first) reporter.report(name, errors.repeatedPosition(name.text, first.text));
    else if (field) filled.set(field, name);
    else if (!takesAny && !takers.has(name.text)) {
      const meant = likelyMeant(name.text, takers.keys());
      const spelling = meant && (isIdentifierName(meant) ? meant : JSON.stringify(meant));
      reporter.report(name, errors.withFix(errors.unknownPosition(name.text, meant), name, spelling));
    }
  }
}

function signaturesOf({ fields, adjusts, parentArguments }: ClassModel): Signature[] {
  const holders = [...fields.map(({ syntax }) => syntax), ...adjusts, parentArguments.syntax];
  return holders.flatMap((holder) => holder?.signature ?? []);
}

function hierarchyOf(owner: ClassModel, walker: FileWalker): Hierarchy {
  const hierarchy: Hierarchy = { models: [], isWhole: true };
  // A map visits what is added to it on the way, and each class only once.
  const classes = new Map<t.Class, Scope>([[owner.syntax.node, walker.classScopes.get(owner)!]]);
  for (const [node, scope] of classes) {
    const model = walker.models.get(node);
    if (model) hierarchy.models.push(model);
    const hidesParent = model?.parentArguments.kind === "list";
    for (const expression of [...(model?.roles ?? []), ...(node.superClass && !hidesParent ? [node.superClass] : [])]) {
      const above = classNamedBy(expression, scope);
      // A role's parameter may hide the name of a role that it does.
      if (above && isSureToBe(above.node) && !model?.syntax.parameterList) classes.set(above.node, above.scope);
      else hierarchy.isWhole = false;
    }
  }
  return hierarchy;
}
