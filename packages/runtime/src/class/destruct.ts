import { fail, nameOf } from "../errors.ts";
import { runAll, takeBlocks } from "./destruct-blocks.ts";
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

/** The prototype that gets the method. A hand-written one wins over a role's blocks and reaches them through `super`. */
function disposalHolder({ parts }: ClassRecord, key: symbol): Holder {
  const isWritten = ({ owner }: ClassRecord): boolean => Object.hasOwn(owner.prototype, key);
  const clash = parts.find((part) => hasBlocks(part) && isWritten(part));
  if (clash) {
    fail(
      "name_clash",
      `${nameOf(clash.owner)} has DESTRUCT and a dispose method of its own. Move that method's body into DESTRUCT.`,
    );
  }
  return parts.filter((part) => !isWritten(part)).pop()!.owner.prototype;
}

export const destructFeature: Feature = {
  step: STEP_DESTRUCT,
  apply(record) {
    if (!record.parts.some(hasBlocks) || record.lineage.some(({ spec }) => spec.asyncDestruct)) return;
    const key = disposalKey("dispose");
    const holder = disposalHolder(record, key);
    const disposed = new WeakSet<object>();

    defineMethod(holder, key, function (this: object) {
      if (disposed.has(this)) return;
      disposed.add(this);
      // A generated method further up finds its blocks taken, and only passes the call on.
      const passOn = (): void => Object.getPrototypeOf(holder)[key]?.call(this);
      const errors = runAll([...takeBlocks(record.lineage, this, false), passOn], this);
      if (errors.length) throw errors[0];
    });
  },
};

/** A step of its own, so that it is still inherited where output of 0.1.0 brings its own copy of the one above. */
export const asyncDestructFeature: Feature = {
  step: STEP_ASYNC_DESTRUCT,
  apply(record) {
    const [syncKey, key] = [disposalKey("dispose"), disposalKey("asyncDispose")];
    const { prototype } = record.owner;
    const isAsync = record.lineage.some(({ spec }) => spec.asyncDestruct);
    if (!record.parts.some(hasBlocks)) return;
    // Beside synchronous blocks, a hand-written method decides for itself whether to run them.
    const isWritten = record.parts.some(({ owner }) => Object.hasOwn(owner.prototype, key));
    if (!isAsync && (isWritten || !(key in Object.getPrototypeOf(prototype)))) return;
    if (isAsync) hideSyncDisposal(record, syncKey);
    const holder = disposalHolder(record, key);
    const disposed = new WeakSet<object>();

    defineMethod(holder, key, async function (this: object) {
      if (disposed.has(this)) return;
      disposed.add(this);
      const errors: unknown[] = [];
      const passOn = (): unknown => nearestDisposal(Object.getPrototypeOf(holder), key, syncKey)?.call(this);
      for (const step of [...takeBlocks(record.lineage, this, true), passOn]) {
        try {
          await step(this);
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length) throw errors[0];
    });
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
      return record.destructed?.has(this) ? Reflect.get(Object.getPrototypeOf(prototype), key, this) : undefined;
    },
  });
}

/** The nearest class that has either method decides, so that an override of one is not passed over for the other. */
function nearestDisposal(holder: Holder | null, key: symbol, syncKey: symbol): Callback | undefined {
  if (!holder) return undefined;
  const own = (each: symbol): Callback | undefined => Object.getOwnPropertyDescriptor(holder, each)?.value;
  return own(key) ?? own(syncKey) ?? nearestDisposal(Object.getPrototypeOf(holder), key, syncKey);
}
