import { fail } from "../errors.ts";
import type { CheckedType, JsonSchema } from "./type.ts";

/** The JSON Schema of a type. Each type is written in its place, unless it contains itself. */
export function toJsonSchema(root: CheckedType, isOutput: boolean, target: string): JsonSchema {
  const isOld = target === "draft-07";
  if (!isOld && target !== "draft-2020-12") fail("bad_arguments", 'The target is "draft-2020-12" or "draft-07".');
  const section = isOld ? "definitions" : "$defs";
  const open = new Set<CheckedType>();
  const recursive: CheckedType[] = [];
  const definitions: Record<string, JsonSchema> = {};
  const definitionName = (type: CheckedType): string => `type${recursive.indexOf(type) + 1}`;

  function write(given: CheckedType): JsonSchema {
    const type = given.resolve();
    if (type === root) return { $ref: "#" };
    if (!recursive.includes(type)) {
      if (open.has(type)) recursive.push(type);
      else {
        open.add(type);
        const schema = type.json(writer);
        open.delete(type);
        if (!recursive.includes(type)) return schema;
        definitions[definitionName(type)] = schema;
      }
    }
    return { $ref: `#/${section}/${definitionName(type)}` };
  }

  const writer = { isOutput, target, write };
  const $schema = isOld ? "http://json-schema.org/draft-07/schema#" : "https://json-schema.org/draft/2020-12/schema";
  return { $schema, ...root.json(writer), ...(recursive.length > 0 && { [section]: definitions }) };
}
