import type { Arguments, Claim, ClassRecord } from "../class/record.ts";

export function isArguments(value: unknown): value is Arguments {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads as destructuring does, except that a name such as `toString` counts only as an own key. */
export function readArgument(args: Arguments, name: string): unknown {
  const value = args[name];
  return value === undefined || Object.hasOwn(args, name) || !(name in Object.prototype) ? value : undefined;
}

/** The first spelling of an argument that has a value. */
export function passedSpelling(record: ClassRecord, args: Arguments, name: string): string | undefined {
  for (const spelling of record.spellings.get(name)!) if (readArgument(args, spelling) !== undefined) return spelling;
  return undefined;
}

/** The spelling under which a `:param` got the value that it stores. Undefined if its initializer runs. */
export function storedSpelling(record: ClassRecord, args: Arguments, claim: Claim): string | undefined {
  const spelling = passedSpelling(record, args, claim.name);
  if (spelling === undefined || !claim.operator) return spelling;
  return (claim.operator === "??=" ? args[spelling] !== null : args[spelling]) ? spelling : undefined;
}
