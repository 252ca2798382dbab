// With `module.resolveFully`, SWC turns `./a` into `./a.js` if it finds the file. It does not look for ours.
import { isFile, OWN_EXTENSIONS } from "@corinna/host";
import { dirname, resolve } from "node:path";
import type { Options } from "./options.ts";

const RELATIVE_IMPORT = /(?<=\b(?:from|import|require)\s*\(?\s*)(["'])(\.\.?(?:\/[^"'\n]*)?)\1/g;

export function resolvesFully({ module }: Options): boolean {
  return !!module && "resolveFully" in module && !!module.resolveFully;
}

/** Completes the imports that SWC's output still has without an extension. */
export function completeImports(output: string, options: Options): string {
  const { filename, module } = options;
  if (!filename || !resolvesFully(options)) return output;
  const extension = (module as { outFileExtension?: string }).outFileExtension ?? "js";
  const isOwn = (stem: string): boolean => OWN_EXTENSIONS.some((own) => isFile(resolve(dirname(filename), stem + own)));
  return output.replace(RELATIVE_IMPORT, (literal, quote: string, name: string) => {
    const stem = [name, `${name.replace(/\/$/, "")}/index`].find(isOwn);
    return stem ? `${quote}${stem}.${extension}${quote}` : literal;
  });
}
