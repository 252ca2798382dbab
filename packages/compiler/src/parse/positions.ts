// The list of a `NEWARGS` with no body. It holds only names, so the stock parser never sees it.
import * as errors from "../diagnostics/catalogue.ts";
import type { Cursor } from "./cursor.ts";
import type { PositionsSyntax } from "./syntax.ts";

const EXAMPLE = "NEWARGS (url, { ... });";

type Positions = Pick<PositionsSyntax, "kind" | "list" | "names" | "options" | "rest">;

/** `open` is the index of the list's parenthesis. The cursor is left after the list. */
export function readPositions(cursor: Cursor, open: number): Positions {
  const { tokens, reporter } = cursor;
  const close = tokens.partner(open);
  const positions: Positions = { kind: "positions", list: tokens.range(open, close), names: [] };

  cursor.index = open + 1;
  while (cursor.index < close) {
    const last = positions.options ?? positions.rest;
    if (last) reporter.giveUp(cursor.range, errors.positionAfterLast(positions.options ? "{ ... }" : "A rest"));
    readPosition(cursor, positions);
    if (["?", ":", "=", "??=", "||="].some((sign) => cursor.is(sign))) {
      reporter.giveUp(cursor.range, errors.positionIsOnlyAName());
    }
    if (cursor.index < close && !cursor.eat(",")) cursor.fail("a comma", EXAMPLE);
  }
  cursor.index = close + 1;
  if (cursor.is(":")) reporter.giveUp(cursor.range, errors.positionIsOnlyAName());
  return positions;
}

function readPosition(cursor: Cursor, positions: Positions): void {
  const { tokens, index } = cursor;
  if (cursor.is("{")) {
    const isEllipsis = tokens.is(index + 1, "...") && tokens.partner(index) === index + 2;
    if (!isEllipsis) cursor.fail('"{ ... }", with only the dots', EXAMPLE);
    positions.options = cursor.skipGroup();
    return;
  }
  const isRest = cursor.eat("...");
  const what = cursor.is(":") ? "a name with no colon" : "an argument's name";
  const name = cursor.eatName("word", "string") ?? cursor.fail(what, EXAMPLE);
  if (positions.names.some(({ text }) => text === name.text)) {
    cursor.reporter.report(name, errors.repeatedParameter(name.text));
  }
  if (isRest) positions.rest = { start: tokens.start(index), end: name.end, name };
  else positions.names.push(name);
}
