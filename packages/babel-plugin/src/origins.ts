// From offsets in the text that Babel parses to offsets in the user's.
import { Lines, offsetFinder, SpanMap } from "@corinna/compiler";
import type { MappedCode, Span } from "@corinna/compiler";
import { decode } from "@jridgewell/sourcemap-codec";

export interface Origins {
  /** For something that starts at the offset. */
  start(offset: number): number;
  /** For something that ends at the offset. */
  end(offset: number): number;
  /** Whether what starts at the offset is none of the user's writing. */
  isGenerated(offset: number): boolean;
}

export const UNCHANGED: Origins = { start: (offset) => offset, end: (offset) => offset, isGenerated: () => false };

/** Exact: copied text leads to itself, and generated text to the construct that it was made for. */
export function throughSpans(spans: Span[]): Origins {
  const map = new SpanMap(spans);
  return {
    start: (offset) => map.sourceStart(offset),
    end: (offset) => map.sourceEnd(offset),
    isGenerated: (offset) => map.spanAt(offset).kind === "generated",
  };
}

/** Through the source map of a step that printed `input` afresh, and then through the steps before it. */
export function throughMap({ code, map }: MappedCode, input: string, earlier: Origins): Origins {
  const [outputLines, inputLines] = [new Lines(code).starts, new Lines(input).starts];
  const [starts, inputStarts] = [[0], [0]];
  decode(map?.mappings ?? "").forEach((segments, line) => {
    for (const segment of segments) {
      if (segment.length === 1) continue;
      starts.push(outputLines[line]! + segment[0]);
      inputStarts.push(inputLines[segment[2]]! + segment[3]);
    }
  });
  const indexAt = offsetFinder(starts);

  // A map marks only some tokens. From the last mark, follow the two texts for as long as they say the same.
  const follow = (mark: number, offset: number): number => {
    let there = inputStarts[mark]!;
    for (let here = starts[mark]!; here < offset; here++) {
      if (isBlank(code, here)) continue;
      let next = there;
      while (isBlank(input, next)) next++;
      if (code[here] !== input[next] && !(code[here] === '"' && input[next] === "'")) break;
      there = next + 1;
    }
    return there;
  };
  const startInInput = (offset: number): number => {
    const mark = indexAt(offset);
    let there = follow(mark, offset);
    while (isBlank(input, there) && !isBlank(code, offset)) there++;
    return input[there] === code[offset] ? there : inputStarts[mark]!;
  };
  return {
    start: (offset) => earlier.start(startInInput(offset)),
    isGenerated: (offset) => earlier.isGenerated(startInInput(offset)),
    end: (offset) => earlier.end(follow(indexAt(offset - 1), offset)),
  };
}

function isBlank(text: string, offset: number): boolean {
  return text.charCodeAt(offset) <= 32;
}
