import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { cacheKey, lower, OWN_EXTENSIONS, OWN_FILE, ownNamesFor, requireVersion } from "@corinna/host";
import type { Plugin, PluginContext, ResolvedId } from "rollup";
import { forgetTemporaryFolder, joinEveryPass, TsdownDeclarations } from "./library/tsdown.ts";
import type { TsdownConfig } from "./library/tsdown.ts";
import { isOurs, pathOf, SOURCE_ID } from "./modules.ts";
import { loadOtherEncoding, locateImportErrors } from "./rolldown.ts";
import { transformHook, watchFiles } from "./transform-hook.ts";
import { refuseUncalled } from "./uncalled.ts";

/** Plugins whose own settings may say what a decorator means. */
const COMPILING_PLUGIN = /babel|swc|esbuild/;

export function rollupPlugin(options: Options = {}): Plugin {
  checkOptions(options);
  const declarations = new TsdownDeclarations();
  let rollupHandlesJsx = false;
  let mayHandleDecorators = false;
  const keyOf = (id: string) => (isOurs(pathOf(id)) ? cacheKey(pathOf(id), options) : undefined);

  const plugin: Plugin & { tsdownConfig(config: TsdownConfig): void } = {
    name: "corinna",
    tsdownConfig: (config) => joinEveryPass(config, plugin),
    watchChange: () => declarations.expire(),
    async buildStart(input) {
      requireVersion("corinna/rollup", "rollup", this.meta.rollupVersion, "3");
      rollupHandlesJsx = Boolean(input.jsx);
      mayHandleDecorators = input.plugins.some(({ name }) => COMPILING_PLUGIN.test(name));
      await declarations.start(this, input);
    },
    load: {
      order: "pre",
      filter: { id: SOURCE_ID },
      handler(id) {
        return declarations.load(id) ?? loadOtherEncoding(this, id);
      },
    },
    resolveId: {
      order: "post",
      handler(source, importer, settings) {
        return declarations.load(source) ? source : resolveOwnFile(this, source, importer, settings);
      },
    },
    transform: transformHook({
      request: (path, context) => ({ path, options, dependOn: (files) => watchFiles(context, files) }),
      finish: (compiled, filename) =>
        lower(compiled, {
          filename,
          jsx: rollupHandlesJsx ? "preserve" : undefined,
          decorators: mayHandleDecorators ? "preserve standard" : undefined,
        }),
    }),
    generateBundle: (_output, bundle) => forgetTemporaryFolder(bundle),
    buildEnd: locateImportErrors,
    renderError: locateImportErrors,
    // A cache from an earlier build knows only whether the source changed.
    moduleParsed({ id, meta }) {
      meta.corinna = keyOf(id);
    },
    shouldTransformCachedModule: ({ id, meta }) => meta.corinna !== keyOf(id) || null,
  };
  return plugin;
}

Object.assign(rollupPlugin, { options: refuseUncalled });

const IMPLIED = [...OWN_EXTENSIONS, ...OWN_EXTENSIONS.map((extension) => `/index${extension}`)];

/** Comes last, so that `./shape` and `./shape.js` mean shape.cor only when they mean nothing else. */
async function resolveOwnFile(
  context: PluginContext,
  source: string,
  importer: string | undefined,
  settings: Parameters<PluginContext["resolve"]>[2],
): Promise<ResolvedId | null> {
  if (!/^(?:\.{0,2}\/|\w:[\\/])/.test(source) || OWN_FILE.test(source)) return null;
  for (const specifier of [source, ...ownNamesFor(source), ...IMPLIED.map((ending) => source + ending)]) {
    const resolved = await context.resolve(specifier, importer, { ...settings, skipSelf: true });
    if (resolved) return resolved;
  }
  return null;
}
