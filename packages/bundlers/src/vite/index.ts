import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { cacheKey, OWN_EXTENSIONS } from "@corinna/host";
import { createVitePlugin } from "unplugin";
import type { Plugin, ResolvedConfig } from "vite";
import { isOurs, pathOf } from "../modules.ts";
import { transformHook } from "../transform-hook.ts";
import { refuseUncalled } from "../uncalled.ts";
import { resolveAsTypeScript } from "./alias.ts";
import { dependencyScan } from "./dependency-scan.ts";
import { markEntriesAsImports, serveOwnFilesAsScripts } from "./dev-server.ts";
import { lowerAsTypeScript } from "./lower.ts";

const DEFAULT_EXTENSIONS = [".mjs", ".js", ".mts", ".ts", ".jsx", ".tsx", ".json"];

type KeyGenerator = (module: { id: string }) => string | undefined;

interface VitestHooks {
  configureVitest(context: { experimental_defineCacheKeyGenerator?(generate: KeyGenerator): void }): void;
}

export function vitePlugin(options: Options = {}): Plugin {
  checkOptions(options);
  let config: ResolvedConfig;

  const hooks: Partial<Plugin> & VitestHooks = {
    config({ resolve }) {
      return {
        // Vite appends these to the user's list, but lets them replace its own.
        resolve: { extensions: [...(resolve?.extensions ? [] : DEFAULT_EXTENSIONS), ...OWN_EXTENSIONS] },
        // A worker's bundle has plugins of its own.
        worker: { plugins: () => [vitePlugin(options)] },
      };
    },
    configEnvironment() {
      return { optimizeDeps: dependencyScan(options, this?.meta?.rolldownVersion ? "rolldown" : "esbuild") };
    },
    configResolved(resolved) {
      config = resolved;
    },
    resolveId: resolveAsTypeScript,
    configureServer({ middlewares }) {
      middlewares.use(serveOwnFilesAsScripts);
    },
    transformIndexHtml: {
      order: "pre",
      handler: (html, { server }) => (server ? markEntriesAsImports(html) : html),
    },
    configureVitest(vitest) {
      vitest.experimental_defineCacheKeyGenerator?.(({ id }) =>
        isOurs(pathOf(id)) ? cacheKey(pathOf(id), options) : undefined,
      );
    },
  };

  return createVitePlugin<undefined>(() => ({
    name: "corinna",
    enforce: "pre",
    transform: transformHook(options, {
      finish: (compiled, path, context) => lowerAsTypeScript(compiled, path, context, config),
    }),
    vite: hooks,
  }))() as Plugin;
}

Object.assign(vitePlugin, { config: refuseUncalled });
