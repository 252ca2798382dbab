// Finds code that compiles, but most likely does not do what its writer meant.
import type * as t from "@babel/types";
import { withFix } from "../../diagnostics/catalogue.ts";
import type { Problem } from "../../diagnostics/catalogue.ts";
import * as warnings from "../../diagnostics/warnings.ts";
import type { WarningCode } from "../../diagnostics/warnings.ts";
import { ranged } from "../../parse/syntax.ts";
import type { FieldSyntax } from "../../parse/syntax.ts";
import { someNode } from "../../parse/tree.ts";
import type { Range } from "../../text/range.ts";
import type { AnalysisContext } from "../context.ts";
import type { ClassModel, FileModel } from "../model.ts";
import type { FileWalker } from "../scope/file-walker.ts";
import { isWrite, unwrap } from "../scope/usage.ts";
import { endWithoutValue } from "./block-values.ts";
import { hiddenBindings } from "./hidden-bindings.ts";
import { isIgnored } from "./ignore.ts";
import { missingProperties } from "./properties.ts";
import { unreachableVariants } from "./variants.ts";

export function findLikelyMistakes(model: FileModel, walker: FileWalker, { file, reporter }: AnalysisContext): void {
  const warn = ({ start, end }: Range, problem: Problem<WarningCode>): void => {
    if (!isIgnored(problem.code, start, file.tokens, reporter.lines))
      reporter.warnings.push({ ...problem, start, end });
  };

  for (const { name } of hiddenBindings(model, walker)) warn(name, warnings.hiddenBinding(name.text));
  for (const { name, node } of missingProperties(walker, file.source)) warn(node, warnings.notAProperty(name));
  for (const { name, node, scope, usage } of walker.references) {
    const binding = usage && isWrite(usage) ? scope.lookup(name) : undefined;
    const hidden = binding?.kind === "class parameter" && walker.fieldOf(binding.owner, name);
    if (hidden) warn(node, warnings.assignedParameter(name, `this.${hidden.isPublic ? "" : "#"}${name}`));
  }
  for (const statement of walker.adjustReturns) {
    if (!isNothing(statement.argument!)) warn(statement, warnings.ignoredReturn());
  }
  for (const { node, scope } of walker.evalCalls) {
    if (hasFieldsInSight(scope.fieldsOf)) warn(node, warnings.directEval());
  }
  for (const owner of model.classes) {
    for (const { variant, label, beatenBy } of unreachableVariants(owner)) {
      warn(variant, warnings.unreachableVariant(label, reporter.lineOf(beatenBy)));
    }
    for (const member of owner.syntax.members) {
      if (member.kind !== "field" || !member.initializer) continue;
      const { operatorRange, value } = member.initializer;
      const label = idleLabel(member);
      const end = endWithoutValue(member);
      if (label) warn(ranged(label), withFix(warnings.labelInInitializer(label.name), operatorRange, "= {"));
      else if (end === value) warn(end, withFix(warnings.blockWithoutValue(true), operatorRange, "= {"));
      else if (end) warn(file.tokens.range(file.tokens.indexAt(end.start)), warnings.blockWithoutValue(false));
    }
  }
}

function isNothing(node: t.Node): boolean {
  const value = unwrap(node);
  return value.type === "Identifier"
    ? value.name === "undefined"
    : value.type === "UnaryExpression" && value.operator === "void";
}

function hasFieldsInSight(owner: ClassModel | undefined): boolean {
  return !!owner && (owner.fields.length + owner.localFields.length > 0 || hasFieldsInSight(owner.enclosing));
}

/** A label that starts the field's block, unless something jumps to it or it stands on what no value could be. */
function idleLabel({ initializer }: FieldSyntax): t.Identifier | undefined {
  const [first] = initializer?.value.type === "BlockStatement" ? initializer.value.body : [];
  if (first?.type !== "LabeledStatement" || !/^(?:Expression|Block)Statement$/.test(first.body.type)) return undefined;
  const isUsed = someNode(first, (node) => node.type === "BreakStatement" && node.label?.name === first.label.name);
  return isUsed ? undefined : first.label;
}
