import { defineMethod } from "./members.ts";
import { RECORD } from "./record.ts";
import type { Callback, ClassRecord, Feature } from "./record.ts";
import { STEP_DESTRUCT } from "./steps.ts";

/** Marks a generated dispose method, and holds the instances whose blocks have run. */
interface Disposer extends Callback {
  [RECORD]?: { parts: ClassRecord[]; done: WeakSet<object> };
}

export const destructFeature: Feature = {
  step: STEP_DESTRUCT,
  apply({ owner, parts }) {
    if (!parts.some((part) => part.spec.destruct)) return;
    const key: symbol = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for("Symbol.dispose");
    // A hand-written dispose wins over a role's blocks and reaches them through `super`.
    const holder = Object.hasOwn(owner.prototype, key) ? Object.getPrototypeOf(owner.prototype) : owner.prototype;
    const disposed = new WeakSet<object>();

    const dispose: Disposer = function (this: object) {
      if (disposed.has(this)) return;
      disposed.add(this);
      const steps: Callback[] = [];
      let ordinary: Callback | undefined;
      for (let level = holder; level; level = Object.getPrototypeOf(level)) {
        const method: Disposer | undefined = Object.hasOwn(level, key) ? level[key] : undefined;
        const blocks = method?.[RECORD];
        if (!blocks) ordinary ??= method;
        else if (!blocks.done.has(this)) {
          blocks.done.add(this);
          steps.push(...blocks.parts.flatMap((part) => part.spec.destruct ?? []).reverse());
        }
      }
      runAll([...steps, () => ordinary?.call(this)], this);
    };
    dispose[RECORD] = { parts, done: new WeakSet() };
    defineMethod(holder, key, dispose);
  },
};

function runAll(steps: Callback[], instance: object): void {
  const errors: unknown[] = [];
  for (const step of steps) {
    try {
      step(instance);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}
