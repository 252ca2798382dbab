// Finds and replaces the paths by which a piece of JavaScript names other modules.
import type { ParserOptions } from "@babel/parser";
import type { SourceMap } from "@corinna/compiler";
import MagicString from "magic-string";
import { syntaxError } from "./lower/syntax-error.ts";
import { parseJavaScript } from "./parse-javascript.ts";
import { referencesIn } from "./references.ts";
import type { Mention, References, Specifier } from "./references.ts";
import { composeMaps } from "./source-maps.ts";
import type { JavaScript } from "./to-javascript.ts";

export type { Mention, References, Specifier };

/** Every specifier that we may change has this in it. */
const MAY_NAME_FILE = /["'`](?:\.\.?[/"'`]|#\w|corinna\/)|\.corx?\b/;

/** In source order. `syntax` is for code that has more than JavaScript in it. */
export function findSpecifiers(javaScript: JavaScript, filename: string, syntax?: ParserOptions): Specifier[] {
  return findReferences(javaScript, filename, syntax).specifiers;
}

/** The specifiers, and the other strings that seem to name a source file. */
export function findReferences(javaScript: JavaScript, filename: string, syntax?: ParserOptions): References {
  try {
    return referencesIn(parseJavaScript(javaScript, filename, syntax));
  } catch (error) {
    if (!/call stack/i.test((error as Error).message)) throw error;
    // Engines read deeper code than the parser does, and generated data names no files.
    const offset = javaScript.code.search(MAY_NAME_FILE);
    if (offset < 0) return { specifiers: [], mentions: [] };
    const message =
      "This file nests too deeply for its paths to be rewritten. Move the deep part to a file of its own.";
    throw syntaxError([{ message, offset }], javaScript, filename);
  }
}

/** The result always has a map. */
export function replaceSpecifiers(
  { code, map }: JavaScript,
  filename: string,
  replacements: [Pick<Specifier, "start" | "end">, string][],
): { code: string; map: SourceMap } {
  if (map && replacements.length === 0) return { code, map };
  const text = new MagicString(code);
  for (const [{ start, end }, replacement] of replacements) {
    text.update(start, end, replacement.replace(/["'`\\]|\$(?=\{)/g, "\\$&"));
  }
  const step = text.generateMap({ source: filename, includeContent: true, hires: "boundary" });
  return { code: text.toString(), map: composeMaps(map, step)! };
}
