// A field's type at run time. Compiled code builds these with `scalarType`, `arrayType` and the like.
// Copies of the runtime pass types and readings to each other. Add to them; never rename or repurpose.
import type { Callback } from "../class/record.ts";
import { reportMismatch } from "./reading.ts";
import type { PathKey, Reading } from "./reading.ts";

export type JsonSchema = Record<string, unknown>;

export interface JsonSchemaWriter {
  /** It describes what `toJSON` gives, and not all that `from` takes. */
  isOutput: boolean;
  target: string;
  write(type: CheckedType): JsonSchema;
}

export interface CheckedType {
  /** Gives the value to store, or else reports issues whose paths start with `key`. */
  read(value: unknown, reading: Reading, key: PathKey): unknown;
  /** Whether the value is of the right kind, whatever is inside it. */
  fits(value: unknown, converts?: boolean): boolean;
  /** What messages say was expected. */
  label(): string;
  json(writer: JsonSchemaWriter): JsonSchema;
  /** Itself, or the type that a `laterType` stands for. Only there can the next two be asked for. */
  resolve(): CheckedType;
  /** Set if it accepts these values and no others. */
  literals?: unknown[] | undefined;
  properties?(): TypeProperty[];
}

/** A property of an object type, or a field that `from` reads. */
export interface TypeProperty {
  name: string;
  type: CheckedType;
  /** It may hold `undefined`. */
  optional?: boolean;
  /** The rest are for a field. */
  defaulted?: boolean;
  aliases?: string[];
  coerced?: boolean;
  /** The values that `??=` or `||=` replaces by the default. */
  replaced?: unknown[];
}

/** Without `read`, the type accepts all that fits, as it is. */
export function makeType(
  label: string,
  fits: CheckedType["fits"],
  json: CheckedType["json"],
  read: CheckedType["read"] = (value, reading, key) =>
    fits(value) ? value : reportMismatch(reading, label, value, key),
): CheckedType {
  const type: CheckedType = { read, fits, label: () => label, json, resolve: () => type };
  return type;
}

/**
 * Stands for a type that may not exist yet, such as a class further down the file or an alias that mentions itself.
 * At its first use it takes on that type's members, so later uses cost nothing.
 */
export function laterType(find: () => CheckedType): CheckedType {
  const type: Record<string, Callback> = {};
  for (const key of ["read", "fits", "label", "json", "resolve"]) {
    type[key] = (...args) => Object.assign(type, find().resolve() as object)[key]!(...args);
  }
  return type as unknown as CheckedType;
}
