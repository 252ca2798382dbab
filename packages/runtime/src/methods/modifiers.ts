import { defineMethod, findMember, holderOf, labelOf } from "../class/members.ts";
import type { Callback, Class, Feature, Modifier } from "../class/record.ts";
import { STEP_MODIFIERS } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";

export const modifiersFeature: Feature = {
  step: STEP_MODIFIERS,
  apply({ owner, parts }) {
    const all = parts.flatMap((part) => part.spec.modifiers ?? []);
    for (const modifier of all) {
      const group = all.filter(({ key, common }) => key === modifier.key && common === modifier.common);
      if (group[0] === modifier) wrapMethod(owner, group);
    }
  },
};

function wrapMethod(owner: Class, modifiers: Modifier[]): void {
  const { key } = modifiers[0]!;
  const holder = holderOf(owner, modifiers[0]!);
  const member = findMember(holder, key);
  const original: unknown = member?.value;
  if (typeof original !== "function") {
    const advice = member
      ? `That is ${"value" in member ? "a property" : "a getter or setter"}: override it instead.`
      : "Check the name. A property that holds a function, such as an arrow, is no method.";
    fail("missing_method", `${nameOf(owner)} has no method "${labelOf(key)}" to wrap. ${advice}`);
  }
  // An inherited method is looked up at each call, as `super` would.
  let inner: Record<PropertyKey, Callback> = Object.hasOwn(holder, key)
    ? { [key]: original }
    : Object.getPrototypeOf(holder);
  let isAwaiting = false;
  for (const layer of ["around", "after", "before"]) {
    for (const { when, wrap, async } of modifiers) {
      if (when !== layer) continue;
      // Once one `:after` waits, those behind it wait too, to keep their order.
      const mustWait = when === "after" && isAwaiting && !async;
      inner = { [key]: mustWait ? wrapWhenSettled(inner, key, wrap) : wrap(inner, key) };
      if (when === "after") isAwaiting ||= !!async;
    }
  }
  Object.defineProperties(inner[key], { name: { value: original.name }, length: { value: original.length } });
  defineMethod(holder, key, inner[key]!);
}

function wrapWhenSettled(inner: Record<PropertyKey, Callback>, key: PropertyKey, wrap: Callback): Callback {
  return async function (...args) {
    const result = await inner[key]!.apply(this, args);
    return wrap({ [key]: () => result }, key).apply(this, args);
  };
}
