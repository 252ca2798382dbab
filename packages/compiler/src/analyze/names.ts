// Decides what each name in a Corinna class means.
import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { ranged } from "../parse/syntax.ts";
import type { Ranged } from "../parse/syntax.ts";
import { contains } from "../text/range.ts";
import type { AnalysisContext } from "./context.ts";
import { useOfBareName, useOfPrivateField, useOfPublicField } from "./field-uses.ts";
import { InheritedFields } from "./inherited.ts";
import type { ClassModel, Field, FileModel, LocalField, PrivateUse } from "./model.ts";
import { reportNotStored } from "./parameter-uses.ts";
import type { FileWalker } from "./scope/file-walker.ts";
import { placeIn } from "./scope/place.ts";
import type { PropertyReference, Reference } from "./scope/reference-walker.ts";
import type { Binding, Member, Scope } from "./scope/scope.ts";
import { isWrite, unwrap } from "./scope/usage.ts";

export function resolveNames(
  classes: ClassModel[],
  walker: FileWalker,
  { file, reporter }: AnalysisContext,
): FileModel {
  const { boundNames } = walker;
  const isModule = file.isModule || walker.hasTopLevelAwait;
  const model: FileModel = { syntax: file, classes, fieldUses: [], privateUses: [], boundNames, isModule };
  const inherited = new InheritedFields(walker, reporter);

  for (const reference of walker.references) {
    const found = resolve(reference);
    if (found?.scope.member?.signature) addEntryUse(found.scope.member, reference);
    if (!reference.usage) continue;
    if (found?.scope.member?.isBeforeSuper && isWrite(reference.usage))
      found.scope.member.owner!.reassignsParameters = true;
    if (found && isField(found.binding)) model.fieldUses.push(useOfBareName(found.binding, reference, reporter));
    else if (found?.binding.kind === "parameter") checkSelfAssignment(reference, found.scope, reporter);
    else if (found?.binding.kind === "not stored") reportNotStored(reference, found.binding.item, reporter);
    else if (found?.binding.kind === "class parameter") {
      found.binding.owner.parameterUses.push(reference.node);
      checkSelfAssignment(reference, found.scope, reporter);
    } else if (!found) inherited.check(reference);
  }
  for (const reference of walker.outerReferences) {
    const binding = reference.scope.lookup(reference.name);
    if (binding?.kind === "not stored") reportNotStored(reference, binding.item, reporter);
  }
  for (const { parameterUses } of classes) parameterUses.sort((a, b) => a.start - b.start);
  const privateMembers = new Map(classes.map((owner) => [owner, privateMembersOf(owner)]));
  for (const reference of walker.privateReferences) {
    const declaredIn = reference.scope.declaringPrivate(reference.name);
    if (!declaredIn) checkPublicAsPrivate(reference, reporter);
    const owner = declaredIn?.model;
    const member = owner && privateMembers.get(owner)!.get(reference.name);
    if (typeof member === "string") model.privateUses.push(useOfPrivateMember(member, owner!, reference));
    else if (member && reference.node.type !== "BinaryExpression") {
      model.fieldUses.push(useOfPrivateField(member, reference, reporter));
    }
  }
  for (const reference of walker.propertyReferences) {
    const field = fieldBehind(reference, walker);
    if (field?.isPublic && reference.usage) model.fieldUses.push(useOfPublicField(field, reference, reporter));
  }
  return model;
}

/** The field of the same name as a property, if the object is the instance or class that holds the field. */
export function fieldBehind({ name, object, scope }: PropertyReference, walker: FileWalker): Field | undefined {
  if (object.type === "ThisExpression") {
    const member = scope.enclosingThis?.member;
    const field = member?.owner && walker.fieldOf(member.owner, name);
    return field?.isCommon === (member?.withoutInstance !== undefined) ? field : undefined;
  }
  const binding = scope.lookup(object.name);
  const owner = binding?.kind === "class" ? walker.models.get(binding.node) : undefined;
  // A role's static members are on the class that does it.
  const field = owner && !owner.syntax.isRole && placeIn(owner, scope, object) && walker.fieldOf(owner, name);
  return field && field.isCommon ? field : undefined;
}

