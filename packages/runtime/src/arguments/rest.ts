import { claimantOf } from "../class/record.ts";
import type { Arguments, Class, ClassRecord } from "../class/record.ts";

/** The value of `...rest`: a fresh object of what nothing in the hierarchy claims by name. */
export function restArguments(record: ClassRecord, target: Class, args: Arguments): Arguments {
  const { spellings } = claimantOf(record, target);
  const entries = Object.keys(args).flatMap((key) => (spellings.has(key) ? [] : [[key, args[key]]]));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
