// A schema class as a type: it reads a plain object into an instance.
import { writeArgument } from "../arguments/read.ts";
import { creatorOf } from "../class/data.ts";
import { isPlainObject } from "../class/equals.ts";
import { recordOf } from "../class/record.ts";
import type { Arguments, Callback, Class } from "../class/record.ts";
import { titleOf } from "../errors.ts";
import { objectSchema, readProperty, reportUnknownKeys, spellingsOf } from "./properties.ts";
import { REFUSED, reportIssue, reportMismatch } from "./reading.ts";
import { laterType, makeType, resolveType } from "./type.ts";
import type { CheckedType, LaterType, Reading, TypeProperty } from "./type.ts";

/** What the compiler writes for one `:schema` class or role. Each has code of its own, which the engine can inline. */
export interface SchemaPart {
  fields(): TypeProperty[];
  /** Takes data, and gives its arguments, or false if a property might be inherited. `pickArguments` is the general way. */
  pick?: Callback;
  /**
   * Takes the arguments, the class and the reading, and runs each field's checks in place. It gives the values whose
   * checks the constructor must not run again.
   */
  check: Callback;
  /** Those values, while `from` calls the constructor. */
  checked?: unknown[] | undefined;
}

/** What is `in` this is inherited by all data. */
export const EMPTY_OBJECT: object = {};

export function hasObjectPrototype(data: object): boolean {
  return Object.getPrototypeOf(data) === Object.prototype;
}

/** Whether `from` has checked this very value for the field. Only the first to ask, the constructor, is told so. */
export function takeChecked({ checked }: SchemaPart, index: number, value: unknown): boolean {
  if (!checked || value === undefined || !Object.is(checked[index], value)) return false;
  checked[index] = undefined;
  return true;
}

/** Reports a field that has no value, unless a subclass gives it a default. */
export function reportMissing(target: Class, name: string, reading: Reading): void {
  const { type, defaulted } = schemaFields(target).find((field) => field.name === name)!;
  if (!defaulted) reportMismatch(reading, resolveType(type).label(), undefined, name);
}

function schemaFields(target: Class): TypeProperty[] {
  const { lineage } = recordOf(target)!;
  const defaults = lineage.flatMap(({ spec }) => spec.defaults ?? []);
  return lineage
    .flatMap(({ spec }) => spec.schema?.().fields() ?? [])
    .map((field) =>
      defaults.some(({ name }) => spellingsOf(field).includes(name)) ? { ...field, defaulted: true } : field,
    );
}

/** Each field's own value in `data`, under its canonical name. */
function pickArguments(data: object, fields: TypeProperty[], reading: Reading): Arguments | undefined {
  const args: Arguments = {};
  for (const field of fields) {
    let found;
    for (const key of spellingsOf(field)) {
      const value = readProperty(data, key, reading);
      if (value === REFUSED) return undefined;
      if (found === undefined) found = value;
      else if (value !== undefined) reportIssue(reading, `is another name for "${field.name}"`, key);
    }
    writeArgument(args, field.name, found);
  }
  return args;
}

/** A name that the compiler knows to be a schema class. */
export function schemaType(getClass: () => unknown): LaterType {
  return laterType(() => (getClass() as { "~standard": { "~type": CheckedType } })["~standard"]["~type"]);
}

export function classType(target: Class): CheckedType {
  const { lineage } = recordOf(target)!;
  const parts = lineage.flatMap(({ spec }) => spec.schema?.() ?? []);
  const pick = parts.length === 1 && parts[0]!.pick;
  const create = creatorOf(target);
  const label = titleOf(target);
  let known: TypeProperty[] | undefined;
  const fields = (): TypeProperty[] => (known ??= schemaFields(target));

  /** Checks the fields of each part in turn, and then constructs. */
  function build(args: Arguments, reading: Reading, failures: number, index: number): unknown {
    const part = parts[index];
    if (!part) {
      if (reading.failures > failures) return REFUSED;
      try {
        return create ? create(target, args) : new (target as new (args: Arguments) => object)(args);
      } catch (error) {
        if (error instanceof RangeError) return reportIssue(reading, error.message);
        throw error;
      }
    }
    const checked = part.check(args, target, reading);
    const outer = part.checked;
    part.checked = checked;
    try {
      return build(args, reading, failures, index + 1);
    } finally {
      part.checked = outer;
    }
  }

  return makeType(label, {
    fits: (value, converts) => value instanceof target || (!!converts && isPlainObject(value)),
    readParts(data, reading) {
      const { converts, failures } = reading;
      let args;
      try {
        args = converts && pick && pick(data);
      } catch {
        // The general way finds the getter that threw.
      }
      if (!args) {
        if (data instanceof target) return data;
        if (!converts || !isPlainObject(data)) return reportMismatch(reading, label, data);
        args = pickArguments(data, fields(), reading);
        if (!args) return REFUSED;
      }
      if (reading.refusesUnknown) reportUnknownKeys(data, fields().flatMap(spellingsOf), reading);
      return build(args, reading, failures, 0);
    },
    properties: fields,
    json: (writer) =>
      objectSchema(
        fields(),
        writer,
        ({ optional, defaulted, aliases }) => !optional && (writer.isOutput || !(defaulted || aliases)),
      ),
  });
}
