// Tells Corinna's members from ordinary ones, among the tokens at the top level of a class body.
import * as errors from "../diagnostics/catalogue.ts";
import type { Cursor } from "./cursor.ts";
import { readDefault } from "./default.ts";
import { readField } from "./field.ts";
import { hookKeywordAt, isHookName, readHook } from "./hook.ts";
import type { HeadMask } from "./mask.ts";
import { readMethod } from "./method.ts";
import { isUnfinished } from "./outline.ts";
import type { MemberSyntax } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";
import { readTrust } from "./trust.ts";
import { afterAngles } from "./types.ts";

export type MemberReader = (cursor: Cursor, mask: HeadMask) => MemberSyntax;

/** Words that continue an expression or a type, so that `field in x` can be standard syntax. */
export const INFIX_WORDS: ReadonlySet<string> = new Set(
  "in instanceof of as satisfies extends implements is".split(" "),
);
const METHOD_PREFIXES = new Set(["common", "multi", "async"]);
const MODIFIERS: ReadonlySet<string> = new Set(
  "static public private protected readonly override abstract declare accessor".split(" "),
);

/** The reader for the Corinna member that starts at the cursor, if one does. */
export function memberReaderAt(cursor: Cursor, isDecorated: boolean): MemberReader | undefined {
  const { tokens, index } = cursor;
  if (cursor.kind !== "word") return undefined;
  const followsMember = isDecorated || ["{", "}", ";"].some((text) => tokens.is(index - 1, text));
  if (!followsMember && tokens.continuesLine(index)) return undefined;

  const reader = readerFor(tokens, index);
  // Two words in a row are never standard syntax. Other shapes could be the tail of the line above.
  const isCertain = tokens.kind(index + 1) === "word" && !INFIX_WORDS.has(tokens.text(index + 1));
  const followsOptionalField = tokens.is(index - 1, "?") && cursor.claimed.has(index - 1);
  if (!followsMember && !followsOptionalField && !isCertain && isUnfinished(tokens, index - 1)) return undefined;
  return reader ?? (hasStrayModifier(tokens, index) ? refuseModifier : undefined);
}

function readerFor(tokens: Tokens, index: number): MemberReader | undefined {
  const word = tokens.text(index);
  if (hookKeywordAt(tokens, index) !== undefined) return readHook;
  if (startsMethod(tokens, index)) return readMethod;
  if (!isNameOnLine(tokens, index + 1)) return undefined;
  if (word === "common" && tokens.is(index + 1, "field") && isNameOnLine(tokens, index + 2)) return refuseModifier;
  if (word === "field" || word === "common") return hasWordBeforeName(tokens, index) ? refuseWordBeforeName : readField;
  if (word === "multi") return readMethod;
  if (word === "default") return readDefault;
  return word === "trust" ? readTrust : undefined;
}

function isNameOnLine(tokens: Tokens, index: number): boolean {
  return tokens.continuesLine(index) && ["word", "private", "string"].includes(tokens.kind(index));
}

function startsMethod(tokens: Tokens, index: number): boolean {
  while (METHOD_PREFIXES.has(tokens.text(index)) && tokens.continuesLine(index + 1)) index++;
  if (!tokens.is(index, "method") || !tokens.continuesLine(index + 1)) return false;
  const isSpecialKey = tokens.is(index + 1, "*") || tokens.is(index + 1, "[") || tokens.kind(index + 1) === "literal";
  return isSpecialKey || isNameOnLine(tokens, index + 1);
}

function hasStrayModifier(tokens: Tokens, index: number): boolean {
  if (tokens.is(index, "async")) return isHookName(tokens.text(index + 1)) && readerFor(tokens, index + 1) === readHook;
  let next = index;
  while (MODIFIERS.has(tokens.text(next)) && tokens.continuesLine(next + 1)) next++;
  const reader = next > index ? readerFor(tokens, next) : undefined;
  // `static NEWARGS() {}` is standard syntax, and is what the compiler itself emits.
  const keyword = reader === readHook ? hookKeywordAt(tokens, next)! : undefined;
  const isStandard = keyword !== undefined && tokens.is(keyword + 1, "(") && !tokens.is(keyword + 2, ":");
  return reader !== undefined && !isStandard;
}

function hasWordBeforeName(tokens: Tokens, index: number): boolean {
  const word = tokens.text(index + 1);
  return isNameOnLine(tokens, index + 2) && (MODIFIERS.has(word) || ["async", "get", "set"].includes(word));
}

function refuseWordBeforeName({ tokens, index, reporter }: Cursor): never {
  const [keyword, word] = [tokens.text(index), tokens.text(index + 1)];
  let fix = word === "static" ? "common name" : `${keyword} name`;
  if (word === "async") fix = `${keyword === "common" ? "common " : ""}async method name()`;
  else if (word === "get" || word === "set") fix = `${keyword === "common" ? "static " : ""}${word} name()`;
  else if (word === "public" || word === "readonly") fix += ` :${word}`;
  else if (word === "override") fix += " :reader :override";
  return reporter.giveUp(tokens.range(index, index + 1), errors.wrongKeywords(`${keyword} ${word}`, fix));
}

function refuseModifier(cursor: Cursor): never {
  const { tokens, index } = cursor;
  if (cursor.is("async")) {
    cursor.reporter.giveUp(cursor.range, errors.awaitInConstruction("async", tokens.text(index + 1)));
  }
  let keyword = index + 1;
  while (MODIFIERS.has(tokens.text(keyword))) keyword++;
  const range = tokens.range(index, keyword);
  const found = tokens.source.slice(range.start, range.end);
  const word = tokens.text(keyword);

  let fix = isHookName(word) ? `${word} { ... }` : `${word} name`;
  if (/static|common/.test(found) && !isHookName(word)) fix = word === "method" ? "common method name" : "common name";
  else if (word === "method" && found.includes("override")) fix = "method name() :override";
  else if (word === "method" && found.includes("protected")) fix = "method #name() :trusted";
  else if (word === "method" && found.includes("abstract")) fix = "method name();";
  else if (word === "method" && found.includes("private")) fix = "method #name";
  if (word === "field" || word === "common") {
    for (const attribute of ["public", "readonly"]) if (found.includes(attribute)) fix += ` :${attribute}`;
    if (found.includes("protected")) fix += " :reader(:trusted)";
  }
  cursor.reporter.giveUp(range, errors.wrongKeywords(found, fix));
}

/** The index after the decorator that starts at `index`. */
export function afterDecorator(tokens: Tokens, index: number): number {
  index = tokens.after(index + 1);
  for (;;) {
    if (tokens.is(index, ".")) index += 2;
    else if (tokens.is(index, "<")) index = afterAngles(tokens, index);
    else if (tokens.is(index, "(")) index = tokens.after(index);
    else return index;
  }
}
