import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { OWN_EXTENSIONS, OWN_FILE, SOURCE_FILE } from "@corinna/host";
import type { BuildOptions, Loader, Plugin } from "esbuild";
import { extname } from "node:path";
import { createEsbuildPlugin } from "unplugin";
import { languageOf } from "./modules.ts";
import { transformHook } from "./transform-hook.ts";

const DEFAULT_EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".css", ".json"];

export function esbuildPlugin(options: Options = {}): Plugin {
  checkOptions(options);
  return createEsbuildPlugin<undefined>(() => {
    let build: BuildOptions;
    return {
      name: "corinna",
      transform: transformHook(options, {
        // esbuild removes types and JSX itself, by the user's settings.
        finish: ({ code }) => ({ code, map: null }),
        prefersModules: () => build.format === "esm",
      }),
      esbuild: {
        onLoadFilter: SOURCE_FILE,
        config(initialOptions) {
          build = initialOptions;
          build.resolveExtensions = [
            ...new Set([...(build.resolveExtensions ?? DEFAULT_EXTENSIONS), ...OWN_EXTENSIONS]),
          ];
        },
        loader: (_code, path): Loader =>
          build.loader?.[extname(path)] ?? (OWN_FILE.test(path) ? languageOf(path) : "default"),
      },
    };
  })();
}
