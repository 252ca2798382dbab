// The types of a class's arguments, in TypeScript.
import { isPassedOn } from "../../analyze/call.ts";
import type { NamedArgument } from "../../plan/public-signature/plan.ts";
import { block, js, named } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { admitsUndefined, defined } from "./defined.ts";
import { inputType } from "./fields.ts";
import { parentType, roleTypes } from "./heritage.ts";
import { REPLACED, printInherited, printNamed } from "./signature-printer.ts";
import type { Notation } from "./signature-printer.ts";
import { entryArgumentType } from "./signature.ts";
import { documentation, selfType } from "./syntax.ts";
import { replaceThis } from "./this-type.ts";

/** A new one for each list of parameters, since it gives out their names. */
export function notationOf(owner: TypedClass): Notation {
  const { file } = owner;
  const locals = owner.locals();
  return {
    runtimeType: (name) => file.type(name),
    self: () => (owner.typeName ? selfType(owner, true) : "unknown"),
    parent: () => parentType(owner),
    roles: () => roleTypes(owner),
    // A constructor's parameters cannot mention `this`, so they name the class.
    typeOf: (argument) => replaceThis(file, argumentType(owner, argument), selfType(owner)),
    documentation: ({ taker }) => taker && documentation(file, taker.entry ?? taker.field.syntax),
    name: named,
    objectType: block,
    // Nobody calls a role, and each level would add depth.
    flattens: !owner.model.syntax.isRole,
    variable: (base) => locals.variable(base),
  };
}

/** The named arguments of the whole hierarchy. */
export function namedArgumentsType(owner: TypedClass): Code {
  return printNamed(notationOf(owner), owner.plan.signature.named);
}

export function inheritedArgumentsType(owner: TypedClass): Code {
  return printInherited(notationOf(owner), owner.plan.signature.named);
}

function argumentType(owner: TypedClass, argument: NamedArgument): Code {
  const { operator, refusesUndefined } = argument;
  const taker = argument.taker!;
  const { type } = taker.entry ?? taker.field.syntax;
  const input = taker.entry ? entryArgumentType(owner, taker.signature, taker.entry) : inputType(owner, taker.field);
  // A type that comes from the parent or from a schema may have `undefined` in it.
  const isBorrowed = taker.entry ? isPassedOn(owner.model, taker.signature) : !!owner.planOf(taker.field).checks?.types;
  const accepted = input === "any" && !type ? "unknown" : js`${input}${REPLACED[operator]}`;
  return defined(accepted, refusesUndefined && (type ? admitsUndefined(owner, type) : isBorrowed));
}
