// Vite's own step from TypeScript to JavaScript, for a file under its alias.
import type { MappedCode, SourceMap } from "@corinna/compiler";
import { composeMaps, optionsIfIncluded, resolvePeer, withMetadata } from "@corinna/host";
import { pathToFileURL } from "node:url";
import type * as Vite from "vite";

/** As the step of Vite 7 and earlier sets them. The user's `esbuild` options for these are meant for the bundle. */
const NOT_YET = {
  minify: false,
  minifyIdentifiers: false,
  minifySyntax: false,
  minifyWhitespace: false,
  treeShaking: false,
  keepNames: false,
};

interface Request {
  path: string;
  alias: string;
  config: Vite.ResolvedConfig;
  isServer: boolean;
}

/**
 * Vite would look for a tsconfig.json that includes the alias, and keep it through edits of what it extends. So where
 * one includes the file, we call what Vite's plugin calls, with that one. Undefined leaves the file to the plugin.
 */
export async function lowerByTsconfig(source: string, request: Request): Promise<MappedCode | undefined> {
  const { path, alias, config } = request;
  const compilerOptions = optionsIfIncluded(path);
  const isChosenByUser = config.tsconfig !== undefined || (!config.oxc && config.esbuild && config.esbuild.tsconfigRaw);
  const vite = compilerOptions && !isChosenByUser && (await loadVite(config.root));
  const usesOxc = config.plugins.some(({ name }) => name === "vite:oxc");
  const settings = usesOxc ? config.oxc : config.esbuild;
  if (!vite || !settings || usesOxc !== "transformWithOxc" in vite) return undefined;

  const { jsxInject, include: _include, exclude: _exclude, ...given } = settings;
  const { code, map } = withMetadata({ code: source, map: null }, path);
  const tsconfig = { compilerOptions: { ...compilerOptions, ...(map && { emitDecoratorMetadata: false }) } };
  const result = usesOxc
    ? await vite.transformWithOxc(code, alias, {
        ...oxcOptions(vite, given as Vite.OxcOptions, code, request),
        tsconfig,
      } as never)
    : await vite.transformWithEsbuild(code, alias, {
        target: "esnext",
        ...given,
        ...NOT_YET,
        tsconfigRaw: tsconfig,
      } as never);
  return {
    code: jsxInject && alias.endsWith("x") ? `${jsxInject};${result.code}` : result.code,
    map: composeMaps(map, result.map as SourceMap),
  };
}

function oxcOptions(vite: typeof Vite, given: Vite.OxcOptions, code: string, { alias, isServer }: Request): object {
  const { jsxRefreshInclude, jsxRefreshExclude, ...options } = given;
  const { jsx } = options;
  if (typeof jsx !== "object" || !jsx.refresh) return options;
  const hasJsx = alias.endsWith("x") || new RegExp(`${jsx.importSource ?? "react"}/jsx(?:-dev)?-runtime`).test(code);
  const refreshes = !isServer && hasJsx && vite.createFilter(jsxRefreshInclude, jsxRefreshExclude)(alias);
  return refreshes ? options : { ...options, jsx: { ...jsx, refresh: false } };
}

const loaded = new Map<string, Promise<typeof Vite | undefined>>();

/** Undefined where Vite is only a dependency of another tool's, and out of our reach. */
function loadVite(root: string): Promise<typeof Vite | undefined> {
  // Up to Vite 6, the name itself resolves to a deprecated CommonJS build.
  const load = async () =>
    import(new URL("dist/node/index.js", pathToFileURL(resolvePeer("vite/package.json", "corinna/vite", root))).href);
  if (!loaded.has(root))
    loaded.set(
      root,
      load().catch(() => undefined),
    );
  return loaded.get(root)!;
}
