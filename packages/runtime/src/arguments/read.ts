import type { Arguments, Claim, ClassRecord } from "../class/record.ts";

/** Reads as destructuring does, except that a name such as `toString` counts only as an own key. */
export function readArgument(args: Arguments, name: string): unknown {
  const value = args[name];
  return value === undefined || Object.hasOwn(args, name) || !(name in Object.prototype) ? value : undefined;
}

/** Sets an own property, even `__proto__`. */
export function writeArgument(args: Arguments, name: string, value: unknown): void {
  if (name !== "__proto__") args[name] = value;
  else Object.defineProperty(args, name, { value, writable: true, enumerable: true, configurable: true });
}

/** The first spelling of an argument that has a value. */
export function passedSpelling(record: ClassRecord, args: Arguments, name: string): string | undefined {
  return record.spellings.get(name)!.find((spelling) => readArgument(args, spelling) !== undefined);
}

/** The spelling under which a `:param` got the value that it stores. Undefined if its initializer runs. */
export function storedSpelling(record: ClassRecord, args: Arguments, claim: Claim): string | undefined {
  const spelling = passedSpelling(record, args, claim.name);
  if (spelling === undefined || !claim.operator) return spelling;
  return (claim.operator === "??=" ? args[spelling] !== null : args[spelling]) ? spelling : undefined;
}
