import { createRequire } from "node:module";
import { sep } from "node:path";
import { SOURCE_FILE } from "@corinna/host/extensions";
import type * as Compiler from "../entries/register/compiler.ts";
import { builtFile } from "../own-files.ts";

let loaded: typeof Compiler | undefined;

/**
 * Loading the compiler is most of the time to start, and on Node 20 the program's own thread seldom needs it. It comes
 * by `require`, since `import` would first scan each CommonJS dependency for its exports.
 */
export function compiler(): typeof Compiler {
  return (loaded ??= createRequire(import.meta.url)(builtFile("register/compiler.cjs")));
}

/** Whether a file is the user's to compile. Packages ship their JavaScript ready to run, and so do we. */
export function isInScope(filename: string): boolean {
  return (
    SOURCE_FILE.test(filename) &&
    !/[\\/]node_modules[\\/].*\.[cm]?js$/.test(filename) &&
    !filename.startsWith(builtFile("") + sep)
  );
}
