import type { Options } from "@corinna/compiler";
import { OWN_EXTENSIONS, OWN_FILE, SOURCE_FILE } from "@corinna/host";
import type { DepOptimizationOptions, Rolldown } from "vite";
import { compileModule } from "../compile-module.ts";
import { esbuildPlugin } from "../esbuild.ts";
import { isOurs, languageOf } from "../modules.ts";

/** Vite looks for the packages to pre-bundle with a bundler of its own, which runs none of Vite's plugins. */
export function dependencyScan(options: Options, bundler: "rolldown" | "esbuild"): DepOptimizationOptions {
  const extensions = [...OWN_EXTENSIONS];
  return bundler === "rolldown"
    ? { extensions, rolldownOptions: { plugins: [rolldownPlugin(options)] } }
    : { extensions, esbuildOptions: { plugins: [esbuildPlugin(options)] } };
}

function rolldownPlugin(options: Options): Rolldown.Plugin {
  return {
    name: "corinna",
    transform: {
      order: "pre",
      filter: { id: SOURCE_FILE },
      handler(source, path) {
        if (!isOurs(path)) return undefined;
        const { code, map } = compileModule(source, { path, options, dependOn() {}, prefersModules: true });
        if (OWN_FILE.test(path)) return { code, map, moduleType: languageOf(path) };
        return map ? { code, map } : undefined;
      },
    },
  };
}
