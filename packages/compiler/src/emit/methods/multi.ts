// Multi methods. Each variant is a private method, and one public method picks among them.
import { labelOf } from "../../analyze/methods.ts";
import type { MemberKey, Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { NEWLINE, at, block, call, join, js, moved, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { staticPrefix } from "../fields/storage.ts";
import { arity } from "./arity.ts";
import { keyAccess, keyValue, memberKey, visibility } from "./keys.ts";
import { callOnThis } from "./private-call.ts";
import { prependStatement } from "../references/instance.ts";
import { multiOverloads, parameterNames, useParameters } from "../types/methods.ts";
import { annotation, typed } from "../types/syntax.ts";

export function variantName(owner: ClassContext, variant: Method): string {
  return owner.privateName(variant, variant.key.text, "variant");
}

function testName(owner: ClassContext, variant: Method): string {
  return owner.privateName(variant, variant.key.text, "when");
}

/** What follows a variant: its `:when` as a method, and after the last one the dispatcher. */
export function variantMembers(owner: ClassContext, variant: Method): Code[] {
  const { when, syntax, variants } = variant;
  const prefix = staticPrefix(syntax.isCommon);
  const names = owner.file.typing && when ? parameterNames(syntax.node.params) : [];
  const tested = names.filter((name) => owner.file.source.slice(when!.start, when!.end).includes(name));
  if (tested.length > 0) prependStatement(owner.file, syntax.body!, useParameters(tested));
  const head = js`${prefix}${testName(owner, variant)}${syntax.typeParameters && slice(syntax.typeParameters)}${slice(syntax.parameters!)}`;
  return [
    when && js`${head} { ${names.length > 0 && [useParameters(names), " "]}return ${moved(when)}; }`,
    variants!.at(-1) === variant && at(variants![0]!.syntax, dispatcher(owner, variants!)),
  ];
}

function dispatcher(owner: ClassContext, variants: Method[]): Code {
  const { key, syntax } = variants[0]!;
  const args = owner.locals().fresh("args");
  const run = (name: string): Code => callOnThis(owner, name, syntax.isCommon, `...${args}`);

  const attempts = variants.map((variant) => {
    const tests = [...countTests(variant, `${args}.length`), variant.when && run(testName(owner, variant))];
    const result = js`return ${run(variantName(owner, variant))};`;
    return at(variant.syntax, tests.some(Boolean) ? js`if (${join(tests, " && ")}) ${result}` : result);
  });
  const inherited = owner.isDerived && key.kind !== "private" && inheritedMethod(owner, key);
  const overloads = typed(owner, () => multiOverloads(owner, variants).map((overload) => [overload, NEWLINE]));
  const head = js`${visibility(owner, key)}${staticPrefix(syntax.isCommon)}${memberKey(owner, key)}`;
  return js`${overloads}${head}(...${args}${annotation(owner, "any[]")})${annotation(owner, "any")} ${block([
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
