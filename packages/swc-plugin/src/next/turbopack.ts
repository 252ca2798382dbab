import { parse } from "@babel/parser";
import {
  EXTENSIONS,
  HostError,
  isRelative,
  mappedPaths,
  NAMES_JS_FILE,
  OWN_EXTENSIONS,
  OWN_FILE,
  ownNamesFor,
  typeScriptName,
} from "@corinna/host";
import type { LoaderContext } from "@corinna/host";
import { existsSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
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

/** Turbopack builds the server's side of such a module by reading the new name from the disk, where it is not. */
export function refuseServerActions(compiled: string, filename: string): void {
  const { directives } = parse(compiled, {
    sourceType: "module",
    errorRecovery: true,
    plugins: ["jsx", "decorators"],
  }).program;
  if (!directives.some(({ value }) => value.value === "use server")) return;
  throw new HostError(
    `${filename}: Turbopack cannot give a client component the server actions of a file with this extension. ` +
      `Rename it to ${typeScriptName(basename(filename))}, where Corinna's syntax works too.`,
  );
}

/** `./a.cor` for `./a.js`, if that is the only file it can mean. */
export function ownNameFor(specifier: string, context: LoaderContext<unknown>): string | undefined {
  const importer = context.resourcePath;
  const paths = isRelative(specifier) ? [resolve(dirname(importer), specifier)] : mappedPaths(specifier, importer);
  for (const path of paths) {
    for (const place of [path, ...[".ts", ".tsx"].map((each) => path.replace(/\.jsx?$/, each)), ...ownNamesFor(path)]) {
      if (!existsSync(place)) context.addMissingDependency(place);
      else if (!OWN_FILE.test(place)) return undefined;
      else {
        context.addDependency(place);
        return specifier.replace(/\.jsx?$/, extname(place));
      }
    }
  }
  return undefined;
}

export function extendTurbopack(config: TurbopackConfig = {}, shared: Loader): TurbopackConfig {
  const loader = { ...shared, options: { ...shared.options, isForTurbopack: true } };
  const standard = EXTENSIONS.filter((extension) => !OWN_EXTENSIONS.includes(extension));
  const as = `*${RENAMING}`;
  const ours = {
    [`*{${OWN_EXTENSIONS.join(",")}}`]: [
      { condition: "browser", loaders: [{ ...loader, options: { ...loader.options, isRenamedForBrowser: true } }], as },
      { condition: { not: "browser" }, loaders: [loader], as },
    ],
    [`*{${standard.join(",")}}`]: {
      loaders: [loader],
      // A loader runs in Node, which costs far more than this test does.
      condition: {
        all: [
          { not: "foreign" },
          { not: { path: `*{${OWN_EXTENSIONS.join(",")}}${RENAMING}` } },
          { any: [{ content: /\b(?:class|role)\b/ }, { content: NAMES_JS_FILE }, { path: MAYBE_ROUTE_FILE }] },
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
