// The examples in the manual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.js";

export const readPage = (page) => readFileSync(join(ROOT, "docs", page), "utf8");

/** A page's `ts` blocks. A `json` block directly before one holds its options. */
export function examplesOf(page) {
  const text = readPage(page);
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)];
  return blocks.flatMap(({ 1: language, 2: source, index }, place) => {
    if (language !== "ts") return [];
    const before = blocks[place - 1];
    const options =
      before?.[1] === "json" && before.index + before[0].length + 2 === index ? JSON.parse(before[2]) : {};
    return { line: text.slice(0, index).split("\n").length, source, options };
  });
}

/** Turns the claims in an example's comments into assertions. */
export function withAssertions(source) {
  return source
    .replace(/^(.+); \/\/ => (.+)$/gm, "assert.deepStrictEqual($1, $2);")
    .replace(/^(.+) \/\/ error$/gm, "assert.throws(() => { $1 });")
    .replace(/^(.+) \/\/ throws (\w+)(?:: (.+))?$/gm, (_, statement, code, message) => {
      return `assert.throws(() => { ${statement} }, ${JSON.stringify({ code, message })});`;
    });
}
