// :coerce, :isa and :where. Each field gets a function of its own, so that the engine can inline its tests.
import { hasChecks } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { Argument } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, join, js, lines, list, moved, object, quote, tallObject } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
import { heldType, incomingType, valueType } from "../types/fields.ts";
import { annotation, redeclaredTypeParameters, selfType } from "../types/syntax.ts";

const TYPEOF_NAMES = new Set(["String", "Number", "Boolean", "BigInt", "Symbol", "Function"]);

/** `value` after the field's coercion and checks. `subject` is the instance or class, for the error's message. */
export function checked(owner: ClassContext, field: Field, value: Code, subject: Code): Code {
  if (!hasChecks(field)) return value;
  const method = owner.demand(field, "check", (name) => checkMethod(owner, field, name));
  return call(`${owner.self}.${method}`, value, subject);
}

function checkMethod(owner: ClassContext, field: Field, name: string): Code {
  const { coerce, isa, where } = field;
  const locals = owner.locals();
  const [value, subject] = [locals.fresh("value"), locals.fresh(isa || where.length > 0 ? "subject" : "_subject")];
  const about = [subject, fieldLabel(field), value];

  // The attributes' arguments are evaluated once, at first use.
  const rules = new Map<string, Code>();
  const rule = (base: string, code: Code): string => {
    const local = locals.fresh(base);
    rules.set(local, code);
    return local;
  };

  const steps: Code[] = [];
  const isTyped = owner.file.typing !== undefined;
  if (coerce) {
    const convert = rule("coerce", isTyped ? `${owner.self}.${coercionMethod(owner, field)}()` : moved(coerce));
    steps.push(at(coerce, js`${value} = ${convert}(${value});`));
  }
  if (isa) {
    const types = js`[${list(isa.map(moved))}]`;
    const mismatches = isa.map((type) => inlineMismatch(owner, type, value));
    const isInline = mismatches.every(Boolean);
    const match = call(
      owner.helper("matchType"),
      ...about,
      isInline ? types : rule("types", isTyped ? `${owner.self}.${typesMethod(owner, field)}()` : types),
    );
    steps.push(at(isa[0]!, isInline ? js`if (${join(mismatches, " && ")}) ${match};` : js`${value} = ${match};`));
  }
  for (const [test, message] of where) {
    const predicate = isTyped
      ? js`${operand(test!)} satisfies (value: ${valueType(owner, field)}) => unknown`
      : moved(test!);
    const passes = call(rule("test", predicate), value);
    const demand = message && (message.type === "StringLiteral" ? moved(message) : rule("message", moved(message)));
    steps.push(at(test!, js`${call(owner.helper("requirePass"), ...about, passes, demand)};`));
  }

  const head = (valueType: Code, result: Code): Code => {
    const typeParameters = !field.isCommon && redeclaredTypeParameters(owner);
    const parameters = js`${value}: ${valueType}, ${subject}: ${selfType(owner, field.isCommon)}`;
    return js`static ${name}${typeParameters}(${parameters}): ${result}`;
  };
  const heads = isTyped
    ? lines([js`${head(incomingType(owner, field), heldType(owner, field))};`, head("any", "any")])
    : js`static ${name}(${value}, ${subject})`;
  return js`${heads} ${block([
    field.syntax.isOptional && js`if (${value} === ${owner.file.undefined}) return ${value};`,
    rules.size > 0 && readRules(owner, field, rules),
    ...steps,
    js`return ${value};`,
  ])}`;
}

/** A caller knows the field by its argument's name. */
function fieldLabel({ name, paramNames: [argument = name] }: Field): string {
  return argument.text === name.text ? quote(name.text) : `[${quote(name.text)}, ${quote(argument.text)}]`;
}

function readRules(owner: ClassContext, field: Field, rules: Map<string, Code>): Code {
  const cache = owner.privateName(field, field.name.text, "rules");
  owner.hoisted.push(js`static ${cache}${annotation(owner, "any")};`);
  const evaluated = tallObject([...rules].map(([local, code]) => js`${local}: ${code}`));
  return js`const ${object([...rules.keys()])} = (${owner.self}.${cache} ??= ${evaluated});`;
}

/** In typed output, the argument of `:coerce` is in a method of its own, whose type can be asked for. */
export function coercionMethod(owner: ClassContext, field: Field): string {
  const coerce = js`${operand(field.coerce!)} satisfies (value: any) => unknown`;
  return owner.demand(field, "coercion", (name) => js`static ${name}() { return ${coerce}; }`);
}

/** The same for `:isa`. */
export function typesMethod(owner: ClassContext, field: Field): string {
  return owner.demand(
    field,
    "types",
    (name) => js`static ${name}() { return [${list(field.isa!.map(moved))}] as const; }`,
  );
}

/** What TypeScript calls an argument of `:isa`, if it is one that `typeof` or `null` settles. */
export function primitiveTypeOf(owner: ClassContext, type: Argument): string | undefined {
  if (type.type === "NullLiteral") return "null";
  if (type.type !== "Identifier" || !TYPEOF_NAMES.has(type.name)) return undefined;
  if (owner.file.model.boundNames.has(type.name) || isFieldName(owner, type.name)) return undefined;
  return type.name === "Function" ? type.name : type.name.toLowerCase();
}

function inlineMismatch(owner: ClassContext, type: Argument, value: string): Code {
  const primitive = primitiveTypeOf(owner, type)?.toLowerCase();
  return primitive && (primitive === "null" ? `${value} !== null` : `typeof ${value} !== ${quote(primitive)}`);
}

function isFieldName(owner: ClassContext | undefined, name: string): boolean {
  return !!owner && (!owner.model.outerNames.has(name) || isFieldName(owner.enclosing, name));
}