function checkPublicAsPrivate({ name, node, scope }: Reference, reporter: Reporter): void {
  for (let owner = scope.insideOf; owner; owner = owner.enclosing) {
    if (!owner.fields.some((field) => field.name.text === name)) continue;
    const place = privateNameIn(node);
    const spelling = node.type === "BinaryExpression" ? JSON.stringify(name) : name;
    return reporter.report(place, errors.withFix(errors.publicFieldAsPrivate(name), place, spelling));
  }
}

function privateNameIn(node: Ranged): Ranged {
  return ranged(node.type === "BinaryExpression" ? node.left : (node as t.MemberExpression).property);
}

function addEntryUse({ owner, signature }: Member, { name, node }: Reference): void {
  const entry = signature!.entries.find(({ local }) => local.text === name);
  if (!entry) return;
  const uses = owner!.entryUses.get(entry) ?? [];
  uses.push(node);
  owner!.entryUses.set(entry, uses);
}

function isField(binding: Binding): binding is Field | LocalField {
  return binding.kind === "field" || binding.kind === "local";
}

export function resolve(reference: Reference): { binding: Binding; scope: Scope } | undefined {
  for (let scope: Scope | undefined = reference.scope; scope; scope = scope.parent) {
    const binding = scope.bindings?.get(reference.name);
    const isTooEarly =
      binding && (isField(binding) ? isInOwnInitializer(binding, scope, reference) : isBeforeEntry(scope, reference));
    if (binding && !isTooEarly) return { binding, scope };
    if (scope.kind === "fields") scope.fieldsOf!.outerNames.add(reference.name);
  }
  return undefined;
}

/** There, outside any nested function, a field's name means what it meant before. */
function isInOwnInitializer(field: Field | LocalField, declaredIn: Scope, { scope, node }: Reference): boolean {
  if (field.kind === "field") return scope.enclosingFunction?.member?.initializes === field.syntax;
  return contains(field.statement.range, node) && scope.enclosingFunction === declaredIn.enclosingFunction;
}

/** A default in a signature sees the entries before it. The name of any other may be a field's. */
function isBeforeEntry(declaredIn: Scope, { name, node, scope }: Reference): boolean {
  const entry = declaredIn.member?.signature?.entries.find(({ local }) => local.text === name);
  return entry !== undefined && node.start < entry.end && scope.enclosingFunction === declaredIn;
}

function checkSelfAssignment(reference: Reference, declaredIn: Scope, reporter: Reporter): void {
  const { usage, name } = reference;
  if (usage?.kind !== "assign" || usage.operation.operator !== "=") return;
  const right = unwrap(usage.operation.right);
  if (right.type !== "Identifier" || right.name !== name) return;
  const hidden = declaredIn.parent?.lookup(name);
  if (!hidden || !isField(hidden)) return;
  // A field of a method has only its bare name.
  const spelling = hidden.kind === "field" ? `this.${hidden.isPublic ? "" : "#"}${name}` : undefined;
  const hasThis = hidden.kind === "field" && reference.scope.enclosingThis?.member?.owner === hidden.owner;
  const isReachable = hasThis && !(hidden.isCommon && hidden.isPublic);
  reporter.report(usage.operation, errors.selfAssignment(name, isReachable ? spelling : undefined));
}

/** The private names that do not compile to themselves. */
function privateMembersOf(owner: ClassModel): Map<string, Field | PrivateUse["kind"]> {
  const members = new Map<string, Field | PrivateUse["kind"]>();
  for (const { text } of owner.trusts) members.set(text, "trusted");
  for (const { key, syntax } of owner.methods) {
    if (key.kind === "trusted") members.set(key.text, "trusted");
    else if (key.kind === "private" && syntax.isCommon) members.set(key.text, "static");
  }
  // A role's statics are always reached through a subclass, where a native private one would throw.
  for (const member of owner.syntax.isRole ? owner.syntax.ordinaryMembers : []) {
    if ("key" in member && member.key.type === "PrivateName" && member.static) {
      members.set(member.key.id.name, "static");
    }
  }
  for (const field of owner.fields) members.set(field.name.text, field);
  return members;
}

function useOfPrivateMember(kind: PrivateUse["kind"], owner: ClassModel, reference: Reference): PrivateUse {
  const { node, scope, usage } = reference;
  const { start, end } = privateNameIn(node);
  const isStatic = scope.enclosingThis?.member?.withoutInstance !== undefined;
  return { kind, owner, name: { start, end, text: reference.name }, node, usage: usage!, isStatic };
}
