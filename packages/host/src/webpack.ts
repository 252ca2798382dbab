// What our loaders, and the configs that add them, share under webpack and its kin: Rspack and Turbopack.
import { RUNTIMES } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { createHash } from "node:crypto";
import { extname } from "node:path";
import type { DecidingFiles } from "./deciding-files.ts";
import { OWN_EXTENSIONS_FOR } from "./extensions.ts";
import { VERSION } from "./options.ts";

/** What our loaders use of their context. */
export interface LoaderContext<LoaderOptions> {
  resourcePath: string;
  rootContext: string;
  mode?: string;
  sourceMap?: boolean;
  environment?: Environment;
  getOptions(): LoaderOptions;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  emitWarning(warning: Error): void;
  async(): (error: Error | null, code?: string | Buffer, map?: unknown, extra?: unknown) => void;
}

/** What the output may use, by the config's `target`. */
export interface Environment {
  arrowFunction?: boolean;
}

/** Each name of the runtime or of a part, with that of the build for ES5. */
export const ES5_RUNTIMES: ReadonlyMap<string, string> = new Map(
  [...RUNTIMES].map(([name, whole]) => [name, `${whole}/es5`]),
);

export function isForEs5(environment: Environment | undefined): boolean {
  return environment?.arrowFunction === false;
}

export function addDependencies(context: LoaderContext<unknown>, { found, missing }: DecidingFiles): void {
  for (const path of found) context.addDependency(path);
  for (const path of missing) context.addMissingDependency(path);
}

/** A loader's ident is part of each module's name in the cache. */
export function loaderIdent(options: Options): string {
  const hash = createHash("sha256").update(JSON.stringify([VERSION, options]));
  return `corinna-${hash.digest("hex").slice(0, 12)}`;
}

export interface ResolveOptions {
  extensions?: string[];
  extensionAlias?: Record<string, string | string[]>;
  plugins?: unknown[];
}

/** Makes `./a.js` find a.cor, when it finds nothing else. */
export function resolveOwnNames(resolve: ResolveOptions, bundler: "webpack" | "rspack"): void {
  // An alias would keep webpack from a folder named a.js, so it gets one only where the user has. Rspack has no plugins.
  if (bundler === "webpack") resolve.plugins = [...(resolve.plugins ?? []), { apply: tryOwnNames }];
  for (const [extension, own] of Object.entries(OWN_EXTENSIONS_FOR)) {
    const given = resolve.extensionAlias?.[extension] ?? (bundler === "rspack" ? extension : undefined);
    if (given) resolve.extensionAlias = { ...resolve.extensionAlias, [extension]: [given, own].flat() };
  }
}

interface Request {
  path: string | false;
  relativePath?: string;
}

type Done = (error?: Error | null, result?: Request) => void;

interface Resolver {
  options: { extensionAlias?: { extension: string; alias: string | string[] }[] };
  ensureHook(name: string): {
    tapAsync(tap: object, run: (request: Request, context: object, done: Done) => void): void;
  };
  doResolve(hook: object, request: Request, message: string, context: object, done: Done): void;
}

function tryOwnNames(resolver: Resolver): void {
  const file = resolver.ensureHook("file");
  // Ahead of webpack's own step, which in an ES module lets no other follow. So what it would find is tried here first.
  resolver.ensureHook("raw-file").tapAsync({ name: "corinna", stage: -1 }, (request, context, done) => {
    const { path: name, relativePath = "" } = request;
    const extension = extname(name || "");
    const own = OWN_EXTENSIONS_FOR[extension];
    if (!name || !own) return done();
    const aliases = resolver.options.extensionAlias?.find((each) => each.extension === extension)?.alias ?? [];
    const extensions = [...new Set([extension, aliases, own].flat())];
    const [paths, relativePaths] = [name, relativePath].map((path) =>
      extensions.map((each) => path.replace(/\.jsx?$/, each)),
    ) as [string[], string[]];
    const attempt = (index: number): void => {
      const path = paths[index];
      if (!path) return done();
      resolver.doResolve(
        file,
        { ...request, path, relativePath: relativePaths[index] },
        path,
        context,
        (error, result) => (error || result ? done(error, result) : attempt(index + 1)),
      );
    };
    attempt(0);
  });
}
