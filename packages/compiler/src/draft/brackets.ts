// Closes what is left open, where its writer will. Left alone, it would take in the rest of the file.
import * as errors from "../diagnostics/catalogue.ts";
import { CLOSERS } from "../parse/scanner.ts";
import type { Tokens } from "../parse/tokens.ts";
import type { Draft } from "./draft.ts";
import type { Layout } from "./layout.ts";
import { unfinishedAt } from "./lines.ts";

/** Mends one quote or bracket. Undefined if all are paired. */
export function mendBracket(draft: Draft, layout: Layout): Draft | undefined {
  const { tokens } = layout;
  const unpaired: number[] = [];
  for (let index = 0; index < tokens.count; index++) {
    const quote = openQuoteAt(tokens, index);
    if (quote) {
      const start = tokens.start(index);
      const end = layout.lineEnd(start);
      const isInCode = quote === "`" && /\$\{[^}]*$/.test(tokens.source.slice(start, end));
      return draft.insert(end, isInCode ? "}`" : quote, { start, end: start + 1, ...errors.quoteNeverClosed(quote) });
    }
    if (tokens.isUnpaired(index)) unpaired.push(index);
  }

  // The innermost goes first, so that what it took is free for the others.
  const open = Object.keys(CLOSERS).flatMap((bracket) => unpaired.findLast((index) => tokens.is(index, bracket)) ?? []);
  if (open.length > 0) return close(draft, layout, Math.max(...open.map((index) => leftOpen(layout, index))));
  const stray = unpaired.find((index) => tokens.kind(index) === "close");
  if (stray === undefined) return undefined;
  const closer = oneTooMany(layout, stray);
  const head = tokens.is(closer, "}") ? headWithoutBrace(layout, closer) : undefined;
  if (head !== undefined) return draft.insert(layout.caretAfter(head), " {", unfinishedAt(tokens, head));
  const range = tokens.range(closer);
  return draft.blank("removed", range, { ...range, ...errors.neverOpened(tokens.text(stray)) });
}

/** The last token of the line that the lines above a closing brace are indented under, if it could take a body. */
function headWithoutBrace(layout: Layout, closer: number): number | undefined {
  const { tokens } = layout;
  if (tokens.continuesLine(closer)) return undefined;
  const indent = layout.indentOf(closer);
  let last = closer - 1;
  while (last >= 0 && layout.indentOf(last) > indent) last = tokens.firstOnLine(last) - 1;
  return last >= 0 && last < closer - 1 && !/^[;{}]$/.test(tokens.text(last)) ? last : undefined;
}

function openQuoteAt(tokens: Tokens, index: number): string | undefined {
  if (tokens.kind(index) === "string") return isClosedString(tokens.text(index)) ? undefined : tokens.text(index)[0];
  if (tokens.kind(index) !== "open" || !tokens.is(index, "`")) return undefined;
  const closer = tokens.partner(index);
  const isClosed = tokens.is(closer, "`") && tokens.start(closer) > tokens.start(index);
  return isClosed ? undefined : "`";
}

function isClosedString(text: string): boolean {
  return text.length > 1 && text.replace(/\\[^]/g, "  ").endsWith(text[0]!);
}

/**
 * A bracket that is left open takes the closer of one around it, and so on outwards, until the outermost has none. So
 * the one to close is the last inside `unpaired` whose closer stands as far left as one of the brackets around it.
 */
function leftOpen(layout: Layout, unpaired: number): number {
  const { tokens } = layout;
  const bracket = tokens.text(unpaired);
  const around = [unpaired];
  let found = unpaired;
  for (let index = unpaired + 1; index < tokens.partner(unpaired); index++) {
    if (!tokens.is(index, bracket) || tokens.isUnpaired(index)) continue;
    while (tokens.partner(around.at(-1)!) < index) around.pop();
    const closer = tokens.partner(index);
    const indent = tokens.continuesLine(closer) ? Infinity : layout.indentOf(closer);
    const isTaken = indent < Infinity && indent < layout.indentOf(index);
    if (isTaken && around.some((outer) => layout.indentOf(outer) === indent)) found = index;
    around.push(index);
  }
  return found;
}

/** The closer goes after the last line that is indented under the opener. */
function close(draft: Draft, layout: Layout, opener: number): Draft {
  const { tokens } = layout;
  const bracket = tokens.text(opener);
  const indent = layout.indentOf(opener);
  const isInside = (index: number): boolean =>
    !["close", "end"].includes(tokens.kind(index)) && (tokens.continuesLine(index) || layout.indentOf(index) > indent);
  const holdsStatements = bracket === "{" && !/^[(,=[]$|^return$/.test(tokens.text(opener - 1));
  const endsAtSemicolon = !holdsStatements && !tokens.is(opener - 1, "for");

  let next = opener + 1;
  while (isInside(next) && !(endsAtSemicolon && tokens.is(next, ";")) && !startsBody(tokens, opener, next)) {
    next = tokens.after(next);
  }
  const cause = { ...tokens.range(opener), ...errors.neverClosed(bracket) };
  return draft.insert(layout.caretAfter(next - 1), CLOSERS[bracket]!, cause);
}

/** As in `if (a {` and `run(a {`, where no expression could go on with a brace. */
function startsBody(tokens: Tokens, opener: number, index: number): boolean {
  if (!tokens.is(opener, "(") || !tokens.is(index, "{")) return false;
  if (index === opener + 1) return !tokens.isGlued(index);
  // In a class's list, a pattern would be followed by more.
  if (tokens.is(opener - 2, "class") && tokens.is(index - 1, ","))
    return !/^[:=,]$/.test(tokens.text(tokens.after(index)));
  for (let at = opener + 1; at < index; at = tokens.after(at)) {
    if (tokens.is(at, "function") || tokens.is(at, "class")) return false;
  }
  return !tokens.expectsOperand(index - 1);
}

/** A closer too many ends its block early, so the first on a line to the right of its opener's is the one. */
function oneTooMany(layout: Layout, stray: number): number {
  const { tokens } = layout;
  for (let index = 0; index < stray; index++) {
    const opener = tokens.partner(index);
    if (!tokens.is(index, tokens.text(stray)) || tokens.continuesLine(opener + 1)) continue;
    if (layout.indentOf(tokens.firstOnLine(index)) > layout.indentOf(opener)) return index;
  }
  return stray;
}
