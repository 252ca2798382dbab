import type { Entry, Signature } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { hookName } from "../class/hooks.ts";
import { js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { initializerName } from "../fields/initializer.ts";
import { evidentType, placeholderType } from "./literals.ts";
import { typeOfPrivate } from "./phantoms.ts";
import { generic, userType } from "./syntax.ts";

/** The type of the entry's variable. Undefined if TypeScript infers it from the default. */
export function entryVariableType(owner: ClassContext, { type, value, isOptional }: Entry): Code {
  if (type) return isOptional && !value ? js`${userType(owner.file, type)} | undefined` : userType(owner.file, type);
  return value ? placeholderType(value) : "any";
}

/** The type of the argument. An entry that has none accepts anything, without loosening another claim on it. */
export function entryArgumentType(owner: ClassContext, signature: Signature, entry: Entry): Code {
  const { type, value } = entry;
  if (type) return userType(owner.file, type);
  if (!value || placeholderType(value)) return "unknown";
  const parameters = (): Code => generic(owner.file.type("Remaining"), methodType(owner, signature), "[]");
  return evidentType(value) || js`${parameters()}[${String(signature.entries.indexOf(entry))}]`;
}

function methodType(owner: ClassContext, signature: Signature): Code {
  const { fields, adjusts, superArgs } = owner.model;
  const field = fields.find(({ syntax }) => syntax.signature === signature);
  if (field) return typeOfPrivate(owner, initializerName(owner, field), false);
  const hook = adjusts.find((each) => each.signature === signature) ?? superArgs!;
  return typeOfPrivate(owner, hookName(owner, hook), hook === superArgs);
}
