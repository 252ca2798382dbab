// What Node's test runner needs of a compiled file, in order to report on the user's own.
import { isMethod, traverseFast } from "@babel/types";
import { Lines, mayHaveCorinnaSyntax, SpanMap, translate } from "@corinna/compiler";
import type { Emitted } from "@corinna/compiler";
import { compileOptionsFor, generatedNodes, lower, parseOutput } from "@corinna/host";
import type { JavaScript } from "@corinna/host";
import type { LowerOptions } from "@corinna/host/lower/options";
import { TraceMap, traceSegment } from "@jridgewell/trace-mapping";
import { laidOutAsSource } from "./source-layout.ts";
import type { Position } from "./source-layout.ts";

export function forTestRunner(
  source: string,
  compiled: JavaScript,
  options: LowerOptions,
  { hasTests, isMeasured }: { hasTests: boolean; isMeasured: boolean },
): JavaScript {
  const { filename, format } = options;
  // Lines only where they are needed: Node 20 misplaces coverage by one character for each.
  const setup = { filename, source, keepsLines: hasTests, keepsOffsets: isMeasured };
  const emitted =
    isMeasured &&
    mayHaveCorinnaSyntax(source) &&
    translate(source, compileOptionsFor({ filename, sourceType: format }));
  if (!emitted) return laidOutAsSource(compiled.code, { ...setup, originOf: tracer(compiled) });

  const lowered = lower({ code: emitted.code, map: null }, options);
  const [toEmitted, toSource] = [tracer(lowered), usersOwn(emitted, source, filename)];
  const originOf = (position: Position): Position | undefined => {
    const between = toEmitted(position);
    return between && toSource(between);
  };
  return laidOutAsSource(lowered.code, { ...setup, originOf });
}

function tracer({ map }: JavaScript): (position: Position) => Position | undefined {
  if (!map) return (position) => position;
  const trace = new TraceMap(map);
  return ({ line, column }) => {
    const [, , sourceLine, sourceColumn] = traceSegment(trace, line, column) ?? [];
    return sourceLine === undefined ? undefined : { line: sourceLine, column: sourceColumn! };
  };
}

/** Leads from the compiler's output to the source, and nowhere from generated code, which coverage then leaves out. */
function usersOwn({ code, spans }: Emitted, source: string, filename: string): (at: Position) => Position | undefined {
  const [origins, output, lines] = [new SpanMap(spans), new Lines(code), new Lines(source)];
  const isGenerated = (offset: number): boolean => origins.spanAt(offset).kind === "generated";
  const program = parseOutput(code, { filename });
  const generated = new Set(generatedNodes(program, isGenerated));
  const starts = new Set([...generated].map(({ start }) => start));
  // A method with our name and the user's body, such as an ADJUST block, is the user's.
  const usersMethods = new Set<unknown>();
  traverseFast(program, (node) => {
    if (isMethod(node) && !generated.has(node)) usersMethods.add(node.start).add(node.key.start);
  });

  let isInOurs = false;
  return ({ line, column }) => {
    const offset = output.starts[line]! + column;
    isInOurs = !usersMethods.has(offset) && (starts.has(offset) || (isInOurs && isGenerated(offset)));
    return isInOurs ? undefined : lines.positionAt(origins.sourceStart(offset));
  };
}
