export function weaken(value: unknown): unknown {
  return Object(value) === value ? new WeakRef(value as object) : value;
}

/** Every object in a weak field went through `weaken`, so each is a WeakRef of ours. */
export function strengthen(held: unknown): unknown {
  return typeof held === "object" && held !== null ? (held as WeakRef<object>).deref() : held;
}
