import type { ClassContext } from "../class/context.ts";
import { call } from "../code/code.ts";
import type { Code } from "../code/code.ts";

/** Calls a generated private method on `this`. A static one is on the declaring class alone. */
export function callOnThis(owner: ClassContext, name: string, isCommon: boolean, ...args: Code[]): Code {
  return isCommon ? call(`${owner.self}.${name}.call`, "this", ...args) : call(`this.${name}`, ...args);
}
