// Parsing is most of the compiler's cost, and most of a file has nothing to do with its Corinna classes. For a host
// that parses the output anyway, the inside of other functions and classes is left out of our own parse.
import { partitionPoint } from "../text/range.ts";
import type { Heads } from "./heads.ts";
import type { Patch } from "./mask.ts";
import type { Tokens } from "./tokens.ts";

/** After these, braces declare top-level names: they are a list of imports or exports, or a pattern. */
const BEFORE_NAMES = new Set(["import", "export", "type", "typeof", "const", "let", "var", "using", ","]);

/** Patches that empty each top-level pair of braces which holds none of our syntax and cannot affect the file's own scope. */
export function skimPatches(tokens: Tokens, { classes, localFields }: Heads, isModule: boolean): Patch[] {
  const needed = [...classes.map(({ body }) => body.start), ...localFields.keys()];
  // A `var` may belong to the top level, and an `await` there makes the file a module.
  for (const { index } of tokens.source.matchAll(isModule ? /\bvar\b/g : /\b(?:var|await)\b/g)) {
    if (tokens.start(tokens.indexAt(index)) === index) needed.push(index);
  }
  needed.sort((a, b) => a - b);

  const patches: Patch[] = [];
  const skim = (from: number, to: number): void => {
    for (let index = from; index < to; index = tokens.after(index)) {
      if (tokens.kind(index) !== "open") continue;
      const close = tokens.partner(index);
      const [start, end] = [tokens.end(index), tokens.start(close)];
      const next = needed[partitionPoint(needed, (offset) => offset < start - 1)] ?? Infinity;
      if (next <= end || tokens.isUnpaired(index)) continue;
      if (tokens.is(index, "{") && !BEFORE_NAMES.has(tokens.text(index - 1))) {
        // The parser gets through a comment faster than through as many spaces.
        if (end - start >= 4) patches.push({ start, end, text: `${"/*".padEnd(end - start - 2)}*/`, standIns: [] });
      } else if (tokens.is(index, "(") && tokens.is(close + 1, ";")) {
        // The arguments of a call that ends its statement. Other parentheses may be parameters that a class can see.
        skim(index + 1, close);
      }
    }
  };
  skim(0, tokens.count);
  return patches;
}
