import { createRequire } from "node:module";
import { sep } from "node:path";
import { builtFile } from "@corinna/host/built-files";
import { SOURCE_FILE } from "@corinna/host/extensions";
import type * as Compiler from "../entries/register/compiler.ts";
import type * as RequireEsm from "../entries/register/require-esm.ts";
import type * as TestRunner from "../entries/register/test-runner.ts";

/**
 * Loading the compiler is most of the time to start, and on Node 20 the program's own thread seldom needs it. It comes
 * by `require`, since `import` would first scan each CommonJS dependency for its exports.
 */
export const compiler: () => typeof Compiler = onDemand("register/compiler.cjs");
export const requireEsm: () => typeof RequireEsm = onDemand("register/require-esm.cjs");
export const testRunner: () => typeof TestRunner = onDemand("register/test-runner.cjs");

function onDemand<Exports>(name: string): () => Exports {
  let loaded: Exports | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(builtFile(name)) as Exports);
}

/** Whether a file is the user's to compile. Packages ship their JavaScript ready to run, and so do we. */
export function isInScope(filename: string): boolean {
  return (
    SOURCE_FILE.test(filename) &&
    !/[\\/]node_modules[\\/].*\.[cm]?js$/.test(filename) &&
    !filename.startsWith(builtFile("") + sep)
  );
}
