// Object types, interfaces and `Record`.
import { writeArgument } from "../arguments/read.ts";
import { isArguments } from "../arguments/shape.ts";
import { isPlainObject } from "../class/equals.ts";
import { objectSchema, readProperty, reportUnknownKeys } from "./properties.ts";
import { REFUSED, isFull, nestedReader, reportMismatch } from "./reading.ts";
import type { Reading } from "./reading.ts";
import { makeType } from "./type.ts";
import type { CheckedType, TypeProperty } from "./type.ts";

/** `rest` is the type of an index signature. */
export function objectType(properties: TypeProperty[], rest?: CheckedType): CheckedType {
  const names = properties.map(({ name }) => name);
  const fits = rest ? isPlainObject : isArguments;

  function readParts(value: unknown, reading: Reading): unknown {
    if (!fits(value)) return reportMismatch(reading, "object", value);
    const { converts } = reading;
    if (converts && !isPlainObject(value)) return readInstance(value, reading);
    let result = (converts ? {} : value) as Record<string, unknown>;

    const readOne = (name: string, type: CheckedType, optional?: boolean): void => {
      reading.steps++;
      const given = readProperty(value, name, reading, !converts);
      if (given === REFUSED || (given === undefined && optional)) return;
      const isAbsent = given === undefined && !converts && !(name in value);
      const read = isAbsent ? reportMismatch(reading, type.label(), given, name) : type.read(given, reading, name);
      // Only a Standard Schema changes the value of a write.
      if (result === value && read !== REFUSED && !Object.is(read, given)) result = { ...value };
      if (result !== value) writeArgument(result, name, read);
    };
    for (const { name, type, optional } of properties) readOne(name, type, optional);
    if (rest) for (const key of Object.keys(value)) if (!names.includes(key) && !isFull(reading)) readOne(key, rest);
    if (!rest && reading.refusesUnknown && converts) reportUnknownKeys(value, names, reading);
    return result;
  }

  /** An instance of a class cannot be copied, so it has to be right as it is. */
  function readInstance(value: object, reading: Reading): unknown {
    reading.converts = false;
    const result = readParts(value, reading);
    reading.converts = true;
    return result;
  }

  const json: CheckedType["json"] = (writer) => ({
    ...objectSchema(properties, writer, ({ type, optional }) => !optional && !type.fits(undefined)),
    ...(rest && { additionalProperties: writer.write(rest) }),
  });
  return Object.assign(makeType("object", fits, json, nestedReader(readParts)), { properties: () => properties });
}
