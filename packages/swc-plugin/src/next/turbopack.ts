import { EXTENSIONS, OWN_EXTENSIONS, OWN_FILE } from "@corinna/host";
import type { Loader, TurbopackConfig } from "./config.ts";
import { MAYBE_ROUTE_FILE } from "./route-files.ts";

/** Turbopack's own list, which `resolveExtensions` replaces. */
const DEFAULT_EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mjs", ".json"];

/**
 * Next applies its transforms only to a name that ends as JavaScript's do. A "use client" module then imports itself
 * by that new name, which as a query still leads to the file.
 */
const RENAMING = "?.js";

/** What Turbopack calls a file once our loader has run. */
export function nameAfterLoader(filename: string): string {
  return OWN_FILE.test(filename) ? filename + RENAMING : filename;
}

export function extendTurbopack(config: TurbopackConfig = {}, loader: Loader): TurbopackConfig {
  const standard = EXTENSIONS.filter((extension) => !OWN_EXTENSIONS.includes(extension));
  const ours = {
    [`*{${OWN_EXTENSIONS.join(",")}}`]: { loaders: [loader], as: `*${RENAMING}` },
    [`*{${standard.join(",")}}`]: {
      loaders: [loader],
      // A loader runs in Node, which costs far more than this test does.
      condition: {
        all: [
          { not: "foreign" },
          { not: { path: `*{${OWN_EXTENSIONS.join(",")}}${RENAMING}` } },
          { any: [{ content: /\b(?:class|role)\b/ }, { path: MAYBE_ROUTE_FILE }] },
        ],
      },
    },
  };
  return {
    ...config,
    resolveExtensions: [...new Set([...(config.resolveExtensions ?? DEFAULT_EXTENSIONS), ...OWN_EXTENSIONS])],
    ignoreIssue: [
      ...(config.ignoreIssue ?? []),
      { path: MAYBE_ROUTE_FILE, description: /Parsing ecmascript source code failed/ },
    ],
    rules: { ...ours, ...config.rules },
  };
}
