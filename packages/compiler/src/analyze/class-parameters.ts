// What may stand beside the list in a class's head.
import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { ranged } from "../parse/syntax.ts";
import type {
  ClassParameter,
  ClassSyntax,
  DefaultOperator,
  FieldSyntax,
  Initializer,
  MemberSyntax,
  Name,
  Ranged,
} from "../parse/syntax.ts";
import { boundIdentifiers } from "../parse/tree.ts";
import { within } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import type { ValidAttributes } from "./attributes.ts";
import { isModifier } from "./model.ts";
import type { ClassModel, Field } from "./model.ts";

export function fieldsInList({ classParameters }: ClassSyntax): FieldSyntax[] {
  return classParameters?.items.flatMap(({ field }) => field ?? []) ?? [];
}

/** The variables that the items with no `field` declare. */
export function plainParameters({ classParameters }: ClassSyntax): (Ranged & { name: string })[] {
  return classParameters?.items.flatMap(({ field, node }) => (field ? [] : boundIdentifiers(node))) ?? [];
}

/** Undefined for a pattern. */
export function nameOfItem({ node }: ClassParameter): string | undefined {
  const target = node.type === "AssignmentPattern" ? node.left : node.type === "RestElement" ? node.argument : node;
  return target.type === "Identifier" ? target.name : undefined;
}

/** What an item binds, without any dots or type, and then its type and its default. */
export function partsOf({ node, field, start }: ClassParameter): { target: Range; type?: Range; value?: Ranged } {
  const value = node.type === "AssignmentPattern" ? ranged(node.right) : undefined;
  if (field) return { target: field.names[0]!, type: field.type, value };
  const left = ranged(node.type === "AssignmentPattern" ? node.left : node) as Ranged<t.Identifier>;
  const annotation = left.typeAnnotation as t.TSTypeAnnotation | null | undefined;
  const target = { start: start + (node.type === "RestElement" ? 3 : 0), end: annotation?.start ?? left.end };
  return { target, type: annotation ? ranged(annotation.typeAnnotation) : undefined, value };
}

/** Whether the initializer may run when the constructor has returned, and the parameters are gone. */
export function initializesLater({ isCommon, isLazy, delegated }: Field): boolean {
  return isCommon || isLazy || delegated.some(({ operation }) => operation?.defaults.length);
}

/** Whether the class has parameters, and nothing that the runtime must be told of when it is defined. */
export function isOrdinary({ call, roles, isData, isSealed, destructs, trusts, methods, fields }: ClassModel): boolean {
  if (call.kind !== "parameters" || isData || isSealed || roles.length + destructs.length + trusts.length > 0)
    return false;
  const keys = [...methods, ...fields.flatMap(({ accessors }) => accessors)].map(({ key }) => key);
  return !methods.some(isModifier) && !keys.some(({ kind }) => kind === "trusted");
}

/** The expression or block that gives a field its first value, if no argument does. */
export function firstValueOf({ syntax }: Field): Initializer["value"] | undefined {
  return (syntax.initializer ?? syntax.item?.default)?.value;
}

/** The name under which `:data` knows the field: that of its `:param`, or of its item in the list. */
export function argumentNameOf({ paramNames, name, syntax }: Field): Name | undefined {
  return syntax.item ? name : paramNames[0];
}

export function usesParameters({ owner, syntax: { initializer } }: Field): boolean {
  return !!initializer && within(owner.parameterUses, initializer.value).length > 0;
}

export function checkClassParameters(model: ClassModel, attributes: ValidAttributes, reporter: Reporter): void {
  const { classParameters, members, ordinaryMembers, node } = model.syntax;
  const superAttribute = attributes.get("super");
  if (superAttribute && !classParameters) {
    const need = 'a list of parameters, as in "class A(x) extends B :super(x)". With named arguments, write SUPERARGS';
    reporter.report(superAttribute, errors.attributeNeeds('":super"', need));
  } else if (superAttribute && !node.superClass) {
    reporter.report(superAttribute, errors.attributeNeeds('":super"', 'a parent. Add "extends", or remove it'));
  }
  if (!classParameters) return;

  for (const member of ordinaryMembers) {
    if ("kind" in member && member.kind === "constructor") {
      reporter.report(ranged(member.key), errors.constructorBesideList());
    }
  }
  for (const member of members) {
    const conflict = namedFeatureIn(member);
    if (conflict) reporter.report(conflict[0], errors.listConflict(conflict[1]));
  }
  // Editors emit even a model with errors, and no argument can reach these fields.
  for (const field of model.fields) field.paramNames = [];
  model.defaults = [];
  if (model.isData) checkData(model, attributes, reporter);
}

/** The part of a member that only works with named arguments, and what to call it. */
function namedFeatureIn(member: MemberSyntax): [Range, string] | undefined {
  if (member.kind === "method" || member.kind === "trust") return undefined;
  if (member.kind === "default") return [member, '"default"'];
  if (member.kind === "field") {
    const param = member.attributes.find(({ name }) => name.text === "param");
    return param ? [param, '":param"'] : member.signature && [member.signature, "a signature"];
  }
  if (member.name.text === "DESTRUCT") return undefined;
  if (member.kind !== "hook" || member.name.text !== "ADJUST") return [member.name, member.name.text];
  return member.isAsync ? [member, '"async ADJUST"'] : member.signature && [member.signature, "a signature"];
}

/** A copy is made by calling the constructor with the fields' values. */
function checkData({ syntax }: ClassModel, attributes: ValidAttributes, reporter: Reporter): void {
  const data = attributes.get("data") ?? attributes.get("schema")!;
  const word = `":${data.name.text}"`;
  if (syntax.node.superClass) {
    const fix = 'Remove "extends", or take named arguments: "field x :param" in place of the list.';
    reporter.report(data, errors.attributesExclude(word, "both a list of parameters and a parent", fix));
  }
  for (const item of syntax.classParameters!.items) {
    if (item.field) continue;
    const problem = errors.attributeNeeds(word, 'every parameter to be stored. Write "field" before this one');
    reporter.report(item, withFieldKeyword(problem, item));
  }
}

/** The key under which data holds the field's value. */
export function dataKeyOf(field: Field): string {
  return argumentNameOf(field)!.text;
}

/** What stands in for a missing value, with the operator that says which values count as missing. */
export function defaultOf({ syntax }: Field): { operator: DefaultOperator } | undefined {
  return syntax.item?.isRest ? { operator: "=" } : (syntax.item?.default ?? syntax.initializer);
}

/** In a class with parameters a public field has no declaration: one would skip a parent's setter, and box numbers. */
export function isAssignedOnly({ owner, isPublic, isCommon, syntax }: Field): boolean {
  return owner.call.kind === "parameters" && isPublic && !isCommon && syntax.decorators.length === 0;
}

/** Adds the fix that stores the item, unless it is a pattern. */
export function withFieldKeyword(problem: errors.Problem, item: ClassParameter): errors.Problem {
  return errors.withFix(problem, { start: item.start, end: item.start }, nameOfItem(item) && "field ");
}
