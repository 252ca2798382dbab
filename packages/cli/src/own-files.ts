import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The path of one of our built files, wherever the package is installed. */
export function builtFile(name: string): string {
  return join(dirname(createRequire(import.meta.url).resolve("corinna/package.json")), "dist", name);
}
