// Decides what each name in a Corinna class means, and whether it may be used there.
import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { ranged } from "../parse/syntax.ts";
import { contains } from "../text/range.ts";
import type { AnalysisContext } from "./context.ts";
import { InheritedFields } from "./inherited.ts";
import type { ClassModel, Field, FieldUse, FileModel, LocalField, PrivateUse } from "./model.ts";
import { FileWalker } from "./scope/file-walker.ts";
import type { Reference } from "./scope/file-walker.ts";
import { placeIn } from "./scope/place.ts";
import type { Place } from "./scope/place.ts";
import type { Binding, Member, Scope } from "./scope/scope.ts";
import { isPureWrite, unwrap } from "./scope/usage.ts";

export function resolveNames(classes: ClassModel[], { file, reporter }: AnalysisContext): FileModel {
  const walker = new FileWalker(file, classes, reporter);
  walker.visit(file.program);
  const { boundNames } = walker;
  const isModule = file.isModule || walker.hasTopLevelAwait;
  const model: FileModel = { syntax: file, classes, fieldUses: [], privateUses: [], boundNames, isModule };
  const inherited = new InheritedFields(walker, reporter);

  for (const reference of walker.references) {
    const found = resolve(reference, reference.scope);
    if (found?.scope.member?.signature) addEntryUse(found.scope.member, reference);
    if (!reference.usage) continue;
    if (found && isField(found.binding)) model.fieldUses.push(useOfBareName(found.binding, reference, reporter));
    else if (found?.binding.kind === "parameter") checkSelfAssignment(reference, found.scope, reporter);
    else if (!found && !boundNames.has(reference.name)) inherited.check(reference);
  }
  for (const owner of classes) owner.extendsNamedArguments = extendsNamedArguments(owner, walker);
  const privateMembers = new Map(classes.map((owner) => [owner, privateMembersOf(owner)]));
  for (const reference of walker.privateReferences) {
    const owner = declaringClass(reference.name, reference.scope)?.model;
    const member = owner && privateMembers.get(owner)!.get(reference.name);
    if (typeof member === "string") model.privateUses.push(useOfPrivateMember(member, owner!, reference));
    else if (member && reference.node.type !== "BinaryExpression") {
      model.fieldUses.push(useOfPrivateField(member, reference, reporter));
    }
  }
  return model;
}

function addEntryUse({ owner, signature }: Member, { name, node }: Reference): void {
  const entry = signature!.entries.find(({ local }) => local.text === name);
  if (!entry) return;
  const uses = owner!.entryUses.get(entry) ?? [];
  uses.push(node);
  owner!.entryUses.set(entry, uses);
}

function extendsNamedArguments(owner: ClassModel, { classScopes, models }: FileWalker): boolean {
  const { superClass } = owner.syntax.node;
  const binding = superClass?.type === "Identifier" ? classScopes.get(owner)?.lookup(superClass.name) : undefined;
  if (binding?.kind !== "class" || binding.node.type !== "ClassDeclaration" || binding.node.decorators?.length) {
    return false;
  }
  return models.get(binding.node)?.fields.some(({ paramNames }) => paramNames.length > 0) ?? false;
}

function isField(binding: Binding): binding is Field | LocalField {
  return binding.kind === "field" || binding.kind === "local";
}

function resolve(reference: Reference, from: Scope | undefined): { binding: Binding; scope: Scope } | undefined {
  for (let scope = from; scope; scope = scope.parent) {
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

function declaringClass(privateName: string, from: Scope): Scope | undefined {
  for (const scope of from.outwards()) if (scope.privateNames?.has(privateName)) return scope;
  return undefined;
}

function useOfBareName(field: Field | LocalField, reference: Reference, reporter: Reporter): FieldUse {
  const { name, node, scope } = reference;
  const usage = reference.usage!;
  const place = placeIn(field.owner, scope, node)!;
  const needsInstance = field.kind === "local" || !field.isCommon;

  if (usage.kind === "type") {
    // Types are erased, so nothing has to be there.
  } else if (needsInstance && place.member.withoutInstance) {
    reporter.report(node, errors.noInstance(name, place.member.withoutInstance, place.member.isCheck));
  } else if (field.kind === "field") {
    checkOrder(field, place, reference, reporter);
  } else if (node.start < field.statement.range.start && scope.enclosingFunction === functionOf(field, scope)) {
    reporter.report(node, errors.localFieldBeforeInit(name));
  }
  const isMasked = field.kind === "field" && declaringClass(name, scope)?.model !== field.owner;
  return { field, node, usage, instance: needsInstance ? place.instance : undefined, isMasked };
}

function functionOf(field: LocalField, from: Scope): Scope | undefined {
  for (const scope of from.outwards()) {
    if (scope.bindings?.get(field.name.text) === field) return scope.enclosingFunction;
  }
  return undefined;
}

function useOfPrivateField(field: Field, reference: Reference, reporter: Reporter): FieldUse {
  const { node, scope, usage } = reference;
  const place = placeIn(field.owner, scope, node);
  const isOnThis = unwrap((node as t.MemberExpression).object).type === "ThisExpression";
  if (place && (isOnThis || field.isCommon)) checkOrder(field, place, reference, reporter);
  return { field, node, usage: usage!, isMasked: false };
}

/** Reports a field that initializing code is sure to read before the field has its value. */
function checkOrder(field: Field, { member, isNested }: Place, { node, usage }: Reference, reporter: Reporter): void {
  const reader = member.initializes ?? member.property;
  const isSameSide = field.isCommon === (member.withoutInstance !== undefined);
  if (!reader || isNested || !isSameSide) return;
  // Native fields do not exist before their turn, so there even a write is too early.
  const isNative = field.isCommon || field.owner.ownConstructor !== undefined;
  if (isPureWrite(usage!) && !isNative) return;

  const readerIsLazy = member.initializes?.attributes.some(({ name }) => name.text === "lazy");
  if (member.property && !isNative) reporter.report(node, errors.propertyReadsField(field.name.text));
  else if (field.syntax.start > reader.start && !field.isLazy && !readerIsLazy) {
    reporter.report(node, errors.fieldBeforeInit(field.name.text));
  }
}

function checkSelfAssignment(reference: Reference, declaredIn: Scope, reporter: Reporter): void {
  const { usage, name } = reference;
  if (usage?.kind !== "assign" || usage.operation.operator !== "=") return;
  const right = unwrap(usage.operation.right);
  if (right.type !== "Identifier" || right.name !== name) return;
  const hidden = declaredIn.parent?.lookup(name);
  if (hidden && isField(hidden)) reporter.report(usage.operation, errors.selfAssignment(name));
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
  const { start, end } = ranged(node.type === "BinaryExpression" ? node.left : (node as t.MemberExpression).property);
  const isStatic = scope.enclosingThis?.member?.withoutInstance !== undefined;
  return { kind, owner, name: { start, end, text: reference.name }, node, usage: usage!, isStatic };
}
