import * as errors from "../diagnostics/catalogue.ts";
import { isVariableName } from "../text/identifiers.ts";
import type { Range } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { HeadMask } from "./mask.ts";
import type { DefaultOperator, Entry, Expression, MethodNode, Signature } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";
import { readTypeAnnotation } from "./types.ts";

const EXAMPLE = "(:name, :size = 1, ...rest)";

/**
 * Reads a signature and masks it as a parameter list. The caller starts the method that it belongs to, and passes
 * that method's parameters to `receiveSignature`.
 */
export function readSignature(cursor: Cursor, mask: HeadMask): Signature {
  const open = cursor.index;
  const group = cursor.skipGroup();
  const close = cursor.index - 1;
  cursor.index = open + 1;
  return Object.assign(readEntries(cursor, mask.write("("), close), group);
}

/** The index of the first named entry among a method's parameters, if it has any. */
export function firstEntryIn(tokens: Tokens, open: number): number | undefined {
  for (let index = open + 1; index < tokens.partner(open); index = tokens.after(index)) {
    if (tokens.is(index, ":") && (index === open + 1 || tokens.is(index - 1, ","))) return index;
  }
  return undefined;
}

/** Reads from the cursor to past the parenthesis at `close`. */
export function readEntries(cursor: Cursor, mask: HeadMask, close: number): Signature {
  const { start, end } = cursor.tokens.range(cursor.index, close - 1);
  const signature: Signature = { start, end, entries: [], parameters: [] };
  while (cursor.index < close) {
    if (signature.rest) cursor.fail("nothing more after the rest", EXAMPLE);
    if (signature.entries.length > 0) mask.write(",");
    if (cursor.is("...")) signature.rest = readRest(cursor, mask);
    else signature.entries.push(readEntry(cursor, mask, close));
    if (cursor.index < close && !cursor.eat(",")) cursor.fail("a comma", EXAMPLE);
  }
  mask.write(")");
  cursor.index = close + 1;
  return signature;
}

function readRest(cursor: Cursor, mask: HeadMask): Signature["rest"] {
  const { start } = cursor.range;
  cursor.index++;
  const local = cursor.eatName("word") ?? cursor.fail("a name", EXAMPLE);
  mask.keep({ start, end: local.end });
  const type = readType(cursor, mask);
  return { start, end: cursor.previousEnd, local, type };
}

function readEntry(cursor: Cursor, mask: HeadMask, close: number): Entry {
  const { start } = cursor.range;
  if (!cursor.eat(":")) cursor.fail("a colon before the argument's name", EXAMPLE);
  const isQuoted = cursor.kind === "string";
  const name = cursor.eatName("word", "string") ?? cursor.fail("an argument's name", EXAMPLE);
  const local = cursor.eat("as") ? (cursor.eatName("word") ?? cursor.fail("a name", "(:size as given)")) : name;
  if (local === name && (isQuoted || !isVariableName(name.text))) {
    cursor.reporter.giveUp(name, errors.entryNeedsLocal(cursor.tokens.text(cursor.index - 1)));
  }
  mask.keep(local);
  const isOptional = cursor.eat("?");
  const type = readType(cursor, mask);

  const operator = eatDefaultOperator(cursor);
  if (operator) {
    const value = cursor.range;
    if (isEntryEnd(cursor, close)) cursor.fail("a default", EXAMPLE);
    while (!isEntryEnd(cursor, close)) cursor.index = cursor.tokens.after(cursor.index);
    mask.write("=").keep({ start: value.start, end: cursor.previousEnd });
  }
  return { start, end: cursor.previousEnd, name, local, isOptional, type, operator };
}

function readType(cursor: Cursor, mask: HeadMask): Range | undefined {
  if (!cursor.is(":")) return undefined;
  const type = readTypeAnnotation(cursor);
  mask.write(":").keep(type);
  return type;
}

export function eatDefaultOperator(cursor: Cursor): DefaultOperator | undefined {
  return (["=", "??=", "||="] as const).find((operator) => cursor.eat(operator));
}

/** A comma inside `f<A, B>()` is followed by neither a colon nor a rest, so this needs no grammar of expressions. */
function isEntryEnd({ tokens, index }: Cursor, close: number): boolean {
  if (index >= close) return true;
  return tokens.is(index, ",") && (index + 1 === close || tokens.is(index + 1, ":") || tokens.is(index + 1, "..."));
}

export function receiveSignature(cursor: Cursor, signature: Signature, parameters: MethodNode["params"]): void {
  signature.parameters = parameters as Signature["parameters"];
  const locals = [...signature.entries, ...(signature.rest ? [signature.rest] : [])];
  signature.parameters.forEach((parameter, index) => {
    // A default swallowed this one, because its colon is missing.
    if (parameter.type !== "RestElement" && parameter.start !== locals[index]?.local.start) {
      cursor.reporter.giveUp(parameter, errors.expected("a colon before the argument's name", EXAMPLE));
    }
    if (parameter.type === "AssignmentPattern") signature.entries[index]!.value = parameter.right as Expression;
  });
}
