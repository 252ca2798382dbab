import type { ClassContext } from "../class/context.ts";
import { call, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { asAny } from "../types/syntax.ts";

/** Calls a generated private method on `this`. A static one is on the declaring class alone. */
export function callOnThis(owner: ClassContext, name: string, isCommon: boolean, ...args: Code[]): Code {
  const method = asAny(owner, `${isCommon ? owner.self : "this"}.${name}`);
  return isCommon ? call(js`${method}.call`, "this", ...args) : call(method, ...args);
}
