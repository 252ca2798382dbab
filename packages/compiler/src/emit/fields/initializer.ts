import type { Field } from "../../analyze/model.ts";
import { newTargetsIn } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Block } from "../../parse/syntax.ts";
import type { Body } from "../../plan/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { bodyParameters } from "../class/signature.ts";
import { at, block, call, js, literalKey, moved, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
import { bodyName, callBody } from "../methods/bodies.ts";
import { annotation, typed } from "../type-only.ts";
import { checked } from "./checks.ts";
import { holderOf } from "./storage.ts";
import { toStored } from "./weak.ts";

/** An incoming value as it is stored, for code that runs with the field's holder as `this`. */
export function prepared(owner: ClassContext, field: Field, value: Code): Code {
  return toStored(owner, field, checked(owner, field, value, receiverOf(owner, field)));
}

/** Common data that is not lazy starts in a static initializer. */
function receiverOf({ plan }: ClassContext, field: Field): string {
  return field.isCommon && !field.isLazy ? plan.self.early : "this";
}

/** The expression that runs a field's initializer. `args` are the values for its signature. */
export function initialValue(owner: ClassContext, field: Field, newTarget?: string, args: Code[] = []): Code {
  const { initializer } = owner.planOf(field);
  if (!initializer) return writtenValue(owner, field);
  const values = [
    initializer.takesNewTarget && [newTarget ?? owner.file.undefined, typed(owner, " as never")],
    ...args,
  ];
  return initializer.detachedFrom
    ? callBody(owner, initializer, receiverOf(owner, field), ...values)
    : call(`${holderOf(owner, field)}.${initializer.name}`, ...values);
}

/** The same in the constructor, safe beside any operator. */
export function initialOperand(owner: ClassContext, field: Field, args: Code[]): Code {
  const code = initialValue(owner, field, "new.target", args);
  const { initializer, functionName } = owner.planOf(field);
  return initializer || functionName ? code : operand(field.syntax.initializer!.value, code);
}

/** Only a declaration names a function, and a property of an object literal is one. */
function writtenValue(owner: ClassContext, field: Field): Code {
  const value = moved(field.syntax.initializer!.value);
  const { functionName } = owner.planOf(field);
  if (functionName === undefined) return value;
  const holder = js`{ ${owner.jsDoc?.beforeFunctionValue(field)}${literalKey(functionName)}: ${value} }`;
  const type = typed(owner, (types) => types.ofField(field).initializer());
  return js`${type ? js`(${holder} satisfies Record<string, ${type}>)` : holder}[${quote(functionName)}]`;
}

export function initializerMethod(owner: ClassContext, field: Field, body: Body): Code {
  const { signature, initializer } = field.syntax;
  const { value } = initializer!;
  const result = annotation(owner, (types) => types.ofField(field).initializer());
  const statements =
    value.type === "BlockStatement" ? slice(value) : block([js`return ${writtenValue(owner, field)};`]);
  const name = body.detachedFrom
    ? bodyName(owner, body, field.name, { isReferred: true })
    : [body.isStatic && "static ", body.name];
  return at(
    field.name,
    js`${owner.jsDoc?.beforeInitializerMethod(field)}${name}(${bodyParameters(owner, body, signature)})${result} ${statements}`,
  );
}

/** The edits inside the initializer that all the names of a declaration share. */
export function editInitializer(owner: ClassContext, field: Field): void {
  const { edits } = owner.file;
  const { initializer, start } = owner.planOf(field);
  // A native initializer has no `new.target`.
  const newTarget = initializer ? owner.plan.newTarget : start === "declaration" && "this.constructor";
  if (newTarget) for (const use of newTargetsIn(owner.model, field)) edits.replace(use, newTarget);

  const value = field.syntax.initializer?.value;
  if (initializer && value?.type === "BlockStatement") returnFinalValue(owner, value);
}

/** Makes a field's block the body of a function. */
export function returnFinalValue({ file: { edits } }: ClassContext, { body, directives }: Block): void {
  // Class code is strict anyway, and a method with default parameters may not say so.
  for (const directive of directives)
    if (directive.value.value === "use strict") edits.wrap(ranged(directive.value), "(", ")");
  // A final expression counts as returned. A block that is only a string parses as a directive.
  const last = body.findLast(({ type }) => type !== "EmptyStatement") ?? directives.at(-1);
  if (last?.type === "ExpressionStatement" || last?.type === "Directive") edits.wrap(ranged(last), "return ", "");
}
