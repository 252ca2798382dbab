// Runs the stock parser on the masked text, and puts its errors in the user's terms.
import { parse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import { ATTRIBUTES } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import type { Problem } from "../diagnostics/catalogue.ts";
import { GiveUp } from "../diagnostics/reporter.ts";
import { contains } from "../text/range.ts";
import { isColonAndWord } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import type { Heads } from "./heads.ts";
import type { MaskedText } from "./mask.ts";
import type { ClassSyntax } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";

interface ParserError extends SyntaxError {
  reasonCode: string;
  pos: number;
}

const OPTIONS: ParserOptions = {
  errorRecovery: true,
  attachComment: false,
  // So that a node's range can be moved without losing its parentheses.
  createParenthesizedExpressions: true,
  allowUndeclaredExports: true,
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
};

/** Whether these are allowed is for the user's own tools to say. */
const LEFT_TO_HOST = new Set(["UnsupportedParameterDecorator", "DecoratorExportClass", "UnsupportedImportPhase"]);

const PERL_BLOCKS = new Map([
  ["BUILD", "ADJUST"],
  ["BUILDARGS", "NEWARGS (...args)"],
  ["DEMOLISH", "DESTRUCT"],
  ["DESTROY", "DESTRUCT"],
]);

export function parseMasked(cursor: Cursor, masked: MaskedText, heads: Heads, asModule: boolean): t.Program {
  const { tokens } = cursor;
  const report = (error: ParserError): void => {
    const offset = Math.min(error.pos - masked.shiftAt(error.pos), tokens.source.length);
    // The semicolon is missed after one token, but it is the next one that does not fit.
    const index = tokens.indexAt(offset);
    const start = error.reasonCode === "MissingSemicolon" ? tokens.start(index) : offset;
    const range = { start, end: tokens.start(index) === start ? tokens.end(index) : start };
    const owner = heads.classes.findLast(({ body }) => contains(body, range));
    // Analysis reports a private name that is declared twice, and knows which repeats are fine.
    const isRepeatedName = owner && error.reasonCode === "PrivateNameRedeclaration";
    if (LEFT_TO_HOST.has(error.reasonCode) || isRepeatedName) return;
    cursor.reporter.report(range, explain(error, tokens, index, owner));
  };

  try {
    const sourceType = asModule ? "module" : "script";
    const file = parse(masked.text, { ...OPTIONS, sourceType, plugins: cursor.dialect.plugins });
    for (const error of file.errors ?? []) report(error as unknown as ParserError);
    return file.program;
  } catch (error) {
    if (!(error instanceof SyntaxError && "reasonCode" in error)) throw error;
    report(error as ParserError);
    throw new GiveUp();
  }
}

function explain(error: ParserError, tokens: Tokens, index: number, owner: ClassSyntax | undefined): Problem {
  const word = tokens.text(index);
  if (owner && isColonAndWord(tokens, index) && ATTRIBUTES.has(tokens.text(index + 1))) {
    if (isAfterInitializer(tokens, index)) return errors.attributeAfterInitializer(tokens.text(index + 1));
    if (tokens.is(index - 1, ")")) return errors.expected('"method" before the name', "method name() :override {}");
  }
  if (owner && isAtTopOf(owner, tokens, index)) {
    const previous = tokens.text(index - 1);
    if (word === "{" && PERL_BLOCKS.has(previous)) return errors.perlBlock(previous, PERL_BLOCKS.get(previous)!);
    if (word === "{" && (!tokens.continuesLine(index) || "{};".includes(previous))) return errors.bareBlock();
  }
  const pause = [word, tokens.text(index - 1)].find((text) => text === "await" || text === "yield");
  if (owner && pause && isInFieldHead(owner, tokens, index)) return errors.awaitInConstruction(pause);
  return errors.parserError(error.message.replace(/\.? \(\d+:\d+\)$/, "."));
}

/** The tokens at the top level of a class body, up to `index`, each standing for the group that it opens. */
function topLevelUpTo(owner: ClassSyntax, tokens: Tokens, index: number): number[] {
  const found: number[] = [];
  for (let at = tokens.indexAt(owner.body.start) + 1; at <= index; at = tokens.after(at)) found.push(at);
  return found;
}

function isAtTopOf(owner: ClassSyntax, tokens: Tokens, index: number): boolean {
  return topLevelUpTo(owner, tokens, index).at(-1) === index;
}

function isAfterInitializer(tokens: Tokens, index: number): boolean {
  for (let at = index - 1; at > 0 && tokens.kind(at) !== "open" && !tokens.is(at, ";"); at--) {
    if (tokens.text(at).endsWith("=")) return true;
    if (tokens.kind(at) === "close") at = tokens.partner(at);
    if (!tokens.continuesLine(at)) return false;
  }
  return false;
}

/** Whether the token belongs to a field or default, outside any function of its own. */
function isInFieldHead(owner: ClassSyntax, tokens: Tokens, index: number): boolean {
  const member = owner.members.findLast(({ start }) => start <= tokens.start(index));
  if (member?.kind !== "field" && member?.kind !== "default") return false;
  return topLevelUpTo(owner, tokens, index)
    .filter((at) => tokens.start(at) > member.start)
    .every((at) => ![";", "=>", "{"].some((text) => tokens.is(at, text)));
}
