// `async ADJUST`. The constructors of such a hierarchy run no blocks: the static `create` runs them all afterwards.
import { runAllInTurn, takeBlocks } from "../class/destruct-blocks.ts";
import { defineMethod } from "../class/members.ts";
import { builderOf } from "../class/record.ts";
import type { Class, ClassRecord, Feature } from "../class/record.ts";
import { STEP_ASYNC_ADJUST } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";
import { lastWithOwnFinish } from "../released/records.ts";

function firstThatWaits({ lineage }: ClassRecord): ClassRecord {
  return lineage.find(({ spec }) => spec.waits)!;
}

export const asyncAdjustFeature: Feature = {
  step: STEP_ASYNC_ADJUST,
  apply(record) {
    const first = firstThatWaits(record);
    const released = lastWithOwnFinish(record.lineage);
    if (released?.lineage.includes(first)) {
      fail(
        "async_construction",
        `${nameOf(released.owner)} cannot wait for the async ADJUST of ${nameOf(first.owner)}. Compile it again with this release.`,
      );
    }
    // An ordinary subclass may return a proxy, which has none of the private members that the blocks need.
    record.finish = record.finishIfBuilder = (instance: object) => void (first.creation!.instance = instance);
    if (!record.parts.includes(first)) return;
    defineMethod(first.owner, "create", function create(this: unknown, ...given: unknown[]) {
      return construct(record, this, given);
    });
  },
};

/** The first step of each constructor with an `async ADJUST`. */
export function requireCreate(record: ClassRecord, target: Class): true {
  const first = firstThatWaits(record);
  const { creation } = first;
  if (!creation || creation.prototype !== target.prototype) {
    const name = nameOf(target);
    fail(
      "async_construction",
      `${name} has an async ADJUST, which "new" cannot wait for. Write "await ${name}.create(...)".`,
    );
  }
  // Initializers run from here on, and a `new` in one of them is not this call's.
  if (record === first) creation.prototype = undefined;
  return true;
}

async function construct(record: ClassRecord, target: unknown, given: unknown[]): Promise<object> {
  if (typeof target !== "function") {
    const name = nameOf(record.owner);
    fail("bad_arguments", `${name}.create was called without its class. Write "(...args) => ${name}.create(...args)".`);
  }
  const first = firstThatWaits(record);
  const outer = first.creation;
  const creation: ClassRecord["creation"] = (first.creation = { prototype: target.prototype });
  let result: object;
  try {
    result = Reflect.construct(target, given);
  } finally {
    first.creation = outer;
  }
  if (creation.instance) await adjustInTurn(builderOf(target) ?? record, creation.instance);
  return result;
}

async function adjustInTurn(record: ClassRecord, instance: object): Promise<void> {
  const { spec, above, lineage } = record;
  if (record === lastWithOwnFinish(lineage)) return record.finish(instance);
  if (above.owner) await adjustInTurn(above, instance);
  try {
    await spec.adjust?.(instance);
  } catch (error) {
    await runAllInTurn(takeBlocks(lineage.slice(0, -1), instance, true), instance);
    throw error;
  }
}
