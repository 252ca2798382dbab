// Node's test runner reads source maps only under --enable-source-maps. Without it, it takes a test's line, and the
// offsets of coverage, as they are in the code that ran. So that code is laid out again to lie where its source does.
import { traverseFast } from "@babel/types";
import type * as t from "@babel/types";
import { Lines } from "@corinna/compiler";
import type { JavaScript } from "@corinna/host";
import { parseJavaScript } from "@corinna/host/parse-javascript";
import { encodedMappings, presortedDecodedMap } from "@jridgewell/trace-mapping";
import type { SourceMapSegment } from "@jridgewell/trace-mapping";

/** From 0. */
export interface Position {
  line: number;
  column: number;
}

export interface LayoutSetup {
  filename: string;
  source: string;
  /** Where a token came from. It is asked in order. Undefined leaves the token out of the map. */
  originOf(position: Position): Position | undefined;
  /** Each statement starts on its source's line, unless generated lines of a template are in the way. */
  keepsLines: boolean;
  /** Each token starts at its source's offset, unless longer code is in the way. */
  keepsOffsets: boolean;
}

const NEEDS_SEMICOLON =
  /^(?:(?:Expression|Return|Throw|Break|Continue|DoWhile|Debugger)Statement|(?:Variable|Import|ExportAll)Declaration|Class\w*Property|Directive)$/;

type Token = Pick<t.Node, "start" | "end" | "loc"> & { type: string | object };

export function laidOutAsSource(code: string, setup: LayoutSetup): JavaScript {
  const { filename, source, originOf, keepsLines, keepsOffsets } = setup;
  const file = parseJavaScript({ code, map: null }, filename, { tokens: true });
  const { starts, ends } = statementsIn(file.program, code);
  const sourceLines = new Lines(source);
  const mappings: SourceMapSegment[][] = [[[0, 0, 0, 0]]];
  let [text, lineStart, previousEnd] = ["", 0, 0];
  const write = (piece: string): void => {
    for (const { 0: lineBreak, index } of piece.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
      mappings.push([]);
      lineStart = text.length + index + lineBreak.length;
    }
    text += piece;
  };

  for (const { type, start, end, loc } of file.tokens as Token[]) {
    if (typeof type === "string" || start === end || code.startsWith("#!", start!)) continue;
    const origin = originOf({ line: loc!.start.line - 1, column: loc!.start.column });
    // Only where there was white space, since more is not allowed everywhere, as in a template.
    if (start! > previousEnd || starts.has(start!)) {
      const lines = origin && keepsLines && starts.has(start!) ? origin.line + 1 - mappings.length : 0;
      const gap = lines > 0 ? "\n".repeat(lines) + " ".repeat(origin!.column) : start! > previousEnd && text ? " " : "";
      const offset = origin && keepsOffsets ? sourceLines.starts[origin.line]! + origin.column : 0;
      write(gap.padStart(offset - text.length));
    }
    const column = text.length - lineStart;
    if (text) mappings.at(-1)!.push(origin ? [column, 0, origin.line, origin.column] : [column]);
    write(code.slice(start!, end!) + (ends.has(end!) ? ";" : ""));
    previousEnd = end!;
  }
  // The module as a whole is one range of coverage, which must reach the last line.
  const last = sourceLines.positionAt(source.replace(/\r?\n$/, "").length);
  if (keepsOffsets) write("".padEnd(source.length - text.length));
  mappings.at(-1)!.push([text.length - lineStart, 0, last.line, last.column]);

  const head = { version: 3 as const, sources: [filename], sourcesContent: [source], names: [] };
  return { code: text, map: { ...head, mappings: encodedMappings(presortedDecodedMap({ ...head, mappings })) } };
}

/** Where a line may break, and where a semicolon must take the place of a line break. */
function statementsIn(program: t.Program, code: string): { starts: Set<number>; ends: Set<number> } {
  const [starts, ends, loopHeads] = [new Set<number>(), new Set<number>(), new Set<unknown>()];
  traverseFast(program, (node) => {
    const { type, start, end } = node;
    if (type.startsWith("For")) loopHeads.add("left" in node ? node.left : (node as t.ForStatement).init);
    if (/(?:Statement|Declaration)$/.test(type)) starts.add(start!);
    const isBareExport = "declaration" in node && !node.declaration?.type.endsWith("Declaration");
    if ((NEEDS_SEMICOLON.test(type) || isBareExport) && !loopHeads.has(node) && code[end! - 1] !== ";") ends.add(end!);
  });
  return { starts, ends };
}
