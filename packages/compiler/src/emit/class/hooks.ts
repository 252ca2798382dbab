// ADJUST, NEWARGS, SUPERARGS, DESTRUCT and `default`, each as a method in its own place.
import type { DefaultSyntax, HookSyntax } from "../../parse/syntax.ts";
import { at, js, lines, list, moved, named, object, quote, slice, tallArray, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { callOnThis } from "../methods/private-call.ts";
import { inheritedArgumentsType, mentionsTypeParameters, namedArgumentsType } from "../types/arguments.ts";
import { parentType } from "../types/heritage.ts";
import { typeOfPrivate } from "../types/phantoms.ts";
import {
  annotation,
  generic,
  instanceParameter,
  quotedName,
  redeclaredTypeParameters,
  staticHead,
  typeArguments,
} from "../types/syntax.ts";
import type { ClassContext } from "./context.ts";
import { signatureParameters } from "./signature.ts";

export function hookName(owner: ClassContext, hook: HookSyntax): string {
  return owner.privateName(hook, hook.name.text.toLowerCase().replace("args", "Args"));
}

export function emitHook(owner: ClassContext, hook: HookSyntax): Code {
  if (hook.name.text === "NEWARGS") return emitNewArgs(owner, hook);
  const parameters = signatureParameters(owner, hook.signature);
  const name = named(hook.name, hookName(owner, hook));
  if (hook.name.text !== "SUPERARGS") return js`${name}(${parameters}) ${slice(hook.body)}`;

  const result = annotation(owner, () => generic(owner.file.type("ParentArguments"), parentType(owner)));
  return js`static ${name}${staticHead(owner, parameters)}${result} ${slice(hook.body)}`;
}

/** Public, so that it is inherited and `super.NEWARGS` reaches it. */
function emitNewArgs(owner: ClassContext, hook: HookSyntax): Code {
  if (!owner.file.typing) return js`static ${slice(hook.name)}${slice(hook.head!)} ${slice(hook.body)}`;
  const name = hookName(owner, hook);
  const typeParameters = mentionsTypeParameters(owner) && redeclaredTypeParameters(owner);
  const isAnnotated = owner.file.source[hook.head!.end - 1] !== ")";
  const isExact = !isAnnotated && !owner.isDerived && (typeParameters || typeArguments(owner).length === 0);
  const result = isExact && js`: ${namedArgumentsType(owner)}`;
  const replaceable = generic(owner.file.type("Replaceable"), typeOfPrivate(owner, name, true));
  return lines([
    js`static ${named(hook.name, name)}${typeParameters}${slice(hook.head!)}${result} ${slice(hook.body)}`,
    unchecked(js`static get NEWARGS(): ${replaceable} { return ${owner.self}.${name} as never; }`),
  ]);
}

function defaultName(owner: ClassContext, syntax: DefaultSyntax): string {
  return owner.privateName(syntax, "default", syntax.name.text);
}

export function emitDefault(owner: ClassContext, syntax: DefaultSyntax): Code {
  const type = (): Code =>
    generic(owner.file.type("ArgumentType"), inheritedArgumentsType(owner), quotedName(syntax.name, owner.file));
  const head = js`static ${defaultName(owner, syntax)}${staticHead(owner)}${annotation(owner, type)}`;
  return at(syntax.name, js`${head} { return ${moved(syntax.value)}; }`);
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
    const blocks = destructs.map((hook) =>
      at(hook.name, js`(${instanceParameter(owner, instance)}) => ${instance}.${hookName(owner, hook)}()`),
    );
    owner.spec.push(js`destruct: [${list(blocks)}]`);
    owner.features.add("destructFeature");
  }
}
