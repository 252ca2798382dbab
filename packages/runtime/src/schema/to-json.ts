// What `toJSON` gives for a schema class: plain data, in the forms that `from` takes.
import { dataToJSON } from "../class/data.ts";
import { isPlainObject } from "../class/equals.ts";
import { fail } from "../errors.ts";

/** The objects that are being written further out. */
const beingWritten: unknown[] = [];

export function schemaToJSON(this: object): unknown {
  return toPlainData(dataToJSON.call(this));
}

function toPlainData(value: unknown): unknown {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "object" || !value) return value;
  if (beingWritten.includes(value)) fail("invalid_data", "toJSON met a cycle.");
  beingWritten.push(value);
  try {
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === "function") return toJSON.call(value);
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) return Array.from(value, toPlainData);
    if (!isPlainObject(value)) return value;
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(entries.map(([key, item]) => [key, toPlainData(item)]));
  } finally {
    beingWritten.pop();
  }
}
