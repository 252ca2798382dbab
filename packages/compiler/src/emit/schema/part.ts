// What a `:schema` class tells the runtime: its `SchemaPart`.
import { dataKeyOf, defaultOf } from "../../analyze/class-parameters.ts";
import type { Field } from "../../analyze/model.ts";
import type { SchemaPlan } from "../../plan/schema.ts";
import type { ClassContext } from "../class/context.ts";
import {
  block,
  call,
  dot,
  js,
  list,
  literalKey,
  object,
  quote,
  tallArray,
  tallObject,
  unchecked,
} from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, typed } from "../type-only.ts";
import { tableEntry } from "./types.ts";

/** The values of JSON that each operator replaces by the default. */
const REPLACED_VALUES: Record<string, string | undefined> = { "??=": "[null]", "||=": '[null, false, 0, ""]' };

export function schemaPart(owner: ClassContext): Code {
  const { schema } = owner.plan;
  if (!schema) return undefined;
  const members = [
    js`fields: () => ${tallArray(schema.fields.map((field) => describeField(owner, field)))}`,
    schema.readsDirectly && js`pick: ${pickFunction(owner, schema)}`,
    schema.fields.length > 0 && js`check: ${checkFunction(owner, schema)}`,
    schema.readsQuickly && js`read: ${readFunction(owner, schema)}`,
  ];
  const type = annotation(owner, () => owner.file.type("SchemaPart"));
  return js`static ${schema.part}${type} = ${unchecked(tallObject(members))};`;
}

function describeField(owner: ClassContext, field: Field): Code {
  const aliases = field.paramNames.slice(1).map(({ text }) => quote(text));
  const fallback = defaultOf(field);
  const replaced = fallback && REPLACED_VALUES[fallback.operator];
  return object([
    `name: ${quote(dataKeyOf(field))}`,
    `type: ${tableEntry(owner, field.name.text)}`,
    field.syntax.isOptional && "optional: true",
    fallback && "defaulted: true",
    aliases.length > 0 && js`aliases: [${list(aliases)}]`,
    field.coerce && "coerced: true",
    replaced && `replaced: ${replaced}`,
  ]);
}

function isNeeded(field: Field): boolean {
  return !field.syntax.isOptional && !defaultOf(field);
}

/** The first `in` shows V8 the data's shape. It then answers the other tests while it compiles, and they cost nothing. */
function pickFunction(owner: ClassContext, { fields }: SchemaPlan): Code {
  const data = owner.locals().fresh("data");
  const keys = fields.map(dataKeyOf);
  const needed = fields.find(isNeeded);
  const isInAny = (some: string[], holder: string): string =>
    some.map((key) => `${quote(key)} in ${holder}`).join(" || ");
  const tests = [
    needed ? isInAny([dataKeyOf(needed)], data) : `(${isInAny(keys, data)})`,
    `${owner.helper("hasObjectPrototype")}(${data})`,
    `!(${isInAny(keys, owner.helper("EMPTY_OBJECT"))})`,
  ];
  const values = object(keys.map((key) => `${literalKey(key)}: ${data}${dot(key)}`));
  return js`(${data}${annotation(owner, "any")}) => ${block([js`if (${tests.join(" && ")}) return ${values};`, `return false;`])}`;
}

function checkFunction(owner: ClassContext, { fields }: SchemaPlan): Code {
  const locals = owner.locals();
  const [args, target, reading] = ["args", "target", "reading"].map((base) => locals.fresh(base));
  const valueOf = (field: Field): string => `${args}${dot(dataKeyOf(field))}`;
  const { undefined: nothing } = owner.file;

  const steps = fields.flatMap((field) => {
    const value = valueOf(field);
    const operator = defaultOf(field)?.operator;
    const isGiven =
      operator === "||="
        ? value
        : operator === "??="
          ? `${value} !== ${nothing} && ${value} !== null`
          : `${value} !== ${nothing}`;
    const check = call(`${owner.self}.${owner.planOf(field).checks!.method}`, value, target, reading);
    return [
      js`if (${isGiven}) ${value} = ${check};`,
      operator && operator !== "=" && `else ${value} = ${nothing};`,
      isNeeded(field) && js`else ${call(owner.helper("reportMissing"), target, quote(dataKeyOf(field)), reading)};`,
    ];
  });
  const parameters = [args, target, reading].map((name) => js`${name}${annotation(owner, "any")}`);
  return js`(${list(parameters)}) => ${block(steps)}`;
}

function readFunction(owner: ClassContext, { part }: SchemaPlan): Code {
  const locals = owner.locals();
  const parameters = ["data", "reading", "key"].map((base) => locals.fresh(base));
  return js`(${list(parameters)}) => ${call(js`${owner.self}.${part}.readQuickly${typed(owner, "!")}`, ...parameters)}`;
}
