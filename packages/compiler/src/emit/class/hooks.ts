// ADJUST, SUPERARGS, DESTRUCT and `default`, each as a method in its own place.
import { contextUsesIn } from "../../analyze/model.ts";
import type { DefaultSyntax, HookSyntax } from "../../parse/syntax.ts";
import { at, js, list, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { bodyName } from "../methods/bodies.ts";
import { annotation, typed } from "../type-only.ts";
import type { ClassContext } from "./context.ts";
import { bodyParameters, signatureParameters } from "./signature.ts";

export function emitHook(owner: ClassContext, hook: HookSyntax): Code {
  const body = owner.plan.hooks.get(hook)!;
  const name = bodyName(owner, body, hook.name, { prefix: hook.isAsync && "async " });
  if (hook.name.text === "SUPERARGS") {
    const result = annotation(owner, ({ ofClass }) => ofClass.superArgsResult());
    return js`${name}${staticHead(owner, signatureParameters(owner, hook.signature))}${result} ${slice(hook.body)}`;
  }
  for (const use of body.takesNewTarget ? contextUsesIn(owner.model, hook, "new.target") : []) {
    owner.file.edits.replace(use, owner.plan.newTarget);
  }
  return js`${name}(${bodyParameters(owner, body, hook.signature)}) ${slice(hook.body)}`;
}

export function emitDefault(owner: ClassContext, syntax: DefaultSyntax): Code {
  const result = annotation(owner, ({ ofClass }) => ofClass.defaultResult(syntax));
  const head = js`static ${owner.plan.hooks.get(syntax)!.name}${staticHead(owner)}${result}`;
  return at(syntax.name, js`${head} { return ${moved(syntax.value)}; }`);
}

/** The parameter list of a generated static method whose types may mention the class's type parameters. */
export function staticHead(owner: ClassContext, parameters?: Code): Code {
  const typeParameters = typed(owner, ({ ofClass }) => ofClass.typeParameters());
  // The extra parameter is never passed. It keeps a type parameter that nothing else mentions from being unused.
  const witness = typeParameters && typed(owner, ({ ofClass }) => js`_instance?: ${ofClass.self()}`);
  return js`${typeParameters}(${list([parameters, witness])})`;
}
