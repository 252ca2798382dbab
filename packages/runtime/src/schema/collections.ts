// Arrays, tuples, sets and maps. `from` always makes a new one, and a write keeps the one that it was given.
import { REFUSED, isFull, nestedReader, reportIssue, reportMismatch, reportUnreadable } from "./reading.ts";
import type { Reading } from "./reading.ts";
import { makeType } from "./type.ts";
import type { CheckedType } from "./type.ts";

/** `leading` are the types of the first items, and `rest` is that of the others. */
function readItems(items: unknown[], reading: Reading, rest?: CheckedType, leading?: CheckedType[]): unknown[] {
  const { length } = items;
  // oxlint-disable-next-line unicorn/no-new-array -- an array that grows takes room for 17 items at once
  let result = reading.converts ? new Array(length) : items;
  reading.steps += length;
  for (let index = 0; index < length && !isFull(reading); index++) {
    let item;
    try {
      item = items[index];
    } catch {
      reportUnreadable(reading, index);
      continue;
    }
    // A sparse array can be billions long and take no memory.
    if (item === undefined && reading.converts && !(index in items)) {
      reportIssue(reading, "is a hole in the array", index);
      break;
    }
    const read = (leading?.[index] ?? rest!).read(item, reading, index);
    // Only a Standard Schema changes the value of a write.
    if (result === items && read !== REFUSED && !Object.is(read, item)) result = items.slice();
    if (result !== items) result[index] = read;
  }
  return result;
}

export function arrayType(item: CheckedType): CheckedType {
  const read = nestedReader((value, reading) =>
    Array.isArray(value) ? readItems(value, reading, item) : reportMismatch(reading, "array", value),
  );
  return makeType("array", Array.isArray, ({ write }) => ({ type: "array", items: write(item) }), read);
}

/** `[A, B?, ...C[]]` is `tupleType([A, B], 1, C)`. */
export function tupleType(leading: CheckedType[], min: number, rest?: CheckedType): CheckedType {
  const max = rest ? Infinity : leading.length;
  const label = `array of ${min}${rest ? " or more" : max > min ? ` to ${max}` : ""}`;
  const fits = (value: unknown): value is unknown[] =>
    Array.isArray(value) && value.length >= min && value.length <= max;
  const read = nestedReader((value, reading) =>
    fits(value) ? readItems(value, reading, rest, leading) : reportMismatch(reading, label, value),
  );
  const json: CheckedType["json"] = ({ write, target }) => {
    const isOld = target === "draft-07" && leading.length > 0;
    return {
      type: "array",
      minItems: min,
      ...(leading.length > 0 && { [isOld ? "items" : "prefixItems"]: leading.map(write) }),
      [isOld ? "additionalItems" : "items"]: !!rest && write(rest),
    };
  };
  return makeType(label, fits, json, read);
}

export function setType(item: CheckedType): CheckedType {
  return iterableType(Set, item);
}

export function mapType(key: CheckedType, value: CheckedType): CheckedType {
  return iterableType(Map, tupleType([key, value], 2));
}

function iterableType(Kind: SetConstructor | MapConstructor, item: CheckedType): CheckedType {
  const fits = (value: unknown, converts?: boolean): boolean =>
    value instanceof Kind || (!!converts && Array.isArray(value));
  const read = nestedReader((value, reading) => {
    const { converts, issues } = reading;
    const count = issues.length;
    if (!fits(value, converts)) return reportMismatch(reading, converts ? "array" : Kind.name, value);
    const items = Array.isArray(value) ? value : Array.from(value as Iterable<unknown>);
    const result = readItems(items, reading, item);
    return result === items || issues.length > count ? value : new (Kind as SetConstructor)(result);
  });
  return makeType(Kind.name, fits, arrayType(item).json, read);
}
