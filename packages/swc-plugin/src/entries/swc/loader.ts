// "corinna/swc/loader": takes the place of swc-loader, and its options.
import { forLoader, nearestPackage } from "@corinna/host";
import type { Output } from "@swc/core";
import { existsSync } from "node:fs";
import { swcCore } from "../../core.ts";
import type { LoaderContext } from "../../loader-context.ts";
import type { Options } from "../../options.ts";
import { swcrcPlaces, withChanges } from "../../swcrc.ts";
import { isPlain, transform, transformSync } from "../../transform.ts";

interface LoaderOptions extends Options {
  /** Another spelling of `sourceMaps`. */
  sourceMap?: Options["sourceMaps"];
  /** Runs SWC on the loader's thread. */
  sync?: boolean;
}

/** Those that mean nothing to SWC. The last five are babel-loader's, which swc-loader lets pass. */
const LOADER_KEYS = new Set([
  "sourceMap",
  "sync",
  "parseMap",
  "customize",
  "cacheDirectory",
  "cacheIdentifier",
  "cacheCompression",
  "metadataSubscribers",
]);

type Context = LoaderContext<LoaderOptions>;

export default function loader(this: Context, source: string, inputMap?: string | object, extra?: unknown): void {
  const done = this.async();
  run(this, source, inputMap).then(
    ({ code, map }) => done(null, code, map && JSON.parse(map), extra),
    (error) => done(forLoader(error)),
  );
}

async function run(context: Context, source: string, inputMap: string | object | undefined): Promise<Output> {
  const options = swcOptions(context, inputMap);
  for (const place of swcrcPlaces(options)) {
    if (existsSync(place)) context.addDependency(place);
    else context.addMissingDependency(place);
  }
  const packageFile = isPlain(source, options) ? undefined : nearestPackage(context.resourcePath);
  if (packageFile) context.addDependency(packageFile.path);
  return (context.getOptions().sync ? transformSync : transform)(swcCore("corinna/swc/loader"), source, options);
}

function swcOptions(context: Context, inputMap: string | object | undefined): Options {
  const given = context.getOptions();
  const react = given.jsc?.transform?.react;
  const isDevelopment = react?.development ?? context.mode === "development";
  return withChanges(Object.fromEntries(Object.entries(given).filter(([key]) => !LOADER_KEYS.has(key))), {
    filename: context.resourcePath,
    sourceFileName: context.resourcePath,
    // Never inline: the bundler wants the map beside the code.
    sourceMaps: Boolean(given.sourceMaps ?? given.sourceMap ?? context.sourceMap),
    inputSourceMap: inputMap ? (typeof inputMap === "string" ? inputMap : JSON.stringify(inputMap)) : undefined,
    jsc: react && { transform: { react: { development: isDevelopment } } },
  });
}
