// From the stack of a run-time error to a place in the source.
import { isFunction } from "@babel/types";
import { Lines, SpanMap } from "@corinna/compiler";
import type { MappedCode } from "@corinna/compiler";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Compiled } from "./translate.ts";
import { PROGRAM } from "./worker/protocol.ts";

/** Chromium writes `at f (NAME:3:5)`, and Firefox and Safari `f@NAME:3:5`. */
const FRAME = /(?:^ +at |@|\()([^\s()@]+):(\d+):(\d+)\)?$/gm;

/** Gives a function from a stack to an offset in the source. */
export function locator(compiled: Compiled, runnable: MappedCode): (stack: string) => number | undefined {
  const map = new TraceMap(runnable.map!);
  const lines = new Lines(compiled.code);
  const spans = compiled.spans && new SpanMap(compiled.spans);

  function inCompiled([, file, line, column]: RegExpMatchArray): number | undefined {
    if (file !== PROGRAM || Number(line) < 1) return undefined;
    const place = originalPositionFor(map, { line: Number(line), column: Math.max(0, Number(column) - 1) });
    return place.line === null ? undefined : lines.starts[place.line - 1]! + place.column;
  }

  /** False in a constructor, accessor or other function that the compiler wrote. */
  function isUsers(offset: number): boolean {
    const around = compiled.nodes.findLast((node) => isFunction(node) && node.start! <= offset && offset < node.end!);
    return !isFunction(around) || [offset, around.body.start!].some((each) => spans?.spanAt(each).kind !== "generated");
  }

  return (stack) => {
    const frames = [...stack.matchAll(FRAME)].map(inCompiled);
    // Where the runtime refuses an argument, the line to mend is the call, and not the class.
    const known = frames.filter((offset) => offset !== undefined);
    const offset = frames[0] ?? known.find(isUsers) ?? known[0];
    return offset === undefined || !spans ? offset : spans.sourceStart(offset);
  };
}
