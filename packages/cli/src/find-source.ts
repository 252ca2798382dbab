import { extname } from "node:path";
import { EXTENSIONS, javaScriptName } from "@corinna/host/extensions";

/** What a path without an extension may mean. */
export const IMPLIED: string[] = EXTENSIONS.filter((extension) => javaScriptName(extension) === ".js");

/** The extensions of the sources that an import may name by this one. */
function compiledTo(extension: string): string[] {
  return extension === ".jsx" ? [".corx", ".tsx"] : EXTENSIONS.filter((each) => javaScriptName(each) === extension);
}

/** The files that a path in an import may mean, in order: `x.js` may be x.cor or x.ts, and so may `x`. */
export function candidatesFor(path: string): string[] {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  if (/[\\/]$/.test(path)) return [];
  return [path, ...compiledTo(extension).map((each) => stem + each), ...IMPLIED.map((each) => path + each)];
}
