import type { Field } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Block, FieldSyntax } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { signatureParameters } from "../class/signature.ts";
import { at, block, call, js, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { isPrimitiveLiteral, operand } from "../expressions.ts";
import { incomingType, isTypedByInitializer, isTypedByMethod } from "../types/fields.ts";
import { annotation } from "../types/syntax.ts";
import { checked } from "./checks.ts";
import { holderOf, staticPrefix } from "./storage.ts";
import { toStored } from "./weak.ts";

/** An incoming value as it is stored, for code that runs with the field's holder as `this`. */
export function prepared(owner: ClassContext, field: Field, value: Code): Code {
  return toStored(owner, field, checked(owner, field, value, "this"));
}

/** An initializer is a method if it has statements or parameters, or if more than one place runs it. */
export function isInitializedByMethod(owner: ClassContext, field: Field): boolean {
  const { syntax, delegated } = field;
  if (owner.file.typing && isTypedByMethod(field)) return true;
  const { value } = syntax.initializer!;
  if (value.type === "BlockStatement" || syntax.signature) return true;
  return !isPrimitiveLiteral(value) && delegated.some(({ operation }) => operation?.defaults.length);
}

/** The expression that runs a field's initializer. `args` are the values for its signature. */
export function initialValue(owner: ClassContext, field: Field, args: Code[] = []): Code {
  const { value } = field.syntax.initializer!;
  if (!isInitializedByMethod(owner, field)) return moved(value);
  return call(`${holderOf(owner, field)}.${initializerName(owner, field)}`, ...args);
}

export function initializerName(owner: ClassContext, field: Field): string {
  return owner.demand(field, "init", (name) => at(field.name, initializerMethod(owner, field, name)));
}

/** The same, safe beside any operator. */
export function initialOperand(owner: ClassContext, field: Field, args: Code[]): Code {
  const code = initialValue(owner, field, args);
  return isInitializedByMethod(owner, field) ? code : operand(field.syntax.initializer!.value, code);
}

function initializerMethod(owner: ClassContext, field: Field, name: string): Code {
  const { signature, initializer } = field.syntax;
  const { value } = initializer!;
  const result = !isTypedByInitializer(field) && annotation(owner, () => incomingType(owner, field));
  const body = value.type === "BlockStatement" ? slice(value) : block([js`return ${moved(value)};`]);
  return js`${staticPrefix(field.isCommon)}${name}(${signatureParameters(owner, signature)})${result} ${body}`;
}

/** A block's final expression statement counts as returned. */
export function returnFinalExpression(file: FileContext, { initializer }: FieldSyntax): void {
  if (initializer?.value.type !== "BlockStatement") return;
  const { body, directives }: Block = initializer.value;
  // Class code is strict anyway, and a method with default parameters may not say so.
  for (const { value } of directives) if (value.value === "use strict") file.edits.wrap(ranged(value), "(", ")");
  // A block that is only a string parses as a directive.
  const last = body.findLast(({ type }) => type !== "EmptyStatement") ?? directives.at(-1);
  if (last?.type === "ExpressionStatement" || last?.type === "Directive") file.edits.wrap(ranged(last), "return ", "");
}
