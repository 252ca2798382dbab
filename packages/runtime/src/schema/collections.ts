// Arrays, tuples, sets and maps. `from` always makes a new one, and a write keeps the one that it was given.
import { readType, reportIssue, reportMismatch, reportUnreadable } from "./reading.ts";
import { makeType, resolveType } from "./type.ts";
import type { CheckedType, Reading, TypeReference } from "./type.ts";

/** `leading` are the types of the first items, and `rest` is that of the others. */
function readItems(items: unknown[], reading: Reading, rest?: TypeReference, leading?: TypeReference[]): unknown[] {
  let result = reading.converts ? [] : items;
  for (let index = 0, { length } = items; index < length; index++) {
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
    const read = readType(leading?.[index] ?? rest!, item, reading, index);
    // Only a Standard Schema changes the value of a write.
    if (result === items && !Object.is(read, item)) result = items.slice();
    if (result !== items) result[index] = read;
  }
  return result;
}

export function arrayType(item: TypeReference): CheckedType {
  return makeType("array", {
    fits: Array.isArray,
    readParts: (value, reading) =>
      Array.isArray(value) ? readItems(value, reading, item) : reportMismatch(reading, "array", value),
    json: ({ write }) => ({ type: "array", items: write(resolveType(item)) }),
  });
}

/** `[A, B?, ...C[]]` is `tupleType([A, B], 1, C)`. */
export function tupleType(leading: TypeReference[], min: number, rest?: TypeReference): CheckedType {
  const max = rest ? Infinity : leading.length;
  const label = `array of ${min}${rest ? " or more" : max > min ? ` to ${max}` : ""}`;
  const fits = (value: unknown): value is unknown[] =>
    Array.isArray(value) && value.length >= min && value.length <= max;
  return makeType(label, {
    fits,
    readParts: (value, reading) =>
      fits(value) ? readItems(value, reading, rest, leading) : reportMismatch(reading, label, value),
    json({ write, target }) {
      const isOld = target === "draft-07" && leading.length > 0;
      const first = leading.map((type) => write(resolveType(type)));
      return {
        type: "array",
        minItems: min,
        ...(first.length > 0 && { [isOld ? "items" : "prefixItems"]: first }),
        [isOld ? "additionalItems" : "items"]: !!rest && write(resolveType(rest)),
      };
    },
  });
}

export function setType(item: TypeReference): CheckedType {
  return iterableType(Set, item);
}

export function mapType(key: TypeReference, value: TypeReference): CheckedType {
  return iterableType(Map, tupleType([key, value], 2));
}

function iterableType(Kind: SetConstructor | MapConstructor, item: TypeReference): CheckedType {
  const fits = (value: unknown, converts?: boolean): boolean =>
    value instanceof Kind || (!!converts && Array.isArray(value));
  return makeType(Kind.name, {
    fits,
    readParts(value, reading) {
      const { converts, failures } = reading;
      if (!fits(value, converts)) return reportMismatch(reading, converts ? "array" : Kind.name, value);
      const items = Array.isArray(value) ? value : Array.from(value as Iterable<unknown>);
      const read = readItems(items, reading, item);
      return read === items || reading.failures > failures ? value : new (Kind as SetConstructor)(read);
    },
    json: arrayType(item).json,
  });
}
