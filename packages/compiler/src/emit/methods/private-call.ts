import type { MethodSyntax } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { call, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { asAny } from "../types/syntax.ts";

/** Calls a generated private method on `this`. A static one is on the declaring class alone. */
export function callOnThis(owner: ClassContext, name: string, isStatic: boolean, ...args: Code[]): Code {
  const method = asAny(owner, `${isStatic ? owner.self : "this"}.${name}`);
  return isStatic ? call(js`${method}.call`, "this", ...args) : call(method, ...args);
}

/**
 * Whether the body of a modifier or variant becomes a static method. An instance gets its private methods only when
 * `super()` returns, and a parent's construction may call the public method before that. But `super`, a decorator
 * and the type checker would each notice the difference.
 */
export function hasStaticBody({ file }: ClassContext, { isCommon, decorators, start, end }: MethodSyntax): boolean {
  return isCommon || (!file.typing && decorators.length === 0 && !/\bsuper\b/.test(file.source.slice(start, end)));
}
