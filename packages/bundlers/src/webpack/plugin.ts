import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import {
  INSTALLED_FILE,
  isForEs5,
  loaderIdent,
  OWN_EXTENSIONS,
  OWN_FILE,
  requireVersion,
  resolveOwnNames,
  ES5_RUNTIMES,
  SOURCE_FILE,
  takeSwcEntry,
} from "@corinna/host";
import type { ResolveOptions } from "@corinna/host";
import { fileURLToPath } from "node:url";
import type * as Webpack from "webpack";
import { COMPONENT_FILE } from "../modules.ts";
import { refuseUncalled } from "../uncalled.ts";
import { relocateErrors } from "./errors.ts";

// This code is built to the top of dist/.
const LOADER = fileURLToPath(new URL("webpack/loader.cjs", import.meta.url));

/** The part of a compiler that webpack and Rspack share. */
export interface Compiler {
  webpack?: { version?: string; rspackVersion?: string };
  options: {
    module: { rules: unknown[] };
    resolve: object;
  };
}

export interface CompilerPlugin {
  name: string;
  apply(compiler: Compiler): void;
}

/** The loader's options are plain data, so that thread-loader can pass them on and a persistent cache see them change. */
export function compilerPlugin(given: Options = {}): CompilerPlugin {
  // webpack takes a bare function for a plugin, and calls it with the compiler.
  if ("webpack" in Object(given)) refuseUncalled();
  checkOptions(given);

  return {
    name: "corinna",
    apply(compiler) {
      const rspackVersion = compiler.webpack?.rspackVersion;
      if (rspackVersion) requireVersion("corinna/rspack", "@rspack/core", rspackVersion, "1");
      // Earlier versions do not say which they are.
      else requireVersion("corinna/webpack", "webpack", compiler.webpack?.version ?? "5.0 or earlier", "5.61");

      const { rules } = compiler.options.module;
      const options = { ...takeSwcEntries(rules), ...given };
      const resolve: ResolveOptions = compiler.options.resolve;
      resolve.extensions = [...(resolve.extensions ?? ["..."]), ...OWN_EXTENSIONS];
      resolveOwnNames(resolve, rspackVersion ? "rspack" : "webpack");
      // Loaders run from the last to the first, so ours is ahead of other "pre" loaders too.
      rules.push({
        enforce: "pre",
        resource: { or: [OWN_FILE, { and: [{ or: [SOURCE_FILE, COMPONENT_FILE] }, { not: [INSTALLED_FILE] }] }] },
        use: [{ loader: LOADER, options, ident: loaderIdent(options) }],
      });
      relocateErrors(compiler as never, rspackVersion !== undefined);
      aliasRuntimeForEs5(compiler as never);
    },
  };
}

/** The user's rules leave out node_modules, where the runtime is. */
function aliasRuntimeForEs5({ hooks, options }: Webpack.Compiler): void {
  // By this hook, `target` has been read.
  hooks.environment.tap("corinna", () => {
    if (!isForEs5(options.output.environment)) return;
    const { alias } = options.resolve;
    // The user's aliases are tried first, and win over ours of the same name.
    options.resolve.alias = Array.isArray(alias)
      ? [...alias, ...[...ES5_RUNTIMES].map(([name, es5]) => ({ name, alias: es5, onlyModule: true }))]
      : { ...alias, ...Object.fromEntries([...ES5_RUNTIMES].map(([name, es5]) => [`${name}$`, es5])), ...alias };
  });
}

/** What was taken out of each set of SWC's options, which the compilers of one config may share. */
const taken = new WeakMap<object, Options>();

/** Takes our entry out of the options of swc-loader and Rspack's own, wherever in the rules they are. */
function takeSwcEntries(node: unknown): Options {
  if (Array.isArray(node)) return Object.assign({}, ...node.map(takeSwcEntries));
  if (typeof node !== "object" || node === null) return {};
  const { rules, oneOf, use, options } = node as Record<string, unknown>;
  const experimental = (options as { jsc?: { experimental?: { plugins?: unknown } } } | undefined)?.jsc?.experimental;
  if (!experimental) return takeSwcEntries([rules, oneOf, use]);
  const entry = takeSwcEntry(experimental.plugins, "jsc.experimental.plugins");
  if (entry) {
    experimental.plugins = entry.others;
    taken.set(experimental, entry.options);
  }
  return taken.get(experimental) ?? {};
}
