// Multi methods. Each variant is a private method, and one public method picks among them.
import { labelOf } from "../../analyze/methods.ts";
import type { Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, join, js, moved, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { staticPrefix } from "../fields/storage.ts";
import { arity } from "./arity.ts";
import { keyAccess, memberKey } from "./keys.ts";
import { callOnThis } from "./private-call.ts";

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
  return [
    when && js`${prefix}${testName(owner, variant)}${slice(syntax.parameters!)} { return ${moved(when)}; }`,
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
  const inherited = owner.isDerived && key.kind !== "private" && js`super${keyAccess(owner, key)}`;
  return js`${staticPrefix(syntax.isCommon)}${memberKey(owner, key)}(...${args}) ${block([
    ...attempts,
    inherited && js`if (typeof ${inherited} === "function") return ${inherited}(...${args});`,
    js`${call(owner.helper("refuseCall"), "this", quote(labelOf(key)), args)};`,
  ])}`;
}

function countTests({ syntax }: Method, count: string): Code[] {
  const { required, declared } = arity(syntax.node.params);
  if (required === declared) return [`${count} === ${required}`];
  return [required > 0 && `${count} >= ${required}`, declared < Infinity && `${count} <= ${declared}`];
}
