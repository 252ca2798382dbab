import { checkOptions, commonJsUseOf, hasModuleSyntax } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import {
  isRelative,
  lower,
  nearestPackage,
  OWN_EXTENSIONS,
  OWN_FILE,
  ownNamesFor,
  SOURCE_FILE,
  TYPESCRIPT_FILE,
  warnOnConsole,
} from "@corinna/host";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { compileModule } from "./compile-module.ts";
import { isOurs, languageOf, withInlineMap } from "./modules.ts";

type Loader = "js" | "jsx" | "ts" | "tsx";
type Loaded = { contents: string; loader: Loader } | { exports: Record<string, unknown>; loader: "object" };

/** The part of Bun's builder that we use. It is spelled out here so that our types do not need Bun's. */
interface Builder {
  /** Only `Bun.build` has one. */
  config?: object;
  onResolve(
    where: { filter: RegExp },
    run: (args: { path: string; importer: string }) => { path: string } | undefined,
  ): unknown;
  onLoad(where: { filter: RegExp }, run: (args: { path: string }) => Loaded | undefined): unknown;
}

export interface BunPlugin {
  name: string;
  setup(builder: Builder): void;
}

/** Bun's runtime keeps the first plugin for a file, so a later one of ours only replaces these. */
let runtimeOptions: Options | undefined;

export function bunPlugin(options: Options = {}): BunPlugin {
  checkOptions(options);
  return {
    name: "corinna",
    setup(builder) {
      if (builder.config) return extendBundler(builder, options);
      if (!runtimeOptions) extendRuntime(builder);
      runtimeOptions = options;
    },
  };
}

function extendBundler(builder: Builder, options: Options): void {
  builder.onResolve({ filter: /^\.\.?\// }, resolveOwnFile);
  builder.onLoad({ filter: SOURCE_FILE }, ({ path }) => {
    const compiled = isOurs(path) && compileModule(readFileSync(path), { path, options, warn: warnOnConsole });
    return compiled ? { contents: withInlineMap(compiled, path), loader: loaderFor(path) } : undefined;
  });
}

function extendRuntime(builder: Builder): void {
  // Its resolver tries the extensions in this table, and asks plugins only about a name that has one.
  const { extensions } = createRequire(import.meta.url);
  for (const extension of OWN_EXTENSIONS) extensions[extension] ??= extensions[".js"];
  builder.onResolve({ filter: /^\.\.?\/.*\.jsx?$/ }, resolveOwnFile);

  // Here a plugin cannot hand a file back, and its code is always an ES module. So CommonJS is kept from it by name.
  const hasModules = nearestPackage(join(process.cwd(), "index.js"))?.type === "module";
  const standard = String.raw`(?!.*[\\/]node_modules[\\/]).*\.(?:m[jt]s|[jt]sx|ts${hasModules ? "|js" : ""})`;
  builder.onLoad({ filter: new RegExp(String.raw`\.corx?$|^${standard}$`) }, ({ path }) => {
    const bytes = readFileSync(path);
    const compiled = compileModule(bytes, { path, options: runtimeOptions!, warn: warnOnConsole });
    const output = compiled ?? { code: bytes.toString(), map: null };
    const source = bytes.toString();
    // Bun gives an ES module the rest of CommonJS.
    if (!hasModuleSyntax(source, path) && commonJsUseOf(source, path) === "exports") {
      return runAsCommonJs(lower(output, { filename: path, format: "commonjs" }).code, path);
    }
    return { contents: withInlineMap(output, path), loader: loaderFor(path) };
  });
}

function runAsCommonJs(code: string, path: string): Loaded {
  const module = { exports: {}, filename: path };
  const run = new Function("exports", "require", "module", "__filename", "__dirname", code);
  run.call(module.exports, module.exports, createRequire(path), module, path, dirname(path));
  // With this mark, `require` gives the default export.
  return { loader: "object", exports: { ...module.exports, default: module.exports, __esModule: true } };
}

function loaderFor(path: string): Loader {
  if (OWN_FILE.test(path) || extname(path) === ".tsx") return languageOf(path);
  return TYPESCRIPT_FILE.test(path) ? "ts" : "jsx";
}

/** What Bun would find comes first. */
function resolveOwnFile({ path, importer }: { path: string; importer: string }): { path: string } | undefined {
  if (!isRelative(path)) return undefined;
  const place = resolve(dirname(importer), path);
  const implied = OWN_EXTENSIONS.flatMap((extension) => [place + extension, join(place, `index${extension}`)]);
  const own = [...ownNamesFor(place), ...implied].find(existsSync);
  if (!own) return undefined;
  const stem = own.replace(OWN_FILE, "");
  return [".js", ".jsx", ".ts", ".tsx"].some((extension) => existsSync(stem + extension)) ? undefined : { path: own };
}
