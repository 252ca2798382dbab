// The attributes of fields, and those that the class can give to all of them.
import { isField } from "../plan/plan.ts";
import type { Plan, Slot } from "../plan/plan.ts";
import { keyOf } from "../syntax/tree.ts";

/** A field's attributes, apart from those that it takes from `shared`. */
export function attributesOf(slot: Slot, shared: string[]): string[] {
  const own = ownAttributes(slot);
  if (slot.isStatic) return own;
  // Such a field takes only `:readonly` from its class.
  const optsOut = slot.isPrivate && shared.some((each) => each.startsWith(":public"));
  return optsOut
    ? [":private", ...own.filter((each) => each !== ":readonly" || !shared.includes(each))]
    : own.filter((each) => !shared.includes(each));
}

function ownAttributes({ name, isPrivate, visibility, isReadonly, reader, writer, declaration }: Slot): string[] {
  return [
    !isPrivate && (visibility ? `:public(${visibility})` : ":public"),
    isReadonly && ":readonly",
    reader && (keyOf(reader) === name ? ":reader" : `:reader(${keyOf(reader)})`),
    writer && ":writer",
    declaration && "override" in declaration && declaration.override && ":override",
  ].filter((attribute) => typeof attribute === "string");
}

/** The choice that leaves the least to write. */
export function sharedAttributes({ slots }: Plan): string[] {
  const fields = slots.filter((slot) => isField(slot) && !slot.isStatic);
  const isOnAll = (attribute: string, some: Slot[]): boolean =>
    some.length > 1 && some.every((slot) => ownAttributes(slot).includes(attribute));
  const readonly = isOnAll(":readonly", fields) ? [":readonly"] : [];
  const reader = isOnAll(
    ":reader",
    fields.filter(({ isPrivate }) => isPrivate),
  )
    ? [":reader"]
    : [];
  const publics = new Set(fields.flatMap((slot) => (slot.isPrivate ? [] : ownAttributes(slot)[0]!)));
  const choices = [[...readonly, ...reader], ...[...publics].map((each) => [each, ...readonly])];
  const cost = (shared: string[]): number =>
    [...shared, ...fields.flatMap((slot) => attributesOf(slot, shared))].join("").match(/\w+|\W/g)?.length ?? 0;
  return choices.sort((a, b) => cost(a) - cost(b))[0]!;
}
