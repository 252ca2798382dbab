// For steps that change TypeScript before Oxc reads it.
import type * as t from "@babel/types";
import type { MappedCode } from "@corinna/compiler";
import type MagicString from "magic-string";
import { parseOutput } from "../parse-javascript.ts";
import { composeMaps } from "../source-maps.ts";

/** The next parser reports what is wrong. */
export function parseIfValid(code: string, filename: string): t.Program | undefined {
  // Only the older grammar has `@a().b`, and only the newer `export @a class`.
  for (const parserPlugins of [undefined, ["decorators-legacy" as const]]) {
    try {
      return parseOutput(code, { filename, parserPlugins });
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The result's map goes on from the input's. */
export function withEdits(input: MappedCode, text: MagicString, filename: string): MappedCode {
  if (!text.hasChanged()) return input;
  const step = text.generateMap({ source: filename, includeContent: true, hires: "boundary" });
  return { code: text.toString(), map: composeMaps(input.map, step) };
}
