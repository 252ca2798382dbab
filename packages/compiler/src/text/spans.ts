import { contains, partitionPoint } from "./range.ts";
import type { Range } from "./range.ts";

/** A stretch of the output and the source that it stands for. The spans of an output cover it, in order. */
export interface Span {
  /**
   * `copied`: the same text on both sides. `name`: one name in two spellings. `generated`: ours, with the construct
   * that it was made for as its source. `link`: in output for editors, a copy that serves only renaming.
   */
  kind: "copied" | "name" | "generated" | "link";
  start: number;
  end: number;
  sourceStart: number;
  sourceEnd: number;
}

/** The way back from offsets in an output to offsets in its source. */
export class SpanMap {
  readonly #spans: Span[];
  readonly #indexAt: (offset: number) => number;

  constructor(spans: Span[]) {
    this.#spans = spans;
    this.#indexAt = offsetFinder(spans.map(({ start }) => start));
  }

  /** The span that holds the character at `offset`, or the nearest if that is outside the output. */
  spanAt(offset: number): Span {
    return this.#spans[this.#indexAt(offset)]!;
  }

  /** The span of the user's own text that holds all of a range. An empty range may lie at its end. */
  copiedSpanAround(range: Range): Span | undefined {
    const spans = [this.spanAt(range.start), this.spanAt(range.start - 1)];
    return spans.find((span) => span.kind === "copied" && contains(span, range));
  }

  /** Where something that starts at `offset` starts in the source. */
  sourceStart(offset: number): number {
    const { kind, start, sourceStart } = this.spanAt(offset);
    return kind === "copied" ? sourceStart + offset - start : sourceStart;
  }

  /** Where something that ends at `offset` ends in the source. */
  sourceEnd(offset: number): number {
    const { kind, start, sourceStart, sourceEnd } = this.spanAt(offset - 1);
    return kind === "copied" ? sourceStart + offset - start : sourceEnd;
  }
}

/** Finds the last of some rising offsets that is not past a given one. A walk mostly asks for the same again. */
export function offsetFinder(starts: number[]): (offset: number) => number {
  let last = 0;
  const search = (offset: number): number => Math.max(0, partitionPoint(starts, (start) => start <= offset) - 1);
  return (offset) => {
    const isSame = starts[last]! <= offset && offset < (starts[last + 1] ?? Infinity);
    return isSame ? last : (last = search(offset));
  };
}
