import { statSync } from "node:fs";
import { extname, join } from "node:path";
import { EXTENSIONS, javaScriptName } from "@corinna/host";

const IMPLIED = EXTENSIONS.filter((extension) => javaScriptName(extension) === ".js");

/** The file that a path in an import means: `x.js` may be x.cor or x.ts, and so may `x`, or it may be x/index.cor. */
export function findSource(path: string): string | undefined {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  const compiledTo =
    extension === ".jsx" ? [".corx", ".tsx"] : EXTENSIONS.filter((each) => javaScriptName(each) === extension);
  return [
    path,
    ...compiledTo.map((each) => stem + each),
    ...IMPLIED.map((each) => path + each),
    ...IMPLIED.map((each) => join(path, `index${each}`)),
  ].find(isFile);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // Part of the path is a file, or is out of reach.
    return false;
  }
}
