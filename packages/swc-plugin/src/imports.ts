import { findSpecifiers, isRelative, javaScriptName, OWN_FILE } from "@corinna/host";
import { extname } from "node:path";
import type { Options } from "./options.ts";

export function mayImportOwnFile(text: string): boolean {
  return /\.corx?["'`]/.test(text);
}

/**
 * Where the result is a file of its own, `./a.cor` becomes `./a.js`, which is what that file is compiled to.
 * Spaces after the quote make up for the shorter name, so the source map stays right.
 */
export function redirectImports(code: string, options: Options): string {
  const extension = outputExtension(options);
  if (!extension || !mayImportOwnFile(code)) return code;
  let result = "";
  let copied = 0;
  for (const { text, tail, end } of findSpecifiers({ code, map: null }, options.filename ?? "<input>")) {
    const own = isRelative(text) && OWN_FILE.exec(tail ?? text)?.[0];
    if (!own) continue;
    result += code.slice(copied, end - own.length) + (extension + code[end]).padEnd(own.length + 1);
    copied = end + 1;
  }
  return result + code.slice(copied);
}

function outputExtension({ outputPath, filename = "", jsc }: Options): string | undefined {
  const isAskedFor = (jsc as { rewriteRelativeImportExtensions?: boolean })?.rewriteRelativeImportExtensions;
  if (!outputPath) return isAskedFor ? ".js" : undefined;
  // The command gives every file the same extension if one is chosen, and otherwise .mjs to .mts, and .cjs to .cts.
  const given = extname(outputPath);
  return /^\.[cm]js$/.test(given) && given !== extname(javaScriptName(filename)) ? given : ".js";
}
