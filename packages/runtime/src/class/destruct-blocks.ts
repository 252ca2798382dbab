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
export function runAll(steps: Iterable<Callback>, instance: object): unknown[] {
  const errors: unknown[] = [];
  for (const step of steps) {
    try {
      step(instance);
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

/** The same, awaiting each. */
export async function runAllInTurn(steps: Iterable<Callback>, instance: object): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const step of steps) {
    try {
      await step(instance);
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

/** A class's or role's `adjust`, which if it throws cleans up for those that have finished before it. */
export function adjustOrCleanUp({ spec: { adjust }, lineage }: ClassRecord): Callback | undefined {
  const finished = lineage.slice(0, -1);
  if (!adjust || !finished.some(({ spec }) => spec.destruct)) return adjust;
  return (instance: object) => {
    try {
      adjust(instance);
    } catch (error) {
      runAll(takeBlocks(finished, instance, false), instance);
      throw error;
    }
  };
}
