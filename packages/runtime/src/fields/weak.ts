// Typed as if they changed nothing, so that a weak field can be declared with the type of its value.

export function weaken<T>(value: T): T {
  return Object(value) === value ? (new WeakRef(value as object) as T) : value;
}

/** Every object in a weak field went through `weaken`, so each is a WeakRef of ours. */
export function strengthen<T>(held: T): T | undefined {
  return typeof held === "object" && held !== null ? (held as unknown as WeakRef<T & object>).deref() : held;
}
