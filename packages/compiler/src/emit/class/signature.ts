import type { Entry, Signature } from "../../parse/syntax.ts";
import { js, list, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { entryVariableType } from "../types/signature.ts";
import type { ClassContext } from "./context.ts";

/** A signature as ordinary parameters, so that its defaults have JavaScript's own order and scope. */
export function signatureParameters(owner: ClassContext, signature: Signature | undefined): Code {
  if (!signature || (signature.entries.length === 0 && !signature.rest)) return undefined;
  const { entries, rest } = signature;
  const restType = rest?.type ? slice(rest.type) : owner.file.typing && "Record<string, unknown>";
  const restParameter = rest && js`${slice(rest.local)}${restType && js`: ${restType}`}`;
  return list([...entries.map((entry) => parameter(owner, entry)), restParameter]);
}

function parameter(owner: ClassContext, entry: Entry): Code {
  const { local, value } = entry;
  const type = owner.file.typing ? entryVariableType(owner, entry) : entry.type && slice(entry.type);
  return js`${slice(local)}${type && js`: ${type}`}${value && js` = ${slice(value)}`}`;
}
