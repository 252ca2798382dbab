import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { OWN_EXTENSIONS, OWN_FILE, SOURCE_FILE, VERSION } from "@corinna/host";
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { refuseUncalled } from "../uncalled.ts";

// This code is built to the top of dist/.
const LOADER = fileURLToPath(new URL("webpack/loader.cjs", import.meta.url));

/** The part of a compiler that webpack and Rspack share. */
export interface Compiler {
  options: {
    module: { rules: unknown[] };
    resolve: { extensions?: string[] };
  };
}

export interface CompilerPlugin {
  name: string;
  apply(compiler: Compiler): void;
}

/**
 * A plain loader rather than unplugin's, whose options hold functions: thread-loader could not pass them on, and a
 * persistent cache could not see them change.
 */
export function compilerPlugin(options: Options = {}): CompilerPlugin {
  // webpack takes a bare function for a plugin, and calls it with the compiler.
  if ("webpack" in Object(options)) refuseUncalled();
  checkOptions(options);
  // The ident is part of each module's name in the cache.
  const hash = createHash("sha256").update(JSON.stringify([VERSION, options]));
  const ident = `corinna-${hash.digest("hex").slice(0, 12)}`;

  return {
    name: "corinna",
    apply({ options: { module, resolve } }) {
      resolve.extensions = [...(resolve.extensions ?? ["..."]), ...OWN_EXTENSIONS];
      // Loaders run from the last to the first, so ours is ahead of other "pre" loaders too.
      module.rules.push({
        enforce: "pre",
        resource: { or: [OWN_FILE, { and: [SOURCE_FILE, { not: [/[\\/]node_modules[\\/]/] }] }] },
        use: [{ loader: LOADER, options, ident }],
      });
    },
  };
}
