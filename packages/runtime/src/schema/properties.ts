// What object types and schema classes share.
import { isFull, reportIssue, reportUnreadable } from "./reading.ts";
import { anyOfSchema } from "./scalars.ts";
import type { Reading } from "./reading.ts";
import type { JsonSchema, JsonSchemaWriter, TypeProperty } from "./type.ts";

/** The value of an own property. If its getter throws, that is reported and the result is `REFUSED`. */
export function readProperty(data: object, key: string, reading: Reading, mayInherit?: boolean): unknown {
  try {
    return mayInherit || Object.hasOwn(data, key) ? (data as Record<string, unknown>)[key] : undefined;
  } catch {
    return reportUnreadable(reading, key);
  }
}

export function spellingsOf({ name, aliases = [] }: TypeProperty): string[] {
  return [name].concat(aliases);
}

export function reportUnknownKeys(data: object, names: string[], reading: Reading): void {
  for (const key of Object.keys(data)) {
    reading.steps++;
    if (!names.includes(key) && !isFull(reading)) reportIssue(reading, "is an unknown key", key);
  }
}

export function objectSchema(
  properties: TypeProperty[],
  { isOutput, write }: JsonSchemaWriter,
  isRequired: (property: TypeProperty) => boolean,
): JsonSchema {
  const entries = properties.flatMap((property) => {
    const { name, type, coerced, replaced } = property;
    if (isOutput) return [[name, write(type)]];
    const schema = coerced ? {} : anyOfSchema([write(type)].concat(replaced ? { enum: replaced } : []));
    return spellingsOf(property).map((spelling) => [spelling, schema]);
  });
  const required = properties.filter(isRequired).map(({ name }) => name);
  return { type: "object", properties: Object.fromEntries(entries), required };
}
