// The one rule for whether code is written as CommonJS. A comment, a string, a property and a variable that the file
// declares for itself do not count.
import type { Tokens } from "./tokens.ts";

/** `exports`: by `module.exports`, `exports.a` or `export =`. `other`: only `require(...)`, `__dirname` or `__filename`. */
export type CommonJsUse = "exports" | "other" | undefined;

const WORD = /\b(?:require|exports?|__dirname|__filename)\b/g;

export function findCommonJs(tokens: Tokens): CommonJsUse {
  const used = new Set<string>();
  const declared = new Set<string>();
  for (const { 0: word, index: offset } of tokens.source.matchAll(WORD)) {
    const index = tokens.indexAt(offset);
    if (tokens.start(index) !== offset || !tokens.is(index, word)) continue;
    const follows = (...texts: string[]): boolean => texts.some((text) => tokens.is(index - 1, text));
    const precedes = (...texts: string[]): boolean => texts.some((text) => tokens.is(index + 1, text));
    if (tokens.isPropertyName(index)) {
      if (word === "exports" && tokens.is(index - 2, "module") && !tokens.isPropertyName(index - 2)) return "exports";
    } else if (word === "export") {
      if (precedes("=")) return "exports";
    } else if (follows("const", "let", "var", "function")) {
      if (!tokens.is(index - 2, "declare")) declared.add(word);
    } else if (word === "exports") {
      if (precedes(".", "[") || (follows("(") && precedes(","))) used.add(word);
    } else if (word !== "require" || (precedes("(") && !tokens.is(tokens.partner(index + 1) + 1, "{"))) used.add(word);
  }
  const free = [...used].filter((word) => !declared.has(word));
  if (free.includes("exports")) return "exports";
  return free.length > 0 ? "other" : undefined;
}
