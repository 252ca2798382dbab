// Nothing counts how deep a file nests. The stack runs out, and we then look for the place.
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { startsItem } from "./outline.ts";
import type { Tokens } from "./tokens.ts";

/** By its message, because under a test runner the error may come from another realm. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack|stack overflow|too much recursion/i.test((error as Error | undefined)?.message ?? "");
}

/** Runs a phase that recurses over the file, and refuses the file if the stack runs out. */
export function withinDepth<T>(tokens: Tokens, reporter: Reporter, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    reporter.giveUp(tokens.range(deepPlace(tokens)), errors.nestedTooDeeply());
  }
}

const NOTABLY_DEEP = 50;

/**
 * A token near the start of what nests deepest. A chain such as `a + b + c` nests as brackets do, so depth is taken as
 * the number of tokens since the last separator, summed over the open brackets.
 */
function deepPlace(tokens: Tokens): number {
  const open: { close: number; depth: number }[] = [];
  let depth = 0;
  let entrance = 0;
  let deepest = { depth, entrance };
  for (let index = 0; index < tokens.count; index++) {
    while (open.length > 0 && open.at(-1)!.close <= index) depth = open.pop()!.depth;
    if (tokens.is(index, ",") || startsItem(tokens, index)) depth = open.at(-1)?.depth ?? 0;
    if (++depth <= NOTABLY_DEEP) entrance = index;
    if (depth > deepest.depth) deepest = { depth, entrance };
    if (tokens.kind(index) === "open") open.push({ close: tokens.partner(index), depth });
  }
  return deepest.entrance;
}
