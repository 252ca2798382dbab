import { isPassedOn } from "../../analyze/call.ts";
import { hasEvidentType } from "../../analyze/expressions.ts";
import type { Entry, Signature } from "../../parse/syntax.ts";
import type { Body } from "../../plan/plan.ts";
import { js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { userType } from "../expressions.ts";
import type { TypedClass } from "./context.ts";
import { parentType } from "./heritage.ts";
import { evidentType, placeholderType } from "./literals.ts";
import { typeOfBody } from "./type-getters.ts";
import { generic, typeArguments } from "./syntax.ts";

/** The type of the entry's variable. Undefined if TypeScript infers it from the default. */
export function entryVariableType(owner: TypedClass, { type, value, isOptional }: Entry): Code {
  if (type) return isOptional && !value ? js`${userType(owner.file, type)} | undefined` : userType(owner.file, type);
  return value ? placeholderType(value) : "any";
}

/** The type of the argument. An entry that has none accepts anything, without loosening another claim on it. */
export function entryArgumentType(owner: TypedClass, signature: Signature, entry: Entry): Code {
  const { type, value } = entry;
  if (type) return userType(owner.file, type);
  if (!value && isPassedOn(owner.model, signature) && typeArguments(owner).length === 0) {
    const list = generic(owner.file.type("ParentArguments"), parentType(owner));
    return generic(owner.file.type("ItemAt"), list, String(signature.entries.indexOf(entry)));
  }
  if (!value || placeholderType(value)) return "unknown";
  if (hasEvidentType(value)) return evidentType(value);
  const body = bodyOf(owner, signature);
  const position = signature.entries.indexOf(entry) + +!!body.takesNewTarget;
  return js`${generic(owner.file.type("Remaining"), typeOfBody(owner, body), "[]")}[${String(position)}]`;
}

function bodyOf(owner: TypedClass, signature: Signature): Body {
  const { fields, adjusts, parentArguments } = owner.model;
  const field = fields.find(({ syntax }) => syntax.signature === signature);
  if (field) return owner.planOf(field).initializer!;
  const hook = [...adjusts, parentArguments.syntax].find((each) => each?.signature === signature);
  return owner.plan.hooks.get(hook!)!;
}
