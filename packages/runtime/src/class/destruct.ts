import { fail, nameOf } from "../errors.ts";
import { identityOf, oncePerInstance } from "./disposed.ts";
import { runAll, runAllInTurn, takeBlocks } from "./destruct-blocks.ts";
import { defineMethod } from "./members.ts";
import type { Callback, ClassRecord, Feature } from "./record.ts";
import { STEP_ASYNC_DESTRUCT, STEP_DESTRUCT } from "./steps.ts";

type Holder = Record<symbol, Callback | undefined>;

function disposalKey(name: "dispose" | "asyncDispose"): symbol {
  return (Symbol as Partial<Record<typeof name, symbol>>)[name] ?? Symbol.for(`Symbol.${name}`);
}

function hasBlocks({ spec }: ClassRecord): boolean {
  return !!(spec.destruct || spec.asyncDestruct);
}

/**
 * The classes and roles that get a method: each with blocks, so that a hand-written method further down reaches them
 * through `super`, and the last one, so that they run even if another role's method does not.
 */
function partsToGet(key: symbol, { parts }: ClassRecord): ClassRecord[] {
  const isWritten = ({ owner }: ClassRecord): boolean => Object.hasOwn(owner.prototype, key);
  const clash = parts.find((part) => hasBlocks(part) && isWritten(part));
  if (clash) {
    fail(
      "name_clash",
      `${nameOf(clash.owner)} has DESTRUCT and a dispose method of its own. Move that method's body into DESTRUCT.`,
    );
  }
  const free = parts.filter((part) => !isWritten(part));
  return parts.some(hasBlocks) ? free.filter((part) => hasBlocks(part) || part === free[free.length - 1]) : [];
}

/** Its own blocks, then the inherited method, then any blocks further up that this did not reach. Taken one at a time. */
function* disposalSteps(
  part: ClassRecord,
  instance: object,
  inherited: Callback | undefined,
  withAsync: boolean,
): Generator<Callback> {
  yield* takeBlocks([part], identityOf(instance), withAsync);
  yield () => inherited?.call(instance);
  yield* takeBlocks(part.lineage, identityOf(instance), withAsync);
}

export const destructFeature: Feature = {
  step: STEP_DESTRUCT,
  apply(record) {
    if (record.lineage.some(({ spec }) => spec.asyncDestruct)) return;
    const key = disposalKey("dispose");
    for (const part of partsToGet(key, record)) {
      const { prototype } = part.owner;
      const isFirstCall = oncePerInstance(part);
      defineMethod(prototype, key, function (this: object) {
        if (!isFirstCall(this)) return;
        const errors = runAll(disposalSteps(part, this, Object.getPrototypeOf(prototype)[key], false), this);
        if (errors.length) throw errors[0];
      });
    }
  },
};

/** A step of its own, so that it is still inherited where output of 0.1.0 brings its own copy of the one above. */
export const asyncDestructFeature: Feature = {
  step: STEP_ASYNC_DESTRUCT,
  apply(record) {
    const [syncKey, key] = [disposalKey("dispose"), disposalKey("asyncDispose")];
    const isAsync = record.lineage.some(({ spec }) => spec.asyncDestruct);
    if (!record.parts.some(hasBlocks)) return;
    // Beside synchronous blocks, a hand-written method decides for itself whether to run them.
    const isWritten = record.parts.some(({ owner }) => Object.hasOwn(owner.prototype, key));
    if (!isAsync && (isWritten || !(key in Object.getPrototypeOf(record.owner.prototype)))) return;
    if (isAsync) hideSyncDisposal(record, syncKey);

    for (const part of partsToGet(key, record)) {
      const { prototype } = part.owner;
      const isFirstCall = oncePerInstance(part);
      defineMethod(prototype, key, async function (this: object) {
        if (!isFirstCall(this)) return;
        const inherited = nearestDisposal(Object.getPrototypeOf(prototype), key, syncKey);
        const errors = await runAllInTurn(disposalSteps(part, this, inherited, true), this);
        if (errors.length) throw errors[0];
      });
    }
  },
};

/**
 * With no method, `using` throws a TypeError before the object is used. A parent's comes back once disposal has begun,
 * since its asynchronous method may call it.
 */
function hideSyncDisposal(record: ClassRecord, key: symbol): void {
  const { prototype } = record.owner;
  Object.defineProperty(prototype, key, {
    configurable: true,
    get(this: object) {
      const hasBegun = record.parts.some(({ destructed }) => destructed?.has(identityOf(this)));
      return hasBegun ? Reflect.get(Object.getPrototypeOf(prototype), key, this) : undefined;
    },
  });
}

/** The nearest class that has either method decides, so that an override of one is not passed over for the other. */
function nearestDisposal(holder: Holder | null, key: symbol, syncKey: symbol): Callback | undefined {
  if (!holder) return undefined;
  const own = (each: symbol): Callback | undefined => Object.getOwnPropertyDescriptor(holder, each)?.value;
  return own(key) ?? own(syncKey) ?? nearestDisposal(Object.getPrototypeOf(holder), key, syncKey);
}
