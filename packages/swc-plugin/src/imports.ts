// Where the result is a file of its own, `./a.cor` becomes `./a.js`, which is what that file is compiled to.
import { dialectOf } from "@corinna/compiler";
import type { CompileOptions } from "@corinna/compiler";
import { findSpecifiers, isRelative, javaScriptName, OWN_FILE } from "@corinna/host";
import { extname } from "node:path";
import type { Options } from "./options.ts";

export function mayImportOwnFile(text: string): boolean {
  return /\.corx?["'`]/.test(text);
}

export interface Redirected {
  /** For SWC to read. It is changed first, because each module format hides its imports in a way of its own. */
  code: string;
  /** For what SWC gives. Its `jsc.paths` make relative names of others, and need the real ones to do so. */
  finish(output: string): string;
}

export function redirectImports(input: string, options: Options, syntax: CompileOptions): Redirected {
  const extension = outputExtension(options);
  if (!extension || !mayImportOwnFile(input)) return { code: input, finish: (output) => output };
  // Spaces after the quote make up for the shorter name, so offsets and source maps stay right.
  const renamed = (ending: string): string => (extension + ending.at(-1)).padEnd(ending.length);

  let code = "";
  let hasOtherNames = false;
  const parser = { plugins: dialectOf(input, syntax).plugins, errorRecovery: true };
  const specifiers = findSpecifiers({ code: input, map: null }, syntax.filename!, parser);
  for (const { text, tail, end } of specifiers.toSorted((a, b) => a.end - b.end)) {
    const own = OWN_FILE.exec(tail ?? text)?.[0];
    if (own && isRelative(text)) code += input.slice(code.length, end - own.length) + renamed(own + input[end]);
    else if (own) hasOtherNames = true;
  }
  code += input.slice(code.length);

  const finish = (output: string): string =>
    output.replace(/(["'`])(\.\.?\/[^"'`\n]*)(\.corx?\1)/g, (literal, quote: string, stem: string, ending: string) =>
      code.includes(literal.slice(1, -1)) ? literal : quote + stem + renamed(ending),
    );
  return { code, finish: hasOtherNames && (options.jsc?.paths || options.jsc?.baseUrl) ? finish : (output) => output };
}

function outputExtension({ outputPath, filename = "", jsc }: Options): string | undefined {
  const isAskedFor = (jsc as { rewriteRelativeImportExtensions?: boolean })?.rewriteRelativeImportExtensions;
  if (!outputPath) return isAskedFor ? ".js" : undefined;
  // The command gives every file the same extension if one is chosen, and otherwise .mjs to .mts, and .cjs to .cts.
  const given = extname(outputPath);
  return /^\.[cm]js$/.test(given) && given !== extname(javaScriptName(filename)) ? given : ".js";
}
