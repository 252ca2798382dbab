// Ways to finish the head of a class with parameters. The parser often stops far from such a gap, since it takes the
// body for whatever is missing.
import type { Report } from "../diagnostics/error.ts";
import type { Cursor } from "../parse/cursor.ts";
import type { Draft } from "./draft.ts";
import { Layout } from "./layout.ts";
import { unfinishedAt } from "./lines.ts";

/** `class A(x) ext {` and `class A(x) extends {` are both read as `class A(x) extends Object {`. */
export function* waysToFinishHeritage(
  failure: Report,
  draft: Draft,
  { tokens, parameterLists }: Cursor,
): Generator<Draft> {
  const open = [...parameterLists].findLast((index) => tokens.start(index) < failure.start);
  if (open === undefined) return;
  const index = tokens.after(open);
  const word = tokens.text(index);
  const keyword = ["extends", "implements"].find((each) => each.startsWith(word));
  if (!keyword || !tokens.continuesLine(index)) return;
  const hasRest = tokens.continuesLine(index + 1);
  if (hasRest && !tokens.is(index + 1, "{") && !tokens.is(index + 1, ":")) return;

  const caret = word === keyword ? new Layout(tokens).caretAfter(index) : tokens.end(index);
  const space = caret > tokens.end(index) ? "" : " ";
  const ending = `${keyword.slice(word.length)}${space}Object ${hasRest ? "" : "{}"}`;
  yield draft.insert(caret, ending, unfinishedAt(tokens, index));
}
