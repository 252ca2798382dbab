import { CompileError, parseFile } from "@corinna/compiler";
import type { FileSyntax, Range } from "@corinna/compiler";
import type { Rule } from "eslint";
import type { StandIn } from "../stand-in/index.ts";

type Change = Range & { text: string };

/** A fix to the stand-in as a fix to the source, if what it changes is one stretch of the user's text. */
export function mapFix(fix: Rule.Fix, standIn: StandIn, file: FileSyntax): Rule.Fix | undefined {
  // It removes the byte-order mark.
  if (fix.range[0] < 0) return fix;
  const { start, end, text } = narrow({ start: fix.range[0], end: fix.range[1], text: fix.text }, standIn);
  // After a head, it belongs behind the attributes that the stand-in lacks.
  if (start === end && text === ";" && standIn.spanAt(start).kind !== "copied") {
    return ifStillParses(file, standIn.sourceStart(start), standIn.sourceStart(start), text);
  }
  const span = standIn.copiedSpanAround({ start, end });
  if (!span) return undefined;
  const shift = span.sourceStart - span.start;
  if (span.start < start && end < span.end) return { range: [start + shift, end + shift], text };
  // Beside a head, what suits the stand-in may not suit the real thing.
  return ifStillParses(file, start + shift, end + shift, text);
}

/** Rules widen a fix to keep other fixes away, and write back what they took in. That may be text of ours. */
function narrow({ start, end, text }: Change, standIn: StandIn): Change {
  const first = standIn.spanAt(start);
  if (first.kind === "copied" && end <= first.end) return { start, end, text };
  const isPadded = end === standIn.spanAt(first.end).end && standIn.isPadding(first.end);
  if (isPadded && text === "") return { start, end: first.end, text };

  let [from, to] = [0, text.length];
  while (start < end && from < to && standIn.text[start] === text[from]) [start, from] = [start + 1, from + 1];
  while (start < end && from < to && standIn.text[end - 1] === text[to - 1]) [end, to] = [end - 1, to - 1];
  return { start, end, text: text.slice(from, to) };
}

function ifStillParses(file: FileSyntax, start: number, end: number, text: string): Rule.Fix | undefined {
  const { source, dialect } = file;
  const options = { filename: dialect.typescript ? "input.ts" : "input.js", parserPlugins: dialect.plugins };
  try {
    const fixed = parseFile(source.slice(0, start) + text + source.slice(end), options);
    return fixed && countMembers(fixed) === countMembers(file) ? { range: [start, end], text } : undefined;
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

function countMembers({ classes }: FileSyntax): number {
  return classes.reduce((count, syntax) => count + syntax.members.length + syntax.ordinaryMembers.length, 0);
}
