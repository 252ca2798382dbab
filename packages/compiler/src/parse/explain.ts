// Puts the stock parser's errors in the user's terms. It saw the mask, and knows nothing of Corinna.
import * as errors from "../diagnostics/catalogue.ts";
import type { Problem } from "../diagnostics/catalogue.ts";
import { likelyMeant } from "../diagnostics/spelling.ts";
import type { Cursor } from "./cursor.ts";
import { recognizeHabit } from "./habits.ts";
import { hookKeywordAt, isHookName } from "./hook.ts";
import { isUnfinished } from "./outline.ts";
import type { Tokens } from "./tokens.ts";

export interface ParserError extends SyntaxError {
  reasonCode: string;
  pos: number;
  details: { identifierName?: string };
  missingPlugin?: string | string[];
}

/** How far one explanation looks, so that many errors in a large class stay cheap. */
const MOST_TOKENS_SEARCHED = 1000;

/** `index` is the token that the parser stopped at. */
export function explain(error: ParserError, cursor: Cursor, index: number): Problem {
  const { tokens, outline } = cursor;
  const text = tokens.text(index);
  const keyword = keywordAt(tokens, outline.itemStart(outline.outermost(index)));
  const pause = [text, tokens.text(index - 1)].find((word) => word === "await" || word === "yield");
  if (pause && isInClassParameters(cursor, index) && error.reasonCode.endsWith("Parameter")) {
    return errors.awaitInConstruction(pause);
  }
  if (pause && isInHead(cursor, index)) return errors.awaitInConstruction(pause, keyword);
  if (String(error.missingPlugin).includes("typescript") && !cursor.dialect.typescript) {
    return errors.typeInJavaScript();
  }

  switch (error.reasonCode) {
    case "UnexpectedToken":
    case "MissingSemicolon":
      return recognizeHabit(cursor, index) ?? unexpected(error, cursor, index);
    case "UnterminatedRegExp":
      return recognizeHabit(cursor, index) ?? inItsOwnWords(error);
    case "InvalidPrivateFieldResolution":
      return undeclaredPrivateName(cursor, index);
    case "SuperPrivateField":
      return errors.superPrivate();
    case "ParamDupe":
      return errors.repeatedParameter(text);
    case "VarRedeclaration":
      return errors.redeclaredVariable(error.details.identifierName!);
    case "StrictDelete":
      return errors.deletedVariable();
    case "SuperNotAllowed":
      return isHookName(keyword) ? errors.superCallInHook(keyword) : inItsOwnWords(error);
    case "ArgumentsInClass":
      return keyword === "field" || keyword === "default"
        ? errors.argumentsInConstruction(keyword)
        : inItsOwnWords(error);
    default:
      return inItsOwnWords(error);
  }
}

function keywordAt(tokens: Tokens, memberStart: number): string {
  return tokens.text(hookKeywordAt(tokens, memberStart) ?? memberStart);
}

function inItsOwnWords({ message }: ParserError): Problem {
  return errors.parserError(message.replace(/ \(\d+:\d+\)$/, "").replace(/[^.?]$/, "$&."));
}

function unexpected(error: ParserError, cursor: Cursor, index: number): Problem {
  const { tokens, reporter } = cursor;
  const bracket = unpairedBracket(cursor, index);
  const found = index < tokens.count ? tokens.text(index) : undefined;
  if (bracket !== undefined && tokens.kind(bracket) === "close") {
    return errors.neverOpened(tokens.text(bracket), reporter.lineOf(tokens.range(bracket)));
  }
  if (bracket !== undefined) {
    return errors.unclosedBefore(found, tokens.text(bracket), reporter.lineOf(tokens.range(bracket)));
  }

  const wanted = /expected "(.+)"/.exec(error.message)?.[1];
  const previous = tokens.text(index - 1);
  if (error.reasonCode === "MissingSemicolon") return errors.runOn(found, previous);
  const lacksOperand = tokens.kind(index - 1) === "punctuator" && previous !== ";" && isUnfinished(tokens, index - 1);
  return !wanted && lacksOperand ? errors.missingOperand(found, previous) : errors.unexpected(found, wanted);
}

/** The bracket without a counterpart that most likely led to an error. */
function unpairedBracket({ tokens, outline, reporter }: Cursor, index: number): number | undefined {
  const { unpaired } = outline;
  if (unpaired === undefined) return undefined;
  if (tokens.kind(unpaired) === "close") return unpaired <= index + 1 ? unpaired : undefined;
  if (unpaired >= index) return undefined;
  if (!tokens.is(unpaired, "{")) return unpaired;

  // An inner block that is left open takes the brace of the one around it, which stands further left.
  const indent = (at: number): number => reporter.lines.indentAt(tokens.start(at)).length;
  for (let at = index - 1; at > unpaired; at--) {
    const close = tokens.partner(at);
    if (!tokens.is(at, "{") || tokens.continuesLine(close)) continue;
    if (close < tokens.count && indent(close) < indent(at)) return at;
  }
  return unpaired;
}

function isInClassParameters({ outline, parameterLists }: Cursor, index: number): boolean {
  while (index >= 0 && !parameterLists.has(index)) index = outline.opener(index);
  return index >= 0;
}

/** Whether the token belongs to a field, a default or the head of a hook, outside any function of its own. */
function isInHead({ tokens, outline }: Cursor, index: number): boolean {
  const outer = outline.outermost(index);
  const start = outline.itemStart(outer);
  const keyword = keywordAt(tokens, start);
  if (!outline.isInClassBody(outer) || !(isHookName(keyword) || ["field", "common", "default"].includes(keyword))) {
    return false;
  }
  const last = Math.min(index, start + MOST_TOKENS_SEARCHED);
  for (let at = start; at < last; at = tokens.after(at) > index ? at + 1 : tokens.after(at)) {
    if (["=>", "function", "method"].some((text) => tokens.is(at, text))) return false;
    if (tokens.is(at, "{") && tokens.is(at - 1, ")") && tokens.after(at) > index) return false;
  }
  return true;
}

function undeclaredPrivateName({ tokens, outline }: Cursor, index: number): Problem {
  const name = tokens.text(index).slice(1);
  const body = outline.opener(outline.outermost(index));
  const declared: string[] = [];
  const last = Math.min(tokens.partner(body), body + MOST_TOKENS_SEARCHED);
  for (let at = body + 1; at < last; at = tokens.after(at)) {
    if (tokens.kind(at) === "private" && !tokens.isPropertyName(at)) declared.push(tokens.text(at).slice(1));
    else if (tokens.is(at - 1, "field") || tokens.is(at - 1, "common")) declared.push(tokens.text(at));
  }
  const meant = likelyMeant(name, declared);
  return errors.withFix(errors.undeclaredPrivateName(name, meant), tokens.range(index), meant && `#${meant}`);
}
