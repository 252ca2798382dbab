// Types that have no parts.
import { reportMismatch } from "./reading.ts";
import { makeType } from "./type.ts";
import type { CheckedType, JsonSchema } from "./type.ts";

/** `string | 0 | null` is `scalarType(["string"], [0, null])`. `unknown` is a kind too. */
export function scalarType(kinds: string[], literals: unknown[] = []): CheckedType {
  const spelt = literals.map((literal) => (typeof literal === "string" ? JSON.stringify(literal) : String(literal)));
  const isAnything = kinds.includes("unknown");
  const values = literals.filter((literal) => literal !== undefined);
  const type = makeType(
    kinds.concat(spelt).join(" or ") || "never",
    (value) => isAnything || (value !== null && kinds.includes(typeof value)) || literals.includes(value),
    () => anyOfSchema(kinds.flatMap(kindSchemas).concat(values.length ? { enum: values.slice() } : [])),
  );
  if (!kinds.length) type.literals = literals;
  return type;
}

/** No value of JSON is a function or a symbol. */
function kindSchemas(type: string): JsonSchema[] {
  if (type === "object") return [{ type }, { type: "array" }];
  return /string|number|boolean/.test(type) ? [{ type }] : type === "unknown" ? [{}] : [];
}

export function anyOfSchema(schemas: JsonSchema[]): JsonSchema {
  const anyOf = schemas.filter((schema) => !schema.not);
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? { not: {} });
}

/** A type that JSON holds as a string. `parse` may throw, or give what `isValid` refuses. */
export function parsedType(
  label: string,
  isValid: (value: unknown) => boolean,
  pattern: RegExp | undefined,
  parse: (text: string) => unknown,
): CheckedType {
  return makeType(
    label,
    (value, converts) => isValid(value) || (!!converts && typeof value === "string"),
    () => ({ type: "string", ...(pattern && { pattern: pattern.source }) }),
    (value, reading, key) => {
      let result = value;
      try {
        if (reading.converts && typeof value === "string" && (!pattern || pattern.test(value))) result = parse(value);
      } catch {
        // The string stays, and is refused.
      }
      return isValid(result) ? result : reportMismatch(reading, label, value, key);
    },
  );
}

/** With `digits`, only that value. */
export function bigintType(digits?: string): CheckedType {
  const isValid = (value: unknown): boolean => typeof value === "bigint" && (!digits || `${value}` === digits);
  return parsedType(digits ? `${digits}n` : "bigint", isValid, new RegExp(`^${digits ?? "-?\\d+"}$`), BigInt);
}

/** An ISO 8601 day, with or without a time. It knows the length of each month, since `Date` lets a day overflow. */
const ISO_DATE: RegExp =
  /^(?:[+-]\d\d)?(?:\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)?)?$/;

export function dateType(): CheckedType {
  const isValid = (value: unknown): boolean => value instanceof Date && !Number.isNaN(value.getTime());
  return parsedType("Date (ISO 8601)", isValid, ISO_DATE, (text) => new Date(text));
}
