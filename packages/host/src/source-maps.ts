import type { SourceMap } from "@corinna/compiler";
import remapping from "@jridgewell/remapping";
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

/** A map as any tool gives it: an object, or its JSON. */
export type AnySourceMap = string | { mappings: string; sources: readonly (string | null)[] };

/**
 * One map for several steps over one file, given in the order in which they ran. Steps without a map changed nothing.
 * The result has the first step's sources.
 */
export function composeMaps(...steps: (AnySourceMap | null | undefined)[]): SourceMap | null {
  const maps = steps.filter((map) => map != null).map((map) => (typeof map === "string" ? JSON.parse(map) : map));
  if (maps.length < 2) return maps[0] ?? null;
  return { ...remapping(maps.toReversed(), () => null) } as SourceMap;
}

/** The line is from 1, and the column from 0. */
export interface Place {
  line: number;
  column: number;
}

/** Where a place in some output came from. Without a map, the output is its source. */
export function originalPlace(map: AnySourceMap | null | undefined, place: Place): Place {
  if (!map) return place;
  const trace = new TraceMap(map as SourceMap | string);
  const before = originalPositionFor(trace, place);
  const { line, column } = before.line ? before : originalPositionFor(trace, { ...place, bias: LEAST_UPPER_BOUND });
  return { line: line ?? 1, column: column ?? 0 };
}

/** The comment that carries a map inside its file. */
export function inlineMapComment(map: object): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  // In two parts, so that tools do not take this line for our own map.
  return "//# source" + `MappingURL=data:application/json;charset=utf-8;base64,${data}`;
}
