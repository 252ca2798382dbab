// A schema class as a type: it reads a plain object into an instance.
import { writeArgument } from "../arguments/read.ts";
import { creatorOf } from "../class/data.ts";
import { isPlainObject } from "../class/equals.ts";
import { recordOf } from "../class/record.ts";
import type { Arguments, Class, ClassRecord } from "../class/record.ts";
import { titleOf } from "../errors.ts";
import { schemaFields } from "./part.ts";
import type { SchemaPart } from "./part.ts";
import { objectSchema, readProperty, reportUnknownKeys, spellingsOf } from "./properties.ts";
import { REFUSED, nestedReader, reportBelow, reportIssue, reportMismatch } from "./reading.ts";
import type { Reading } from "./reading.ts";
import { makeType } from "./type.ts";
import type { CheckedType, TypeProperty } from "./type.ts";

type Constructor = new (args: Arguments, handedTo?: ClassRecord) => object;

/** The quick way remembers nothing, so it serves only to a depth that bounds how often it can meet one object. */
const QUICK_DEPTH: number = 8;

export function classType(target: Class): CheckedType {
  const record = recordOf(target)!;
  const parts: SchemaPart[] = record.lineage.flatMap(({ spec }) => spec.schema?.() ?? []);
  const create = creatorOf(target);
  const label = titleOf(target);
  const properties = (): TypeProperty[] => schemaFields(target);

  /** Checks the fields of each part in turn, and then constructs unless there are more issues than `count`. */
  function build(data: object, args: Arguments, reading: Reading, count: number, index: number): unknown {
    const part = parts[index];
    if (!part) {
      try {
        return reading.issues.length > count || (create ? create(target, args) : new (target as Constructor)(args));
      } catch (error) {
        return reportRangeError(error, reading);
      }
    }
    const values = pickDirectly(part.pick, data) || pickOwn(data, part.fields(), reading);
    if (!values) return REFUSED;
    part.check?.(values, target, reading);
    const outer = part.checked;
    part.checked = values;
    try {
      return build(data, { ...args, ...values }, reading, count, index + 1);
    } finally {
      part.checked = outer;
    }
  }

  const read = nestedReader((data, reading) => {
    if (data instanceof target) return data;
    if (!reading.converts || !isPlainObject(data)) return reportMismatch(reading, label, data);
    const count = reading.issues.length;
    if (reading.refusesUnknown) reportUnknownKeys(data, properties().flatMap(spellingsOf), reading);
    return build(data, {}, reading, count, 0);
  });

  const own = parts[0]!;
  const isQuick = own.read && record.lineage.length === 1 && target === record.owner;
  if (isQuick) own.readQuickly = quickReader(own, read, record);
  const fits: CheckedType["fits"] = (value, converts) =>
    value instanceof target || (!!converts && isPlainObject(value));
  const json: CheckedType["json"] = (writer) =>
    objectSchema(
      properties(),
      writer,
      ({ optional, defaulted, aliases }) => !optional && (writer.isOutput || !(defaulted || aliases)),
    );
  return Object.assign(makeType(label, fits, json, isQuick ? own.read : read), { properties });
}

/** For a class with no parent or role. It hands the constructor its record, as a subclass would, and so skips its tests. */
function quickReader(part: SchemaPart, general: CheckedType["read"], given: ClassRecord): CheckedType["read"] {
  // V8 takes only a `const` for a constant.
  const record = given;
  const { pick, check } = part;
  const { owner, finish } = record;
  return (data, reading, key) => {
    const { issues, depth } = reading;
    const args =
      reading.converts && depth < QUICK_DEPTH && !reading.trials && !reading.refusesUnknown && pickDirectly(pick, data);
    if (!args) return general(data, reading, key);
    const count = issues.length;
    reading.depth = depth + 1;
    check!(args, owner, reading);
    reading.depth = depth;
    if (issues.length === count) {
      try {
        const instance = new (owner as Constructor)(args, record);
        finish(instance);
        return instance;
      } catch (error) {
        reportRangeError(error, reading);
      }
    }
    return reportBelow(reading, count, key);
  };
}

function reportRangeError(error: unknown, reading: Reading): unknown {
  if (error instanceof RangeError) return reportIssue(reading, error.message);
  throw error;
}

function pickDirectly(pick: SchemaPart["pick"], data: unknown): Arguments | false | undefined {
  try {
    return typeof data === "object" && data !== null && pick?.(data);
  } catch {
    // `pickOwn` finds the getter that threw.
    return false;
  }
}

/** Each field's own value in `data`, under its canonical name. Undefined if a getter threw. */
function pickOwn(data: object, fields: TypeProperty[], reading: Reading): Arguments | undefined {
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
