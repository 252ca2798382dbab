// What users import as "corinna/next".
import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { peerVersion, requireVersion, takeSwcEntry } from "@corinna/host";
import { builtFile } from "@corinna/host/built-files";
import type { NextConfig } from "../next/config.ts";
import { extendTurbopack } from "../next/turbopack.ts";
import { extendWebpack } from "../next/webpack.ts";

/** Next's own list, which `pageExtensions` replaces. */
const PAGE_EXTENSIONS = ["tsx", "ts", "jsx", "js"];

/** Adds Corinna to a Next.js config: an object, a promise of one, or a function that gives one. */
export default function withCorinna<Config extends object = object>(config?: Config, options: Options = {}): Config {
  checkOptions(options);
  const apply = (given: unknown): unknown => {
    if (typeof given === "function") return (...args: unknown[]) => apply(given(...args));
    return given instanceof Promise ? given.then(apply) : extend(given ?? {}, options);
  };
  return apply(config) as Config;
}

function extend(config: NextConfig, given: Options): NextConfig {
  requireVersion("corinna/next", "next", peerVersion("next"), "16");
  const entry = takeSwcEntry(config.experimental?.swcPlugins, "experimental.swcPlugins");
  const options = { ...entry?.options, ...given };

  // Turbopack refuses options that do not come through JSON unchanged, such as one set to undefined.
  const loader = { loader: builtFile("next/loader.cjs"), options: JSON.parse(JSON.stringify(options)) };
  return {
    ...config,
    ...(entry && { experimental: { ...config.experimental, swcPlugins: entry.others } }),
    pageExtensions: config.pageExtensions ?? [...PAGE_EXTENSIONS, "corx", "cor"],
    // Next's own check cannot read the syntax. `corinna check` can.
    typescript: { ignoreBuildErrors: true, ...config.typescript },
    turbopack: extendTurbopack(config.turbopack, loader),
    webpack(webpackConfig, context) {
      const extended = extendWebpack(webpackConfig, loader, config.transpilePackages);
      return config.webpack ? config.webpack(extended, context) : extended;
    },
  };
}
