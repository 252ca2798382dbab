// Ways to get past a line that does not parse, the likeliest first. Each is a guess, which the caller tests by parsing.
import * as errors from "../diagnostics/catalogue.ts";
import type { Report } from "../diagnostics/error.ts";
import type { Cursor } from "../parse/cursor.ts";
import type { Dialect } from "../parse/dialect.ts";
import { isUnfinished } from "../parse/outline.ts";
import type { Tokens } from "../parse/tokens.ts";
import type { Draft } from "./draft.ts";
import { Layout } from "./layout.ts";

const NAME = "_";

/** Stands where a value is still missing, and fits any type. */
export function anyValue({ typescript }: Dialect): string {
  return typescript ? "(0 as any)" : "undefined";
}

/** Drafts with something added where the user may have stopped typing. */
export function* waysToFinish(failure: Report, draft: Draft, cursor: Cursor): Generator<Draft> {
  const { tokens, dialect, outline, parameterLists } = cursor;
  const layout = new Layout(tokens);
  const index = tokens.indexAt(failure.start);
  const value = anyValue(dialect);
  // An unfinished line runs on into the next, so the parser often stops only there.
  for (const last of new Set([tokens.firstOnLine(index) - 1, index - 1, index, tokens.lastOnLine(index)])) {
    if (last < 0 || last >= tokens.count || !endsPhrase(tokens, last)) continue;
    const endings = endingsAfter(tokens, last, value, outline.isInClassBody(last));
    const isInList = parameterLists.has(outline.opener(last));
    for (const ending of isInList && /^[,<]$/.test(tokens.text(last)) ? [" any>", ...endings] : endings) {
      const isGlued = ending.startsWith(NAME) && tokens.is(last, ":");
      yield draft.insert(isGlued ? tokens.end(last) : layout.caretAfter(last), ending, unfinishedAt(tokens, last));
    }
  }
}

/** Drafts without the end of the failure's line or of the one above, or without the whole line. */
export function* waysToLeaveOut(failure: Report, draft: Draft, cursor: Cursor): Generator<Draft> {
  const { tokens, outline } = cursor;
  const index = tokens.indexAt(failure.start);
  for (const at of [index, tokens.firstOnLine(index) - 1]) {
    if (at < 0 || at >= tokens.count) continue;
    const [lineStart, last] = [tokens.firstOnLine(at), tokens.lastOnLine(at)];
    const outer = outline.outermost(at);
    // The type checker could not read on past a broken head of ours, but it can past a broken statement.
    const isMember = outline.isInClassBody(outer) && outer >= lineStart;
    for (const first of new Set(isMember ? [outer, outer - 1, outer - 2, outline.itemStart(outer)] : [lineStart])) {
      if (first < lineStart || !isBalanced(tokens, first, last)) continue;
      const cause = at === index ? failure : unfinishedAt(tokens, last);
      yield draft.blank(isMember ? "removed" : "skipped", tokens.range(first, last), cause);
    }
  }
}

export function unfinishedAt(tokens: Tokens, last: number): Report {
  return { ...tokens.range(last), ...errors.unfinished(tokens.text(last)) };
}

function endsPhrase(tokens: Tokens, index: number): boolean {
  const next = index + 1;
  if (tokens.is(index, ";") || tokens.is(index, "}")) return false;
  if (tokens.kind(index) === "open") return tokens.partner(index) === next;
  // In a head, what follows the gap may be there already.
  const isGap = isUnfinished(tokens, index) && (tokens.is(next, ":") || tokens.is(next, "{"));
  return !tokens.continuesLine(next) || tokens.kind(next) === "close" || isGap || /^[;,=]$/.test(tokens.text(next));
}

function endingsAfter(tokens: Tokens, last: number, value: string, isMember: boolean): string[] {
  const space = tokens.source[tokens.end(last)] === " " ? "" : " ";
  const spaced = (...endings: string[]): string[] => endings.map((ending) => space + ending);
  if (tokens.is(last, ".")) return [";", ","];
  if (tokens.is(last, "...") || /^(?:const|let|var)$/.test(tokens.text(last))) return spaced(NAME);
  if (tokens.is(last, ":")) {
    // An entry that was required would be missed by every caller.
    if (/^[(,]$/.test(tokens.text(last - 1))) return [`${NAME}?`];
    return [...(tokens.isGlued(last) ? [] : [NAME]), ...spaced(value, "any", "any {}")];
  }
  if (tokens.is(last, ",") && isMember) return spaced("any>", NAME);
  if (tokens.is(last, "<") && isMember) return spaced("any>", value);
  if (isUnfinished(tokens, last)) return spaced(value, "any", `${value} : ${value}`);
  return isMember ? spaced("{}", `= ${value}`, ">", "() {}") : spaced("{}", ",", `: ${value}`, `=> ${value}`);
}

function isBalanced(tokens: Tokens, first: number, last: number): boolean {
  for (let index = first; index <= last; index++) {
    if (tokens.partner(index) < first || tokens.partner(index) > last) return false;
  }
  return true;
}
