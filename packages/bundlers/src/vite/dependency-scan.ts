import type { Options } from "@corinna/compiler";
import { OWN_EXTENSIONS, OWN_FILE, SOURCE_FILE } from "@corinna/host";
import type { DepOptimizationOptions, Rolldown } from "vite";
import { compileModule } from "../compile-module.ts";
import { esbuildPlugin } from "../esbuild/index.ts";
import { isOurs, languageOf } from "../modules.ts";

/** The scan cuts each script out of a component, as a module of this name. */
const SCRIPT_ID = /^virtual-module:(.*)\?id=\d+$/;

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
      filter: { id: [SOURCE_FILE, SCRIPT_ID] },
      handler(source, id, { moduleType }) {
        const path = id.replace(SCRIPT_ID, `$1.${moduleType}`);
        const compiled = isOurs(path) && compileModule(source, { path, options });
        if (!compiled) return undefined;
        return {
          code: compiled.code,
          map: compiled.map,
          moduleType: OWN_FILE.test(path) ? languageOf(path) : moduleType,
        };
      },
    },
  };
}
