// Describes each use of a field for the model, and checks that the field can be used there.
import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Field, FieldUse, LocalField } from "./model.ts";
import { mayWriteReadonly } from "./readonly.ts";
import { placeIn } from "./scope/place.ts";
import type { Place } from "./scope/place.ts";
import type { PropertyReference, Reference } from "./scope/reference-walker.ts";
import type { Scope } from "./scope/scope.ts";
import { isPureWrite, isWrite, unwrap } from "./scope/usage.ts";

export function useOfBareName(field: Field | LocalField, reference: Reference, reporter: Reporter): FieldUse {
  const { name, node, scope } = reference;
  const usage = reference.usage!;
  const place = placeIn(field.owner, scope, node)!;
  const needsInstance = field.kind === "local" || !field.isCommon;

  if (usage.kind === "type") {
    // Types are erased, so nothing has to be there.
  } else if (needsInstance && place.member.withoutInstance) {
    const canBeCommon =
      field.kind === "field" && field.paramNames.length === 0 && !field.syntax.signature && !field.syntax.item;
    reporter.report(node, errors.noInstance(name, place.member.withoutInstance, !!place.member.isCheck, canBeCommon));
  } else if (field.kind === "field") {
    checkOrder(field, place, reference, reporter);
    if (isWrite(usage)) checkWrite(field, place, reference, reporter);
  } else if (node.start < field.statement.range.start && scope.enclosingFunction === functionOf(field, scope)) {
    reporter.report(node, errors.localFieldBeforeInit(name));
  }
  const isMasked = field.kind === "field" && !field.isPublic && scope.declaringPrivate(name)?.model !== field.owner;
  const isInConstruction = !place.isNested && scope.enclosingFunction?.parent?.holdsClassParameters;
  const instance = needsInstance ? place.instance : undefined;
  return { field, spelling: "bare", node, usage, instance, isInConstruction, isMasked };
}

function functionOf(field: LocalField, from: Scope): Scope | undefined {
  return from.nearest((scope) => scope.bindings?.get(field.name.text) === field)?.enclosingFunction;
}

export function useOfPrivateField(field: Field, reference: Reference, reporter: Reporter): FieldUse {
  const { node, scope, usage } = reference;
  const place = placeIn(field.owner, scope, node);
  const isOnThis = unwrap((node as t.MemberExpression).object).type === "ThisExpression";
  if (place && (isOnThis || field.isCommon)) checkOrder(field, place, reference, reporter);
  if (isWrite(usage!)) checkWrite(field, isOnThis || field.isCommon ? place : undefined, reference, reporter);
  return { field, spelling: "private", node, usage: usage!, isMasked: false };
}

export function useOfPublicField(field: Field, reference: PropertyReference, reporter: Reporter): FieldUse {
  const { node, scope, usage, isDeleted } = reference;
  const place = placeIn(field.owner, scope, node)!;
  checkOrder(field, place, reference, reporter);
  if (isDeleted || isWrite(usage!)) checkWrite(field, place, reference, reporter);
  return { field, spelling: "property", node, usage: usage!, isMasked: false };
}

/** `place` is undefined for a write to another instance. */
function checkWrite(field: Field, place: Place | undefined, { node }: Reference, reporter: Reporter): void {
  if (!field.isReadonly || mayWriteReadonly(field, place)) return;
  reporter.report(node, errors.readonlyWrite(field.name.text, field.isCommon));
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
    const { initializer, signature } = field.syntax;
    reporter.report(node, errors.fieldBeforeInit(field.name.text, !!initializer && !signature && !field.isPublic));
  }
}
