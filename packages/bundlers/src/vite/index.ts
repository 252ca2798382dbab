import { checkOptions, formatWarning } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { cacheKey, OWN_EXTENSIONS, peerVersion, requireVersion } from "@corinna/host";
import type { Warn } from "@corinna/host";
import type { Plugin, ResolvedConfig } from "vite";
import { compileModule } from "../compile-module.ts";
import type { ModuleRequest } from "../compile-module.ts";
import { isOurs, PAGE_FILE, pathOf, SOURCE_ID } from "../modules.ts";
import { loadOtherEncoding, locateImportErrors } from "../rolldown.ts";
import { transformHook, watchFiles } from "../transform-hook.ts";
import type { HookContext } from "../transform-hook.ts";
import { refuseUncalled } from "../uncalled.ts";
import { resolveHook } from "./alias.ts";
import { ConfigWatcher } from "./config-watcher.ts";
import { dependencyScan } from "./dependency-scan.ts";
import { markEntriesAsImports, serveOwnFilesAsScripts } from "./dev-server.ts";
import { lowerAsTypeScript } from "./lower.ts";
import { extendVue } from "./vue.ts";

const DEFAULT_EXTENSIONS = [".mjs", ".js", ".mts", ".ts", ".jsx", ".tsx", ".json"];

type KeyGenerator = (module: { id: string }) => string | undefined;

interface VitestHooks {
  configureVitest(context: {
    vitest: { config: { coverage: { enabled: boolean } } };
    defineCacheKeyGenerator?(generate: KeyGenerator): void;
    /** Its name before Vitest 5. */
    experimental_defineCacheKeyGenerator?(generate: KeyGenerator): void;
  }): void;
}

export function vitePlugin(options: Options = {}): Plugin {
  checkOptions(options);
  let config: ResolvedConfig;
  let watcher: ConfigWatcher | undefined;
  let measuresCoverage = () => false;

  const request = (path: string, context?: HookContext): ModuleRequest => ({
    path,
    options,
    dependOn: (files) => (watcher ? watcher.watch(path, files) : context && watchFiles(context, files)),
    isForCoverage: measuresCoverage(),
  });

  const warn: Warn = (warning, path) => config.logger.warnOnce(formatWarning(warning, path));

  const plugin: Plugin & VitestHooks = {
    name: "corinna",
    enforce: "pre",
    config({ resolve }) {
      // Only since Vite 7 does a hook learn which version runs it.
      requireVersion("corinna/vite", "vite", this?.meta?.viteVersion ?? peerVersion("vite"), "5");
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
    buildStart: {
      order: "post",
      sequential: true,
      handler() {
        // The dev server's context is of no use later, and is not needed.
        const context = watcher ? undefined : (this as never);
        extendVue(config, (source, path) => compileModule(source, { ...request(path, context), warn }));
      },
    },
    resolveId: resolveHook(() => config),
    load: {
      filter: { id: SOURCE_ID },
      handler(id) {
        return config.command === "build" ? loadOtherEncoding(this, id) : undefined;
      },
    },
    transform: transformHook({
      request,
      finish: (compiled, path, context) => lowerAsTypeScript(compiled, path, context, config),
    }) as Plugin["transform"],
    buildEnd: locateImportErrors,
    renderError: locateImportErrors,
    configureServer(server) {
      watcher = new ConfigWatcher(server, options);
      server.middlewares.use(serveOwnFilesAsScripts);
    },
    closeBundle: () => watcher?.close(),
    transformIndexHtml: {
      order: "pre",
      handler(source, { server, filename }) {
        const html =
          (PAGE_FILE.test(filename) && compileModule(source, { ...request(filename), warn })?.code) || source;
        return server ? markEntriesAsImports(html) : html;
      },
    },
    configureVitest({ vitest, defineCacheKeyGenerator, experimental_defineCacheKeyGenerator }) {
      const defineKey = defineCacheKeyGenerator ?? experimental_defineCacheKeyGenerator;
      measuresCoverage = () => vitest.config.coverage.enabled;
      defineKey?.(({ id }) => (isOurs(pathOf(id)) ? cacheKey(pathOf(id), options) + measuresCoverage() : undefined));
    },
  };
  return plugin;
}

Object.assign(vitePlugin, { config: refuseUncalled });
