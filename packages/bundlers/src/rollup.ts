import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { cacheKey, lower, OWN_EXTENSIONS } from "@corinna/host";
import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { isOurs, pathOf } from "./modules.ts";
import { transformHook } from "./transform-hook.ts";
import { refuseUncalled } from "./uncalled.ts";

export function rollupPlugin(options: Options = {}): Plugin {
  checkOptions(options);
  let rollupHandlesJsx = false;
  const keyOf = (id: string) => (isOurs(pathOf(id)) ? cacheKey(pathOf(id), options) : undefined);

  return createRollupPlugin<undefined>(() => ({
    name: "corinna",
    transform: transformHook(options, {
      finish: (compiled, filename) => lower(compiled, { filename, jsx: rollupHandlesJsx ? "preserve" : undefined }),
    }),
    rollup: {
      buildStart({ jsx }) {
        rollupHandlesJsx = Boolean(jsx);
      },
      resolveId: resolveWithoutExtension,
      // A cache from an earlier build knows only whether the source changed.
      moduleParsed({ id, meta }) {
        meta.corinna = keyOf(id);
      },
      shouldTransformCachedModule: ({ id, meta }) => meta.corinna !== keyOf(id) || null,
    },
  }))() as Plugin;
}

Object.assign(rollupPlugin, { options: refuseUncalled });

/** Comes last, so that `./shape` means shape.cor only when it means nothing else. */
const resolveWithoutExtension: Plugin["resolveId"] = {
  order: "post",
  async handler(source, importer, options) {
    if (!/^(?:\.{0,2}\/|\w:[\\/])/.test(source) || isOurs(source)) return null;
    const resolve = (specifier: string) => this.resolve(specifier, importer, { ...options, skipSelf: true });
    const endings = ["", ...OWN_EXTENSIONS, ...OWN_EXTENSIONS.map((extension) => `/index${extension}`)];
    for (const ending of endings) {
      const resolved = await resolve(source + ending);
      if (resolved) return resolved;
    }
    return null;
  },
};
