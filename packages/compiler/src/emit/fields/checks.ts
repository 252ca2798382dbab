// :coerce, :isa and :where. Each field gets a function of its own, so that the engine can inline its tests.
import { hasChecks } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { Argument } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, join, js, list, moved, object, quote, tallObject } from "../code/code.ts";
import type { Code } from "../code/code.ts";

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
  const [value, subject] = [locals.fresh("value"), locals.fresh("subject")];
  const about = [subject, quote(field.name.text), value];

  // The attributes' arguments are evaluated once, at first use.
  const rules = new Map<string, Code>();
  const rule = (base: string, code: Code): string => {
    const local = locals.fresh(base);
    rules.set(local, code);
    return local;
  };

  const steps: Code[] = [];
  if (coerce) steps.push(at(coerce, js`${value} = ${rule("coerce", moved(coerce))}(${value});`));
  if (isa) {
    const types = js`[${list(isa.map(moved))}]`;
    const mismatches = isa.map((type) => inlineMismatch(owner, type, value));
    const isInline = mismatches.every(Boolean);
    const match = call(owner.helper("matchType"), ...about, isInline ? types : rule("types", types));
    steps.push(at(isa[0]!, isInline ? js`if (${join(mismatches, " && ")}) ${match};` : js`${value} = ${match};`));
  }
  for (const [test, message] of where) {
    const passes = call(rule("test", moved(test!)), value);
    const demand = message && (message.type === "StringLiteral" ? moved(message) : rule("message", moved(message)));
    steps.push(at(test!, js`if (!${passes}) ${call(owner.helper("refuseValue"), ...about, demand)};`));
  }

  return js`static ${name}(${value}, ${subject}) ${block([
    field.syntax.isOptional && js`if (${value} === ${owner.file.undefined}) return ${value};`,
    rules.size > 0 && readRules(owner, field, rules),
    ...steps,
    js`return ${value};`,
  ])}`;
}

function readRules(owner: ClassContext, field: Field, rules: Map<string, Code>): Code {
  const cache = owner.privateName(field, field.name.text, "rules");
  owner.hoisted.push(js`static ${cache};`);
  const evaluated = tallObject([...rules].map(([local, code]) => js`${local}: ${code}`));
  return js`const ${object([...rules.keys()])} = (${owner.self}.${cache} ??= ${evaluated});`;
}

/** The test that `value` is not of a type, if the type is one that `typeof` or `null` settles. */
function inlineMismatch(owner: ClassContext, type: Argument, value: string): Code {
  if (type.type === "NullLiteral") return `${value} !== null`;
  if (type.type !== "Identifier" || !TYPEOF_NAMES.has(type.name)) return undefined;
  const isRebound = owner.file.model.boundNames.has(type.name) || isFieldName(owner, type.name);
  return !isRebound && `typeof ${value} !== ${quote(type.name.toLowerCase())}`;
}

function isFieldName(owner: ClassContext | undefined, name: string): boolean {
  return !!owner && (!owner.model.outerNames.has(name) || isFieldName(owner.enclosing, name));
}
