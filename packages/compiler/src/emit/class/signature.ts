import type { Entry, Signature } from "../../parse/syntax.ts";
import type { Body } from "../../plan/plan.ts";
import { js, list, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, typed } from "../type-only.ts";
import type { ClassContext } from "./context.ts";

/** A signature as ordinary parameters, so that its defaults have JavaScript's own order and scope. */
export function signatureParameters(owner: ClassContext, signature: Signature | undefined): Code {
  if (!signature || (signature.entries.length === 0 && !signature.rest)) return undefined;
  const { entries, rest } = signature;
  const restType = rest?.type ? slice(rest.type) : typed(owner, "Record<string, unknown>");
  const restParameter = rest && js`${slice(rest.local)}${restType && js`: ${restType}`}`;
  return list([...entries.map((entry) => parameter(owner, entry)), restParameter]);
}

function parameter(owner: ClassContext, entry: Entry): Code {
  const { local, value } = entry;
  const type = owner.types ? owner.types.ofEntry(entry) : entry.type && slice(entry.type);
  return js`${owner.jsDoc?.beforeEntry(entry)}${slice(local)}${type && js`: ${type}`}${value && js` = ${slice(value)}`}`;
}

/** The parameters of an ADJUST block or an initializer. */
export function bodyParameters(owner: ClassContext, body: Body, signature: Signature | undefined): Code {
  const newTarget =
    body.takesNewTarget && js`${owner.plan.newTarget}${annotation(owner, ({ ofClass }) => ofClass.self(true))}`;
  return list([newTarget, signatureParameters(owner, signature)]);
}
