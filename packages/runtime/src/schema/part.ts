// What the compiler writes for one `:schema` class or role, and the helpers which that code calls.
import { recordOf } from "../class/record.ts";
import type { Arguments, Callback, Class } from "../class/record.ts";
import { spellingsOf } from "./properties.ts";
import { reportMismatch } from "./reading.ts";
import type { Reading } from "./reading.ts";
import { laterType } from "./type.ts";
import type { CheckedType, TypeProperty } from "./type.ts";

/** Each class has these functions as code of its own, so the engine sees one shape of data in each. */
export interface SchemaPart {
  fields(): TypeProperty[];
  /** Takes an object and gives the fields' values, or false if one might be inherited. */
  pick?: Callback;
  /** Takes those values, the class and the reading, and puts each value through its field's checks. */
  check?: Callback;
  /** Only calls `readQuickly`, which the engine inlines there with this class's functions as constants. */
  read?: Callback;
  /** The runtime sets the rest. */
  readQuickly?: Callback;
  /** The checked values, while `from` calls the constructor in the general way. */
  checked?: Arguments | undefined;
}

/** What is `in` this is inherited by all data. */
export const EMPTY_OBJECT: object = {};

export function hasObjectPrototype(data: object): boolean {
  return Object.getPrototypeOf(data) === Object.prototype;
}

/** Whether `from` has checked this very value for the field. Only the first to ask, the constructor, is told so. */
export function takeChecked({ checked }: SchemaPart, name: string, value: unknown): boolean {
  if (!checked || value === undefined || !Object.is(checked[name], value)) return false;
  checked[name] = undefined;
  return true;
}

/** Reports a field that has no value, unless a subclass gives it a default. */
export function reportMissing(target: Class, name: string, reading: Reading): void {
  const { type, defaulted } = schemaFields(target).find((field) => field.name === name)!;
  if (!defaulted) reportMismatch(reading, type.label(), undefined, name);
}

/** The fields of the whole hierarchy. */
export function schemaFields(target: Class): TypeProperty[] {
  const { lineage } = recordOf(target)!;
  const defaults = lineage.flatMap(({ spec }) => spec.defaults ?? []);
  const fields: TypeProperty[] = lineage.flatMap(({ spec }) => spec.schema?.().fields() ?? []);
  for (const field of fields) field.defaulted ||= defaults.some(({ name }) => spellingsOf(field).includes(name));
  return fields;
}

/** A name that the compiler knows to be a schema class. */
export function schemaType(getClass: () => unknown): CheckedType {
  return laterType(() => (getClass() as { "~standard": { "~type": CheckedType } })["~standard"]["~type"]);
}
