// "corinna/swc/loader": takes the place of swc-loader, and its options.
import {
  addDependencies,
  decidingFiles,
  findSpecifiers,
  forLoader,
  isForEs5,
  replaceSpecifiers,
  ES5_RUNTIMES,
  warnThroughLoader,
} from "@corinna/host";
import type { JavaScript, LoaderContext } from "@corinna/host";
import { basename } from "node:path";
import { swcCore } from "../../core.ts";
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
    ({ code, map }) => done(null, code, map ?? undefined, extra),
    (error) => done(forLoader(error)),
  );
}

async function run(context: Context, source: string, inputMap: string | object | undefined): Promise<JavaScript> {
  const options = swcOptions(context, inputMap);
  const filename = context.resourcePath;
  const places = swcrcPlaces(options);
  const files = decidingFiles(filename, { isLowered: false, places });
  // A plain file is not built again for each edit of package.json.
  const isOurs = source.includes("\0") || !isPlain(source, options);
  const decides = (path: string): boolean => isOurs || basename(path) !== "package.json";
  addDependencies(context, { found: files.found.filter(decides), missing: files.missing.filter(decides) });

  const stage = context.getOptions().sync ? transformSync : transform;
  const { code, map } = await stage(swcCore("corinna/swc/loader"), source, options, {
    warn: warnThroughLoader(context),
  });
  const result = { code, map: map ? JSON.parse(map) : null };
  return isForEs5(context.environment) && code.includes("corinna/runtime") ? withEs5Runtime(result, filename) : result;
}

/** A rule for this loader leaves out node_modules, where the runtime is. */
function withEs5Runtime(result: JavaScript, filename: string): JavaScript {
  const imports = findSpecifiers(result, filename).filter(({ text }) => ES5_RUNTIMES.has(text));
  const { code, map } = replaceSpecifiers(
    result,
    filename,
    imports.map((each) => [each, ES5_RUNTIMES.get(each.text)!]),
  );
  return { code, map: result.map && map };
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
