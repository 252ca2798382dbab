// Which instances have been disposed, even through a proxy.
import type { ClassRecord } from "./record.ts";

/** On an instance that may be behind a proxy: the object through which its disposal began. */
const DISPOSED_AS: unique symbol = /* @__PURE__ */ Symbol.for("corinna.disposedAs");

/** The same object for an instance and all its proxies. Only a property can tell, since it alone passes through one. */
export function identityOf(instance: object): object {
  return Object.getOwnPropertyDescriptor(instance, DISPOSED_AS)?.value ?? instance;
}

function beginDisposal(instance: object, { lineage }: ClassRecord): void {
  if (Object.hasOwn(instance, DISPOSED_AS) || !lineage.some(({ spec }) => spec.worksBehindProxy)) return;
  try {
    Object.defineProperty(instance, DISPOSED_AS, { value: instance });
  } catch {
    // It is frozen, or its proxy refuses.
  }
}

/** A test that is true once for each instance. */
export function oncePerInstance(part: ClassRecord): (instance: object) => boolean {
  const seen = new WeakSet<object>();
  return (instance) => {
    beginDisposal(instance, part);
    const identity = identityOf(instance);
    return !seen.has(identity) && !!seen.add(identity);
  };
}
