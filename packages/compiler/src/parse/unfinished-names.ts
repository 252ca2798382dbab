import type { Patch } from "./mask.ts";
import type { Tokens } from "./tokens.ts";

/** Fills in the name that an editor's user has not typed yet, after `this.` or `this.#`, so that the file parses. */
export function patchUnfinishedNames(tokens: Tokens): Patch[] {
  const patches: Patch[] = [];
  for (let index = 0; index < tokens.count; index++) {
    if (!tokens.is(index, ".")) continue;
    const next = tokens.kind(index + 1);
    const end = tokens.end(index);
    if (tokens.is(index + 1, "#")) {
      patches.push({ ...tokens.range(index + 1), text: "_", standIns: [] });
    } else if (!tokens.continuesLine(index + 1) && startsStatement(tokens, index + 1)) {
      patches.push({ start: end, end, text: "_", standIns: [] });
    } else if (next !== "word" && next !== "private" && !tokens.is(index - 1, "?")) {
      patches.push({ start: end, end, text: "_", standIns: [] });
    }
  }
  return patches;
}

/** A word with another word or a literal after it cannot be the property that the dot above was waiting for. */
function startsStatement(tokens: Tokens, index: number): boolean {
  // An initializer moves away from the text after it, so its draft must end it with a semicolon, for the caret's sake.
  if (tokens.is(index, "field") || tokens.is(index, "common")) return false;
  const isKeyword = ["if", "for", "while", "switch", "try", "do", "return"].includes(tokens.text(index));
  return isKeyword || (tokens.continuesLine(index + 1) && ["word", "string"].includes(tokens.kind(index + 1)));
}
