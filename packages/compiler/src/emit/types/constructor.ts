// The types of a generated constructor.
import { hasEvidentType, isFunctionExpression, isPlaceholder } from "../../analyze/expressions.ts";
import { js, object, propertyKey, quote, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { notationOf } from "./arguments.ts";
import type { TypedClass } from "./context.ts";
import { incomingType } from "./fields.ts";
import { overloadParameters, publicParameters } from "./new-args.ts";
import { printForNew } from "./signature-printer.ts";
import { replaceThis } from "./this-type.ts";

export function constructorHeads(owner: TypedClass): Code[] {
  const { parameters } = owner.plan.signature;
  if (owner.heritage.isMixin) return ["constructor(...args: any[]);"];
  if (parameters.kind === "body" && parameters.overloads.length > 0) {
    return parameters.overloads.map((overload) => js`constructor${overloadParameters(owner, overload)};`);
  }
  // TypeScript finds a parent's long overloads incompatible with the two parameters of the implementation.
  return [
    js`${unchecked("constructor")}(${printForNew(notationOf(owner), owner.plan.signature, publicParameters(owner))});`,
  ];
}

/**
 * The signature has checked the arguments. As `never`, they leave only the initializers to be checked against the
 * fields, or to give them their types. Undefined if no default needs either.
 */
export function argumentsType(owner: TypedClass): Code {
  const { variables, defaultedInPattern } = owner.plan.construction!;
  const hasDefaultToCheck = owner.model.fields.some((field) => {
    const { type, initializer } = field.syntax;
    if (owner.planOf(field).start !== "constructor" || !initializer || field.paramNames.length === 0) return false;
    return (
      type || owner.planOf(field).checks || !(hasEvidentType(initializer.value) || isPlaceholder(initializer.value))
    );
  });
  if (!hasDefaultToCheck) return undefined;
  // A function takes the types of its parameters from what it is the default of, and `new Set()` its type argument.
  const inContext = [...defaultedInPattern].filter((field) => {
    const { type, initializer } = field.syntax;
    const { value } = initializer!;
    return (
      (isFunctionExpression(value) && !owner.planOf(field).infersOwnType) || (type && value.type === "NewExpression")
    );
  });
  const typed = new Map(
    inContext.map((field) => [field.paramNames[0]!.text, replaceThis(owner.file, incomingType(owner, field), "any")]),
  );
  if (typed.size === 0) return `Record<${[...variables.keys()].map(quote).join(" | ")}, never>`;
  return object([...variables.keys()].map((name) => js`${propertyKey(name)}: ${typed.get(name) ?? "never"}`));
}
