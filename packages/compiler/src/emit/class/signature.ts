import type { Entry, Signature } from "../../parse/syntax.ts";
import { js, list, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { ClassContext } from "./context.ts";

/** A signature as ordinary parameters, so that its defaults have JavaScript's own order and scope. */
export function signatureParameters(_owner: ClassContext, signature: Signature | undefined): Code {
  if (!signature) return undefined;
  const { entries, rest } = signature;
  return list([...entries.map(parameter), rest && js`${slice(rest.local)}${rest.type && js`: ${slice(rest.type)}`}`]);
}

function parameter({ local, type, value }: Entry): Code {
  return js`${slice(local)}${type && js`: ${slice(type)}`}${value && js` = ${slice(value)}`}`;
}
