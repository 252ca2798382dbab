import { createRequire } from "node:module";
import { dirname, join } from "node:path";

let root: string | undefined;

/** The path of one of our built files, wherever the package is installed. */
export function builtFile(name: string): string {
  root ??= dirname(createRequire(import.meta.url).resolve("corinna/package.json"));
  return join(root, "dist", name);
}
