// The named arguments of a method.
import type { Method } from "../../analyze/model.ts";
import { isModifier } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import { isEntryRequired } from "../../plan/claims.ts";
import { js, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { userType } from "../expressions.ts";
import { REPLACED, objectType } from "./arguments.ts";
import type { TypedClass } from "./context.ts";
import { heldType } from "./fields.ts";
import { evidentType } from "./literals.ts";
import { documentation } from "./syntax.ts";

/** `isForCaller` adds the values that a `??=` or `||=` replaces. */
export function namedParametersType(owner: TypedClass, method: Method, isForCaller: boolean): Code {
  const { entries, rest } = method.syntax.signature!;
  const properties = entries.map((entry) => ({
    name: isForCaller ? entry.name : { text: entry.name.text, start: 0, end: 0 },
    type: js`${entryType(owner, entry)}${isForCaller && REPLACED[entry.operator ?? "="]}`,
    isRequired: isEntryRequired(entry),
    doc: isForCaller && documentation(owner.file, entry),
  }));
  const others = rest?.type ? slice(rest.type) : (rest || isModifier(method)) && "Record<string, unknown>";
  if (properties.length === 0) return others;
  return js`${objectType(properties)}${others && js` & ${others}`}`;
}

/** A type cannot mention the default, so only a literal or a field gives one. */
function entryType(owner: TypedClass, { type, value }: Entry): Code {
  if (type) return userType(owner.file, type);
  const field = owner.plan.uses.find(({ node }) => node === value)?.field;
  return field?.kind === "field" ? js`(${heldType(owner, field)})` : (value && evidentType(value)) || "any";
}
