import { encode } from "@jridgewell/sourcemap-codec";
import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { Lines, isLineBreak } from "../../text/lines.ts";
import type { Printed } from "./printer.ts";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

function isWordChar(char: number): boolean {
  return (
    (char >= 97 && char <= 122) ||
    (char >= 65 && char <= 90) ||
    (char >= 48 && char <= 57) ||
    char === 95 ||
    char === 36 ||
    (char > 160 && char !== 0xfeff && char !== 0x3000 && (char < 0x2000 || char > 0x205f))
  );
}

/** Maps each token of copied text, so that a later tool's map can be composed with this one and lose nothing. */
export function toSourceMap({ code, spans }: Printed, source: string, filename = "input.cor"): SourceMap {
  const sourceLines = new Lines(source);
  let segments: SourceMapSegment[] = [];
  const mappings = [segments];
  let lineStart = 0;

  for (const { kind, start, end, sourceStart } of spans) {
    const isCopied = kind === "copied";
    let { line, column } = sourceLines.positionAt(sourceStart);
    let needsSegment = true;
    let wasWord = false;
    for (let offset = start; offset < end; offset++) {
      const char = code.charCodeAt(offset);
      if (isLineBreak(char) && !(char === 13 && code.charCodeAt(offset + 1) === 10)) {
        mappings.push((segments = []));
        lineStart = offset + 1;
        needsSegment = true;
        if (isCopied) {
          line++;
          column = 0;
        }
        continue;
      }
      const isWord = isWordChar(char);
      if (needsSegment || (isCopied && char > 32 && !(isWord && wasWord))) {
        segments.push([offset - lineStart, 0, line, column]);
      }
      needsSegment = false;
      wasWord = isWord;
      if (isCopied) column++;
    }
  }
  return { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings: encode(mappings) };
}
