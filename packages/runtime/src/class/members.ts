import type { Callback, Class, MemberName } from "./record.ts";

export const TRUSTED_PREFIX = "corinna.trusted#";

/** The object that holds a member: the class or its prototype. */
export function holderOf(owner: Class, member: MemberName): Record<PropertyKey, unknown> {
  return (member.common ? owner : owner.prototype) as Record<PropertyKey, unknown>;
}

/** A member's key as the user writes it. */
export function labelOf(key: PropertyKey): string {
  return typeof key === "symbol" ? (key.description ?? "").replace(TRUSTED_PREFIX, "#") : `${key}`;
}

/** The name that JavaScript gives an anonymous class under a computed key. */
export function nameFromKey(key: unknown): string {
  return typeof key !== "symbol" ? `${key}` : key.description === undefined ? "" : `[${key.description}]`;
}

/** Adds a method as class syntax would, which also works below a frozen prototype. */
export function defineMethod(holder: object, key: PropertyKey, value: Callback): void {
  Object.defineProperty(holder, key, { value, writable: true, configurable: true });
}

/**
 * Takes a method off a prototype, to be called with `call`. Written in the class, it keeps its `super`, its decorators
 * and its types. Unlike a private method it works before the parent's constructor has returned, and behind a proxy.
 */
export function detach(getOwner: () => Class, key: string): Callback {
  // Called twice: webpack 5.114's minifier moves a function into its only call, and there mixes up its names.
  const method: Callback = getOwner().prototype[key];
  delete getOwner().prototype[key];
  return method;
}

/** Finds a member without running a getter. */
export function findMember(holder: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  return holder
    ? (Object.getOwnPropertyDescriptor(holder, key) ?? findMember(Object.getPrototypeOf(holder), key))
    : undefined;
}
