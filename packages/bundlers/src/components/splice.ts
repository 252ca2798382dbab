import type { Emitted, Range, Span } from "@corinna/compiler";

export type Output = Pick<Emitted, "code" | "spans">;

export interface Replacement extends Range {
  /** Text stands for whatever it replaces or follows. An output has spans of its own. */
  with: string | Output;
}

/** Replaces ranges of an output, which must not overlap, and keeps its spans true. */
export function splice({ code, spans }: Output, replacements: Replacement[]): Output {
  const result: Output = { code: "", spans: [] };
  const append = (text: string, parts: Span[], from: number): void => {
    const shift = result.code.length - from;
    for (const part of parts) result.spans.push({ ...part, start: part.start + shift, end: part.end + shift });
    result.code += text;
  };
  const keep = (from: number, to: number): void => {
    const parts = spans.filter(({ start, end }) => start < to && end > from).map((span) => clip(span, from, to));
    if (from < to) append(code.slice(from, to), parts, from);
  };

  let kept = 0;
  for (const { start, end, with: next } of replacements.toSorted((a, b) => a.start - b.start)) {
    keep(kept, start);
    kept = end;
    if (typeof next !== "string") append(next.code, next.spans, 0);
    else if (next) append(next, [{ ...result.spans.at(-1)!, kind: "generated", start: 0, end: next.length }], 0);
  }
  keep(kept, code.length);
  return result;
}

function clip(span: Span, from: number, to: number): Span {
  const [start, end] = [Math.max(span.start, from), Math.min(span.end, to)];
  if (span.kind !== "copied") return { ...span, start, end };
  const shift = span.sourceStart - span.start;
  return { ...span, start, end, sourceStart: start + shift, sourceEnd: end + shift };
}
