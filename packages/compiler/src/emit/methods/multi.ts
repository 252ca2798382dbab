// Multi methods. Each variant is a private method, and one public method picks among them.
import { labelOf } from "../../analyze/methods.ts";
import type { MemberKey, Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { NEWLINE, at, block, call, join, js, list, moved, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
import { staticPrefix } from "../fields/storage.ts";
import { prependStatement } from "../references/instance.ts";
import { multiOverloads, parameterNames, useParameters } from "../types/methods.ts";
import { annotation, asAny, typed } from "../types/syntax.ts";
import { arity, runtimeParameters } from "./arity.ts";
import { keyAccess, keyValue, memberKey, visibility } from "./keys.ts";
import { callOnThis, hasStaticBody } from "./private-call.ts";

export function variantName(owner: ClassContext, variant: Method): string {
  return owner.privateName(variant, variant.key.text, "variant");
}

function testName(owner: ClassContext, variant: Method): string {
  return owner.privateName(variant, variant.key.text, "when");
}

/** What follows a variant: its `:when` as a method, and after the last one the dispatcher. */
export function variantMembers(owner: ClassContext, variant: Method): Code[] {
  const { when, syntax, variants } = variant;
  const prefix = staticPrefix(hasStaticBody(owner, syntax));
  const names = owner.file.typing && when ? parameterNames(syntax.node.params) : [];
  const tested = names.filter((name) => owner.file.source.slice(when!.start, when!.end).includes(name));
  if (tested.length > 0) prependStatement(owner.file, syntax.body!, useParameters(tested));
  const typeParameters = syntax.typeParameters && slice(syntax.typeParameters);
  const head = js`${prefix}${testName(owner, variant)}${typeParameters}${slice(syntax.parameters!)}`;
  const verdict =
    when && (hasDefaults(variant) ? js`${operand(when)} && [${filledArguments(owner, variant)}]` : moved(when));
  return [
    when && js`${head} { ${names.length > 0 && [useParameters(names), " "]}return ${verdict}; }`,
    variants!.at(-1) === variant && at(variants![0]!.syntax, dispatcher(owner, variants!)),
  ];
}

/** Then the test gives back the arguments with their defaults, so that those are evaluated once. */
function hasDefaults({ when, syntax }: Method): boolean {
  return when !== undefined && syntax.node.params.some(({ type }) => type === "AssignmentPattern");
}

function filledArguments(owner: ClassContext, { syntax }: Method): Code {
  const passed = runtimeParameters(syntax.node.params).map((parameter, index): Code => {
    if (parameter.type === "RestElement") return js`...[...${asAny(owner, "arguments")}].slice(${String(index)})`;
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    return target.type === "Identifier" ? target.name : `arguments[${index}]`;
  });
  return list(passed);
}

function dispatcher(owner: ClassContext, variants: Method[]): Code {
  const { key, syntax } = variants[0]!;
  const locals = owner.locals();
  const [args, filled] = [locals.fresh("args"), locals.fresh("filled")];

  const attempts = variants.map((variant) => {
    const isStatic = hasStaticBody(owner, variant.syntax);
    const run = (name: string, values = args): Code => callOnThis(owner, name, isStatic, `...${values}`);
    const test = variant.when && run(testName(owner, variant));
    const tests = [...countTests(variant, `${args}.length`), hasDefaults(variant) ? js`(${filled} = ${test})` : test];
    const result = js`return ${run(variantName(owner, variant), hasDefaults(variant) ? filled : args)};`;
    return at(variant.syntax, tests.some(Boolean) ? js`if (${join(tests, " && ")}) ${result}` : result);
  });
  const inherited = owner.isDerived && key.kind !== "private" && inheritedMethod(owner, key);
  const override = owner.file.typing?.explicitOverrides && variants.some(({ overrides }) => overrides) && "override ";
  const head = js`${visibility(owner, key)}${staticPrefix(syntax.isCommon)}${override}${memberKey(owner, key)}`;
  const overloads = typed(owner, () => multiOverloads(owner, variants, head).map((overload) => [overload, NEWLINE]));
  return js`${overloads}${head}(...${args}${annotation(owner, "any[]")})${annotation(owner, "any")} ${block([
    variants.some(hasDefaults) && js`let ${filled};`,
    ...attempts,
    inherited && js`if (typeof ${inherited} === "function") return ${inherited}(...${args});`,
    js`${call(owner.helper("refuseCall"), "this", quote(labelOf(key)), args)};`,
  ])}`;
}

function inheritedMethod(owner: ClassContext, key: MemberKey): Code {
  return owner.file.typing ? js`(super[${keyValue(owner, key)} as never] as any)` : js`super${keyAccess(owner, key)}`;
}

function countTests({ syntax }: Method, count: string): Code[] {
  const { required, declared } = arity(syntax.node.params);
  if (required === declared) return [`${count} === ${required}`];
  return [required > 0 && `${count} >= ${required}`, declared < Infinity && `${count} <= ${declared}`];
}
