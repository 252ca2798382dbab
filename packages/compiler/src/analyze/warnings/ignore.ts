import type { Tokens } from "../../parse/tokens.ts";
import type { Lines } from "../../text/lines.ts";
import { partitionPoint } from "../../text/range.ts";

/** The codes may be followed by a reason. */
const DIRECTIVE = /^\/[/*]\s*corinna-ignore\s+([\w\s,]+)/;

/** Whether the line above `offset` has `// corinna-ignore CODE`. Other tools' comments may stand in between. */
export function isIgnored(code: string, offset: number, { source, comments }: Tokens, lines: Lines): boolean {
  let line = lines.lineAt(offset);
  for (let index = partitionPoint(comments, ({ end }) => end <= lines.starts[line]!) - 1; index >= 0; index--) {
    const { start, end } = comments[index]!;
    if (lines.lineAt(end) < line - 1) break;
    if (
      DIRECTIVE.exec(source.slice(start, end))?.[1]!
        .split(/[\s,]+/)
        .includes(code)
    )
      return true;
    line = lines.lineAt(start);
    if (source.slice(lines.starts[line], start).trim() !== "") break;
  }
  return false;
}
