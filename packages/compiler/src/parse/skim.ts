// Parsing is most of the compiler's cost, and most of a file has nothing to do with its Corinna classes. For a host
// that parses the output anyway, the inside of other functions and classes, with their parameters, is left out of our own parse.
import { partitionPoint } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { Heads } from "./heads.ts";
import type { Patch } from "./mask.ts";
import { readTypeAnnotation, readTypeParameters } from "./types.ts";

/** After these, braces declare top-level names: they are a list of imports or exports, or a pattern. */
const BEFORE_NAMES = new Set(["import", "export", "type", "typeof", "const", "let", "var", "using", ","]);

/** Patches that empty each top-level pair of braces which holds none of our syntax and cannot affect the file's own scope. */
export function skimPatches(cursor: Cursor, { classes, localFields }: Heads, isModule: boolean): Patch[] {
  const { tokens } = cursor;
  // These read the aliases, interfaces and enums of the whole file.
  if (/:(?:checked|schema)\b/.test(tokens.source)) return [];
  const needed = [...classes.map(({ body }) => body.start), ...localFields.keys()];
  // A `var` may belong to the top level, and an `await` there makes the file a module.
  for (const { index } of tokens.source.matchAll(isModule ? /\bvar\b/g : /\b(?:var|await)\b/g)) {
    if (tokens.start(tokens.indexAt(index)) === index) needed.push(index);
  }
  needed.sort((a, b) => a - b);

  const isNeeded = (start: number, end: number): boolean =>
    (needed[partitionPoint(needed, (offset) => offset < start - 1)] ?? Infinity) <= end;

  const patches: Patch[] = [];
  // The parser gets through a comment faster than through as many spaces.
  const leaveOut = (start: number, end: number, before = ""): void => {
    const room = end - start - before.length;
    if (room >= 4) patches.push({ start, end, text: `${before}${"/*".padEnd(room - 2)}*/`, standIns: [] });
  };
  const skim = (from: number, to: number): void => {
    for (let index = from; index < to; index = tokens.after(index)) {
      const head = functionHeadAt(cursor, index);
      if (head && !isNeeded(tokens.start(head.first), tokens.end(tokens.after(head.last + 1) - 1))) {
        leaveOut(tokens.start(head.first), tokens.end(head.last), "()");
        index = head.last;
        continue;
      }
      if (tokens.kind(index) !== "open") continue;
      const close = tokens.partner(index);
      const [start, end] = [tokens.end(index), tokens.start(close)];
      if (isNeeded(start, end) || tokens.isUnpaired(index)) continue;
      if (tokens.is(index, "{") && !BEFORE_NAMES.has(tokens.text(index - 1))) {
        leaveOut(start, end);
      } else if (tokens.is(index, "(") && tokens.is(close + 1, ";")) {
        // The arguments of a call that ends its statement. Other parentheses may be parameters that a class can see.
        skim(index + 1, close);
      }
    }
  };
  skim(0, tokens.count);
  return patches;
}

/** The tokens between a function's name and its body, if `function` is at `index`. Types there are slow to parse. */
function functionHeadAt(cursor: Cursor, index: number): { first: number; last: number } | undefined {
  const { tokens } = cursor;
  if (!tokens.is(index, "function") || tokens.kind(index + 1) !== "word" || tokens.isPropertyName(index))
    return undefined;
  cursor.index = index + 2;
  readTypeParameters(cursor);
  if (!cursor.is("(")) return undefined;
  cursor.skipGroup();
  if (cursor.is(":")) readTypeAnnotation(cursor);
  return cursor.is("{") || cursor.is(";") ? { first: index + 2, last: cursor.index - 1 } : undefined;
}
