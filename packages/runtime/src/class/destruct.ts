import { defineMethod } from "./members.ts";
import type { Callback, ClassRecord, Feature } from "./record.ts";
import { STEP_DESTRUCT } from "./steps.ts";

export const destructFeature: Feature = {
  step: STEP_DESTRUCT,
  apply({ owner, parts, lineage }) {
    if (!parts.some((part) => part.spec.destruct)) return;
    const key: symbol = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for("Symbol.dispose");
    // A hand-written dispose wins over a role's blocks and reaches them through `super`.
    const holder = Object.hasOwn(owner.prototype, key) ? Object.getPrototypeOf(owner.prototype) : owner.prototype;
    const disposed = new WeakSet<object>();

    defineMethod(holder, key, function (this: object) {
      if (disposed.has(this)) return;
      disposed.add(this);
      const blocks = lineage.flatMap((part) => takeBlocks(part, this)).reverse();
      // A generated method further up finds its blocks taken, and only passes the call on.
      runAll([...blocks, () => Object.getPrototypeOf(holder)[key]?.call(this)], this);
    });
  },
};

/** The blocks of one class or role, the first time that they are asked for. */
function takeBlocks(part: ClassRecord, instance: object): Callback[] {
  const destructed = (part.destructed ??= new WeakSet());
  if (destructed.has(instance)) return [];
  destructed.add(instance);
  return part.spec.destruct ?? [];
}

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
