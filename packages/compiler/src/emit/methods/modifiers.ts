// :before, :after and :around. Each is a private method, which the runtime wraps around its target.
import { isModifier } from "../../analyze/model.ts";
import type { Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, js, quote, tallArray } from "../code/code.ts";
import { memberName } from "./keys.ts";
import { callOnThis } from "./private-call.ts";
import { annotation, anySelfType, typed } from "../types/syntax.ts";

export function modifierName(owner: ClassContext, method: Method): string {
  return owner.privateName(method, method.form, method.key.text);
}

export function describeModifiers(owner: ClassContext): void {
  const modifiers = owner.model.methods.filter(isModifier).map((method) => {
    const { isCommon, node } = method.syntax;
    const args = `...${owner.locals().fresh("args")}`;
    const receiver = typed(owner, () => js`this: ${anySelfType(owner, isCommon)}, `);
    const run = js`run(${receiver}${args}${annotation(owner, "any[]")}) { return ${callOnThis(owner, modifierName(owner, method), isCommon, args)}; }`;
    const details = [js`when: ${quote(method.form)}`, node.async && "async: true", run];
    return at(method.syntax, memberName(owner, method.key, isCommon, ...details));
  });
  if (modifiers.length === 0) return;
  owner.spec.push(js`modifiers: ${tallArray(modifiers)}`);
  owner.features.add("modifiersFeature");
}
