// :before, :after and :around. Each is a private method, which the runtime wraps around its target.
import { isModifier } from "../../analyze/model.ts";
import type { Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, js, quote, tallArray } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, anySelfType, typed } from "../types/syntax.ts";
import { keyAccess, memberName } from "./keys.ts";
import { callOnThis, hasStaticBody } from "./private-call.ts";

export function modifierName(owner: ClassContext, method: Method): string {
  return owner.privateName(method, method.form, method.key.text);
}

export function describeModifiers(owner: ClassContext): void {
  const modifiers = owner.model.methods.filter(isModifier).map((method) => {
    const { isCommon, node } = method.syntax;
    const details = [js`when: ${quote(method.form)}`, node.async && "async: true", js`wrap: ${wrapper(owner, method)}`];
    return at(method.syntax, memberName(owner, method.key, isCommon, ...details));
  });
  if (modifiers.length === 0) return;
  owner.spec.push(js`modifiers: ${tallArray(modifiers)}`);
  owner.features.add("modifiersFeature");
}

/** A function from an object that has the wrapped method to the method that replaces it. */
function wrapper(owner: ClassContext, method: Method): Code {
  const { form, key, syntax } = method;
  const locals = owner.locals();
  const [inner, args, passed, result] = ["inner", "args", "passed", "result"].map((base) => locals.fresh(base));
  const awaited = syntax.node.async && form !== "around" && "await ";
  const list = annotation(owner, "any[]");
  // A computed key might have another value by the time of the call.
  const keyName = key.kind === "computed" && locals.fresh("key");
  const access = keyName ? `[${keyName}]` : keyAccess(owner, key);
  const callInner = (values: Code): Code => js`${inner}${access}.apply(this, ${values})`;
  const run = (next?: Code): Code =>
    callOnThis(owner, modifierName(owner, method), hasStaticBody(owner, syntax), next, js`...${args}`);

  let statements = [js`return ${run(js`(...${passed}${list}) => ${callInner(passed)}`)};`];
  if (form === "before") statements = [js`${awaited}${run()};`, js`return ${callInner(args)};`];
  if (form === "after") {
    statements = [js`const ${result} = ${awaited}${callInner(args)};`, js`${awaited}${run()};`, js`return ${result};`];
  }
  const receiver = typed(owner, () => js`this: ${anySelfType(owner, syntax.isCommon)}, `);
  const replacement = js`${awaited && "async "}function (${receiver}...${args}${list}) ${block(statements)}`;
  return js`(${inner}${keyName && `, ${keyName}`}) => ${replacement}`;
}
