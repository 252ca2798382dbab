import type { Callback, ClassRecord } from "./record.ts";

/** The blocks of some classes and roles in the order that they run. Each is given out once for an instance. */
export function takeBlocks(parts: ClassRecord[], instance: object, withAsync: boolean): Callback[] {
  const blocksOf = (part: ClassRecord): Callback[] => {
    const destructed = (part.destructed ??= new WeakSet());
    if (destructed.has(instance)) return [];
    destructed.add(instance);
    return (withAsync && part.spec.asyncDestruct) || part.spec.destruct || [];
  };
  return parts.flatMap(blocksOf).reverse();
}

/** Runs every step, and gives what they threw. */
export function runAll(steps: Callback[], instance: object): unknown[] {
  return steps.flatMap((step) => {
    try {
      step(instance);
      return [];
    } catch (error) {
      return [error];
    }
  });
}

/** `adjust`, cleaning up for the classes and roles that have finished before it if it throws. */
export function abandonOnError(adjust: Callback, finished: ClassRecord[]): Callback {
  if (!finished.some(({ spec }) => spec.destruct)) return adjust;
  return (instance: object) => {
    try {
      adjust(instance);
    } catch (error) {
      runAll(takeBlocks(finished, instance, false), instance);
      throw error;
    }
  };
}
