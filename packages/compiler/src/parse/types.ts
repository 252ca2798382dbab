// Finds where a type ends. The parser reads the type itself later.
import * as errors from "../diagnostics/catalogue.ts";
import type { Range } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { Tokens } from "./tokens.ts";

const PREFIX_SIGNS = new Set(["|", "&", "?", "-"]);
const PREFIX_WORDS = new Set(["keyof", "typeof", "readonly", "unique", "infer", "new", "abstract", "asserts"]);

/** The index after the `<...>` that starts at `index`. */
export function afterAngles(tokens: Tokens, index: number): number {
  let depth = 0;
  do {
    if (tokens.is(index, "<")) depth++;
    else if (tokens.is(index, "<<")) depth += 2;
    else if (tokens.is(index, ">")) depth--;
    else if (tokens.kind(index) === "close" || tokens.kind(index) === "end" || endsAnyType(tokens, index)) break;
    index = tokens.after(index);
  } while (depth > 0);
  return index;
}

function endsAnyType(tokens: Tokens, index: number): boolean {
  return tokens.is(index, ";") || (tokens.is(index, "class") && !tokens.isPropertyName(index));
}

export function readTypeParameters(cursor: Cursor): Range | undefined {
  if (!cursor.is("<")) return undefined;
  const { start } = cursor.range;
  cursor.index = afterAngles(cursor.tokens, cursor.index);
  return { start, end: cursor.previousEnd };
}

/** Reads a colon and the type after it. */
export function readTypeAnnotation(cursor: Cursor): Range {
  const { tokens, dialect } = cursor;
  const colon = cursor.range;
  const { start } = tokens.range(++cursor.index);
  if (!dialect.typescript && !dialect.flow) cursor.reporter.giveUp(colon, errors.typeInJavaScript());

  // A conditional type is unfinished until its `?` and its `:` have come.
  let questions = 0;
  let colons = 0;
  for (;;) {
    skipOperand(cursor);
    const continuesLine = tokens.continuesLine(cursor.index);
    if (cursor.is("extends") && continuesLine) questions++;
    else if (cursor.is("?") && questions > 0) [questions, colons] = [questions - 1, colons + 1];
    else if (cursor.is(":") && colons > 0) colons--;
    else if (!(cursor.is("|") || cursor.is("&") || cursor.is("=>") || (cursor.is("is") && continuesLine))) break;
    cursor.index++;
  }
  return { start, end: cursor.previousEnd };
}

function skipOperand(cursor: Cursor): void {
  const { tokens } = cursor;
  while (PREFIX_SIGNS.has(tokens.text(cursor.index)) || isPrefixWord(tokens, cursor.index)) cursor.index++;
  readTypeParameters(cursor);

  const isImport = cursor.is("import");
  if (cursor.kind === "open") cursor.skipGroup();
  else if (["word", "string", "literal"].includes(cursor.kind) || cursor.is("*")) cursor.index++;
  else cursor.fail("a type", "field count: number");
  if (isImport && cursor.is("(")) cursor.skipGroup();

  for (;;) {
    const continuesLine = tokens.continuesLine(cursor.index);
    if (cursor.is(".")) cursor.index += 2;
    else if (continuesLine && cursor.is("[")) cursor.skipGroup();
    else if (continuesLine && (cursor.is("<") || cursor.is("<<"))) cursor.index = afterAngles(tokens, cursor.index);
    else return;
  }
}

function isPrefixWord(tokens: Tokens, index: number): boolean {
  const next = tokens.kind(index + 1);
  return PREFIX_WORDS.has(tokens.text(index)) && (next === "word" || next === "open" || tokens.is(index + 1, "<"));
}
