// The copy that a changing `:via` operation works on, so that a refused change leaves the field as it was.
import { fail, nameOf } from "../errors.ts";

/**
 * `isPropertyBag` says that the field is `:via(Object)`, so that the object's properties are its contents.
 * `subject` and `field` are for the error, and output of 0.1.0 passes neither.
 */
export function shallowCopy<T>(value: T, isPropertyBag?: boolean, subject?: object, field?: string): T {
  if (Object(value) !== value) return value;
  const original = value as object;
  const prototypes = prototypesOf(original);
  const kind = prototypes.length < 2 ? "Object" : Object.prototype.toString.call(original).slice(8, -1);
  // Counting prototypes also recognizes the built-in classes of another realm, such as Jest's.
  const builtIn = ArrayBuffer.isView(original) ? 3 : kind === "Object" ? 1 : 2;
  const userClasses = prototypes.slice(0, -builtIn);
  if (userClasses.length === 0 && kind === "Array") return (original as unknown[]).slice() as T;
  if (userClasses.length === 0 && kind === "Object")
    return Object.setPrototypeOf({ ...original }, prototypes[0] ?? null);

  const copy = copyContents(original, kind, prototypes);
  const state = Reflect.ownKeys(original)
    .filter((key) => !copy || !Object.hasOwn(copy, key))
    .map((key) => [key, Object.getOwnPropertyDescriptor(original, key)!] as const);
  const sharesObjects = state.some(([, property]) => Object(property.value) === property.value);
  const isBag = kind === "Object" && isPropertyBag;
  if (!copy || userClasses.some(mayHideState) || (sharesObjects && !isBag)) {
    const place = subject ? `${nameOf(subject)} cannot change "${field}"` : "A :via operation cannot change its field";
    fail(
      "invalid_value",
      `${place}: its check or trigger needs a copy, and ${nameOf(original)} has state that cannot be copied. Hold a plain Array, Map, Set or Object, or make the change in a method of your own.`,
    );
  }
  for (const [key, property] of state) {
    // The original may be frozen.
    Object.defineProperty(copy, key, {
      ...property,
      configurable: true,
      ...("value" in property && { writable: true }),
    });
  }
  return Object.setPrototypeOf(copy, prototypes[0] ?? null);
}

function prototypesOf(value: object): object[] {
  const prototype = Object.getPrototypeOf(value);
  return prototype ? [prototype, ...prototypesOf(prototype)] : [];
}

/** What the engine holds for a value, in a new object of the built-in class. No code of a subclass runs. */
function copyContents(value: object, kind: string, prototypes: object[]): object | undefined {
  if (kind === "Object") return {};
  if (ArrayBuffer.isView(value)) {
    return kind === "DataView"
      ? undefined
      : new (prototypes.at(-3)!.constructor as new (from: object) => object)(value);
  }
  const builtIn = prototypes.at(-2)?.constructor as ArrayConstructor & MapConstructor & SetConstructor;
  if (prototypes.length === 2 && (kind === "Map" || kind === "Set")) return new builtIn(value as never);
  if (kind === "Map") return new Map(Map.prototype.entries.call(value));
  if (kind === "Set") return new Set(Set.prototype.values.call(value));
  if (kind !== "Array") return undefined;
  const { length } = value as unknown[];
  const elements = new builtIn(length);
  for (let index = 0; index < length; index++) if (index in value) elements[index] = (value as unknown[])[index];
  return elements;
}

/** What compilers call with `this` when they lower a class that has no private state. */
const HARMLESS_CALL = /(?:define_?property|publicField|call_?check|call_?super|instanceof|\.call|\.apply)\d*\(this/gi;

/**
 * Private fields cannot be seen from outside, so the class's text has to tell. Lowered ones, and other state in a
 * WeakMap, have `this` as the key: `states.get(this)` or `helper(this, name)`.
 */
function mayHideState(prototype: object): boolean {
  const text = Object.hasOwn(prototype, "constructor") ? Function.prototype.toString.call(prototype.constructor) : "";
  return /\.#|\.get\(this\)|\(this\s*,/.test(text.replace(HARMLESS_CALL, ""));
}
