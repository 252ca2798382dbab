import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { OWN_EXTENSIONS, OWN_FILE, SOURCE_FILE } from "@corinna/host";
import type { BuildOptions, Loader, Plugin, PluginBuild } from "esbuild";
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { createEsbuildPlugin } from "unplugin";
import { languageOf } from "./modules.ts";
import { transformHook } from "./transform-hook.ts";

const DEFAULT_EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".css", ".json"];
const CODE_LOADER = /^(?:[jt]sx?|default)$/;

export function esbuildPlugin(options: Options = {}): Plugin {
  checkOptions(options);
  return createEsbuildPlugin<undefined>(() => {
    let build: BuildOptions;
    const loaderFor = (path: string): Loader =>
      build.loader?.[extname(path)] ?? (OWN_FILE.test(path) ? languageOf(path) : "default");
    return {
      name: "corinna",
      transform: transformHook(options, {
        // esbuild removes types and JSX itself, by the user's settings.
        finish: ({ code }) => ({ code, map: null }),
        ignores: (path) => !CODE_LOADER.test(loaderFor(path)),
        dropsFrames: true,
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
        loader: (_code, path) => loaderFor(path),
        setup: loadTypedImports,
      },
    };
  })();
}

/** The transform hook is not told of `with { type: "text" }`, so such imports must not reach it. */
function loadTypedImports(build: PluginBuild): void {
  build.onLoad({ filter: SOURCE_FILE, namespace: "file" }, async ({ path, with: attributes }) => {
    const type = attributes?.type;
    if (type !== "text" && type !== "bytes") return undefined;
    return { contents: await readFile(path), loader: type === "text" ? "text" : "binary" };
  });
}
