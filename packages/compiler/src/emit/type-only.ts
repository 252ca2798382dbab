// Small pieces of TypeScript that only typed output has.
import type { Ranged } from "../parse/syntax.ts";
import type { TypeScriptTypes } from "./annotations.ts";
import type { ClassContext } from "./class/context.ts";
import { js, moved } from "./code/code.ts";
import type { Code } from "./code/code.ts";
import { operand } from "./expressions.ts";

type TypeText = string | ((types: TypeScriptTypes) => Code);

/** Nothing in output for an engine. */
export function typed({ types }: ClassContext, text: TypeText): Code {
  return types && (typeof text === "string" ? text : text(types));
}

export function annotation(owner: ClassContext, text: TypeText): Code {
  const type = typed(owner, text);
  return type && js`: ${type}`;
}

export function asserted(owner: ClassContext, code: Code, text: TypeText): Code {
  const type = typed(owner, text);
  return type ? js`(${code} as ${type})` : code;
}

/** Code of ours that stands where TypeScript has no type `this`, and may quote a type of the user's. */
export function withoutThis({ types }: ClassContext, code: Code): Code {
  return types?.ofClass.withoutThis(code) ?? code;
}

export function asAny(owner: ClassContext, code: Code): Code {
  return asserted(owner, code, "any");
}

export function asNever(owner: ClassContext, code: Code): Code {
  return [code, typed(owner, " as never")];
}

/** The user's expression, checked against a type. */
export function satisfying(owner: ClassContext, node: Ranged, text: TypeText): Code {
  const type = typed(owner, text);
  return type ? js`${operand(node)} satisfies ${type}` : moved(node);
}
