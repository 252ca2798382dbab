// :coerce, :isa, :checked and :where. Each field gets a function of its own, so that the engine can inline its tests.
import type { Field } from "../../analyze/model.ts";
import { hasTypeValue } from "../../analyze/model.ts";
import type { ChecksPlan } from "../../plan/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { NEWLINE, at, block, call, js, list, moved, object, quote, tallObject } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { skipIfChecked, typeSteps } from "../schema/steps.ts";
import { annotation, satisfying, typed } from "../type-only.ts";

/** `value` after the field's coercion and checks. `subject` is the instance or class, for the error's message. */
export function checked(owner: ClassContext, field: Field, value: Code, subject: Code): Code {
  const { checks } = owner.planOf(field);
  return checks ? call(`${owner.self}.${checks.method}`, value, subject) : value;
}

export function checkMembers(owner: ClassContext, field: Field, checks: ChecksPlan): Code[] {
  const { coercion, types } = checks;
  return [
    checkMethod(owner, field, checks),
    coercion && js`static ${coercion}() { return ${satisfying(owner, field.coerce!, "(value: any) => unknown")}; }`,
    types && js`static ${types}() { return ${typeList(field)}${typed(owner, " as const")}; }`,
  ];
}

function typeList({ isa }: Field): Code {
  return js`[${list(isa!.map(moved))}]`;
}

function checkMethod(owner: ClassContext, field: Field, checks: ChecksPlan): Code {
  const { coerce, isa, where } = field;
  const locals = owner.locals();
  const mayRefuse = isa || field.typeCheck || where.length > 0;
  const [value, subject] = [locals.fresh("value"), locals.fresh(mayRefuse ? "subject" : "_subject")];
  const about = [subject, fieldLabel(field), value];
  const reading = owner.plan.schema?.fields.includes(field) ? locals.fresh("reading") : undefined;
  const variables = { value, about, reading };

  // The attributes' arguments are evaluated once, at first use.
  const rules = new Map<string, Code>();
  const rule = (base: string, code: Code): string => {
    const local = locals.fresh(base);
    rules.set(local, code);
    return local;
  };

  const steps: Code[] = [];
  if (coerce) {
    const convert = rule("coerce", checks.coercion ? `${owner.self}.${checks.coercion}()` : moved(coerce));
    steps.push(at(coerce, js`${value} = ${convert}(${value});`));
  }
  if (hasTypeValue(field)) steps.push(...typeSteps(owner, field, variables));
  else if (isa) {
    const match = (types: Code): Code => call(owner.helper("matchType"), ...about, types);
    const mismatches = checks.primitives?.map((type) =>
      type === "null" ? `${value} !== null` : `typeof ${value} !== ${quote(type.toLowerCase())}`,
    );
    const step = mismatches
      ? js`if (${mismatches.join(" && ")}) ${match(typeList(field))};`
      : js`${value} = ${match(rule("types", checks.types ? `${owner.self}.${checks.types}()` : typeList(field)))};`;
    steps.push(at(isa[0]!, step));
  }
  for (const [test, message] of where) {
    const predicate = satisfying(owner, test!, ({ ofClass, ofField }) => {
      return js`(value: ${ofClass.withoutThis(ofField(field).value(), ofClass.self())}) => unknown`;
    });
    const passes = call(rule("test", predicate), value);
    const demand = message && (message.type === "StringLiteral" ? moved(message) : rule("message", moved(message)));
    const step = reading
      ? js`if (!${call(owner.helper("checkPass"), ...about, passes, reading, demand)}) return ${value};`
      : js`${call(owner.helper("requirePass"), ...about, passes, demand)};`;
    steps.push(at(test!, step));
  }

  const head = (valueType: Code, resultType: Code): Code => {
    const typeParameters = !field.isCommon && typed(owner, ({ ofClass }) => ofClass.typeParameters());
    const subjectType = annotation(owner, ({ ofClass }) => ofClass.self(field.isCommon));
    const last = reading && js`, ${reading}${typed(owner, "?: any")}`;
    return js`static ${checks.method}${typeParameters}(${value}${valueType}, ${subject}${subjectType}${last})${resultType}`;
  };
  const overload = typed(owner, (types) => {
    const { incoming, held } = types.ofField(field);
    return js`${types.ofClass.withoutThis(head(js`: ${incoming()}`, js`: ${held()}`))};${NEWLINE}`;
  });
  const any = annotation(owner, "any");
  const evaluated = tallObject([...rules].map(([local, code]) => js`${local}: ${code}`));
  return js`${overload}${head(any, any)} ${block([
    field.syntax.isOptional && js`if (${value} === ${owner.file.undefined}) return ${value};`,
    skipIfChecked(owner, field, variables),
    checks.cache && js`const ${object([...rules.keys()])} = (${owner.self}.${checks.cache} ??= ${evaluated});`,
    ...steps,
    js`return ${value};`,
  ])}`;
}

/** A caller knows the field by its argument's name. */
function fieldLabel({ name, paramNames: [argument = name] }: Field): string {
  return argument.text === name.text ? quote(name.text) : `[${quote(name.text)}, ${quote(argument.text)}]`;
}
