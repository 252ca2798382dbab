// The types of what `:schema` gives a class.
import { argumentNameOf, dataKeyOf, defaultOf } from "../../analyze/class-parameters.ts";
import type { Field } from "../../analyze/model.ts";
import { holdsUndefined } from "../../analyze/model.ts";
import { block, js, list, named, propertyKey } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { inputType, valueType } from "./fields.ts";
import { parentType } from "./heritage.ts";
import { REPLACED } from "./signature-printer.ts";
import { anySelfType, generic } from "./syntax.ts";

export function schemaStatics(owner: TypedClass): Code[] {
  if (!owner.model.isSchema) return [];
  const { file } = owner;
  return [
    js`declare static from: ${generic(file.type("SchemaFrom"), anySelfType(owner))};`,
    js`declare static readonly "~standard": ${generic(file.type("SchemaStandard"), anySelfType(owner))};`,
  ];
}

/** The instance type carries the type of its data, where a class that holds such an instance can find it. */
export function inputMember(owner: TypedClass): Code {
  const { file, heritage, plan } = owner;
  if (!plan.schema) return undefined;
  const own = plan.schema.fields.flatMap((field) => inputProperties(owner, field));
  const ancestors = [heritage.parent && parentType(owner), ...heritage.roles.map(({ type }) => type)];
  const inherited = ancestors.some(Boolean) && js` & ${generic(file.type("InheritedInput"), js`[${list(ancestors)}]`)}`;
  return js`readonly "~input"?: ${block(own)}${inherited};`;
}

function inputProperties(owner: TypedClass, field: Field): Code[] {
  const fallback = defaultOf(field);
  const taken = inputType(owner, field);
  // A coercion gets the raw value.
  const type = field.coerce ? taken : generic(owner.file.type("DataInput"), taken);
  const keys = [dataKeyOf(field), ...field.paramNames.slice(1).map(({ text }) => text)];
  const isNeeded = !field.syntax.isOptional && !fallback && keys.length === 1;
  const more = !isNeeded && `${REPLACED[fallback?.operator ?? "="]} | undefined`;
  return keys.map((key) => js`${propertyKey(key)}${!isNeeded && "?"}: ${type}${more};`);
}

/** What `toJSON` gives, apart from what is inherited. */
export function outputType(owner: TypedClass): Code {
  return block(
    owner.plan.schema!.fields.map((field) => {
      const mayLack = holdsUndefined(field) || field.isWeak;
      const type = generic(owner.file.type("DataOutput"), valueType(owner, field));
      return js`${named(argumentNameOf(field)!, propertyKey(dataKeyOf(field)))}${mayLack && "?"}: ${type};`;
    }),
  );
}
