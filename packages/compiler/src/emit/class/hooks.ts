// ADJUST, NEWARGS, SUPERARGS, DESTRUCT and `default`, each as a method in its own place.
import type { DefaultSyntax, HookSyntax } from "../../parse/syntax.ts";
import { at, js, list, moved, object, quote, slice, tallArray } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { callOnThis } from "../methods/private-call.ts";
import type { ClassContext } from "./context.ts";
import { signatureParameters } from "./signature.ts";

export function hookName(owner: ClassContext, hook: HookSyntax): string {
  return owner.privateName(hook, hook.name.text === "SUPERARGS" ? "superArgs" : hook.name.text.toLowerCase());
}

export function emitHook(owner: ClassContext, hook: HookSyntax): Code {
  // Public, so that it is inherited and `super.NEWARGS` reaches it.
  if (hook.name.text === "NEWARGS") return js`static ${slice(hook.name)}${slice(hook.head!)} ${slice(hook.body)}`;
  const prefix = hook.name.text === "SUPERARGS" && "static ";
  return js`${prefix}${hookName(owner, hook)}(${signatureParameters(owner, hook.signature)}) ${slice(hook.body)}`;
}

function defaultName(owner: ClassContext, syntax: DefaultSyntax): string {
  return owner.privateName(syntax, "default", syntax.name.text);
}

export function emitDefault(owner: ClassContext, syntax: DefaultSyntax): Code {
  return js`static ${defaultName(owner, syntax)}() { return ${moved(syntax.value)}; }`;
}

export function describeHooks(owner: ClassContext): void {
  const { newArgs, superArgs, defaults, destructs } = owner.model;
  owner.spec.push(newArgs && "newArgs: true", superArgs && "superArgs: true");

  if (defaults.length > 0) {
    const described = defaults.map(({ syntax, isFixed }) => {
      const value = js`value() { return ${callOnThis(owner, defaultName(owner, syntax), true)}; }`;
      return at(syntax, object([js`name: ${quote(syntax.name.text)}`, isFixed && "fixed: true", value]));
    });
    owner.spec.push(js`defaults: ${tallArray(described)}`);
    owner.features.add("defaultsFeature");
  }
  if (destructs.length > 0) {
    const instance = owner.locals().fresh("instance");
    const blocks = destructs.map((hook) => at(hook.name, js`(${instance}) => ${instance}.${hookName(owner, hook)}()`));
    owner.spec.push(js`destruct: [${list(blocks)}]`);
    owner.features.add("destructFeature");
  }
}
