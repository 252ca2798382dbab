import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeProject } from "../../../../test/support/index.js";

/** Programs that must compile, and lines that must not. A comment ends each of those with the code and the text at the error. */
export const TYPED_PROJECT = fileURLToPath(new URL("project", import.meta.url));

export function makeTypedProject(options) {
  return makeProject({ packages: ["typescript", "zod"], ...options });
}

/** What the comments in a file expect, as `file(line,column): code`. */
export function expectedErrors(name, text) {
  return text.split("\n").flatMap((line, index) => {
    const [, code, place] = /\/\/ (TS\d+) (.+)$/.exec(line) ?? [];
    if (!code) return [];
    const word = place.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    const column = line.search(new RegExp(`(?<![\\w#])${word}(?!\\w)`));
    return [`${name}(${index + 1},${column + 1}): ${code}`];
  });
}

export function expectedInTypedProject() {
  return readdirSync(TYPED_PROJECT).flatMap((name) =>
    expectedErrors(name, readFileSync(join(TYPED_PROJECT, name), "utf8")),
  );
}

export function reportedErrors(output) {
  return [...output.matchAll(/^(?:(\S+\(\d+,\d+\)): )?error (\w+)/gm)].map(([, place, code]) => `${place}: ${code}`);
}
