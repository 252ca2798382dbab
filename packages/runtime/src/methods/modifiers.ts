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
  const original: unknown = findMember(holder, key)?.value;
  if (typeof original !== "function") {
    fail("missing_method", `${nameOf(owner)} has no method "${labelOf(key)}" to wrap. Check the name.`);
  }
  // An inherited method is looked up at each call, as `super` would.
  const parent = Object.getPrototypeOf(holder);
  let method = Object.hasOwn(holder, key)
    ? (original as Callback)
    : function (this: object, ...args: unknown[]) {
        return parent[key].apply(this, args);
      };

  for (const { when, run } of modifiers) if (when === "around") method = wrapAround(method, run);
  let isAwaiting = false;
  for (const { when, run, async } of modifiers) {
    // Once one `:after` waits, those behind it wait too, to keep their order.
    if (when === "after") method = wrapAfter(method, run, (isAwaiting ||= !!async));
  }
  for (const { when, run, async } of modifiers) if (when === "before") method = wrapBefore(method, run, async);

  Object.defineProperties(method, { name: { value: original.name }, length: { value: original.length } });
  defineMethod(holder, key, method);
}

function wrapAround(inner: Callback, run: Callback): Callback {
  return function (...args) {
    return run.call(this, (...passed: unknown[]) => inner.apply(this, passed), ...args);
  };
}

function wrapBefore(inner: Callback, run: Callback, isAwaited?: boolean): Callback {
  return function (...args) {
    const outcome = run.apply(this, args);
    return isAwaited ? outcome.then(() => inner.apply(this, args)) : inner.apply(this, args);
  };
}

function wrapAfter(inner: Callback, run: Callback, isAwaited: boolean): Callback {
  return isAwaited
    ? async function (...args) {
        const result = await inner.apply(this, args);
        await run.apply(this, args);
        return result;
      }
    : function (...args) {
        const result = inner.apply(this, args);
        run.apply(this, args);
        return result;
      };
}
