import { codeFrameColumns } from "@babel/code-frame";
import { stripVTControlCharacters } from "node:util";
import type { Origins } from "./origins.ts";

// SWC gives positions only as text: frames drawn in ASCII or, on a terminal, in box characters.
const FRAME = /^ *(?:,-|╭─).*\n((?:.*\n)*?) *(?:`-|╰─).*$/gm;
const SOURCE_ROW = /^ *(\d+) [|│] ((?:,->|╭─▶) )?/;
const MARKER_ROW = /^ *[:·] ( *)[\^─┬▲]/;
const TAB_WIDTH = 4;

/** Redraws the frames in an error of SWC's, which show our output, over the user's text. */
export function restoreError(error: unknown, origins: Origins, filename = "<input>"): unknown {
  const { message, stack } = error as Partial<Error>;
  if (typeof message !== "string") return error;
  const restored = stripVTControlCharacters(message).replace(FRAME, (frame, rows: string) => {
    const frames = markedPositions(rows, origins).map(({ line, column }) => {
      const start = { line: line + 1, column: column + 1 };
      return `${filename}:${start.line}:${start.column}\n${codeFrameColumns(origins.source, { start })}`;
    });
    return frames.join("\n") || frame;
  });
  return Object.assign(error as Error, { message: restored, stack: stack?.replace(message, () => restored) });
}

function markedPositions(rows: string, origins: Origins): { line: number; column: number }[] {
  const positions = [];
  let line = 0;
  for (const row of rows.split("\n")) {
    const [, number, startsSpan] = SOURCE_ROW.exec(row) ?? [];
    if (number) line = Number(number) - 1;
    const text = origins.lineOfCode(line);
    const indent = MARKER_ROW.exec(row)?.[1];
    if (startsSpan) positions.push(origins.find(line, text.search(/\S|$/)));
    else if (indent !== undefined) positions.push(origins.find(line, columnAtWidth(text, indent.length)));
  }
  return positions;
}

function columnAtWidth(text: string, width: number): number {
  let column = 0;
  for (let shown = 0; shown < width && column < text.length; column++) {
    shown += text[column] === "\t" ? TAB_WIDTH - (shown % TAB_WIDTH) : 1;
  }
  return column;
}
