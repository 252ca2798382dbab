// Which file a specifier means. Node's own answer comes first, and our second choice only where Node has none. The
// loader and the builder both ask here, so a built program loads the files that `corinna run` does.
import fs from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join, resolve, sep } from "node:path";
import { isFile } from "@corinna/host/disk";
import { isRelative } from "@corinna/host/relative";
import type * as Library from "enhanced-resolve";
import { candidatesFor, IMPLIED } from "./find-source.ts";
import { customConditions } from "./node-flags.ts";

export interface Request {
  /** A path or a package's name, not a URL. */
  name: string;
  /** The real folder of the importer. */
  folder: string;
  by: "import" | "require";
  /** A condition of `exports` and `imports`, beside those that this Node has. */
  condition?: string;
  /** Is given each path that was tried. */
  tried?: Set<string>;
}

const resolvers = new Map<string, Library.Resolver>();

/** The real path that Node finds. Its own resolver remembers each answer, which a watcher cannot have. */
export function nodesChoice(request: Request): string | undefined {
  const path = pathOf(request);
  if (path && isFile(path)) return firstFile([path], request);
  return path && request.by === "import" ? undefined : ask(request, "node");
}

/** The real path that is meant where Node finds none. */
export function secondChoice(request: Request): string | undefined {
  const path = pathOf(request);
  if (!path) return ask(request, "sources") ?? ask({ ...request, name: `${request.name}/index` }, "sources");
  const file = firstFile(candidatesFor(path), request);
  if (file) return file;
  if (firstFile([join(path, "package.json")], request)) return ask(request, "sources");
  return firstFile(candidatesFor(join(path, "index")).slice(1), request);
}

export function isPath(name: string): boolean {
  return isRelative(name) || isAbsolute(name);
}

function pathOf({ name, folder }: Request): string | undefined {
  return isPath(name) ? resolve(folder, name) + (/(?:^|\/)\.{0,2}$/.test(name) ? sep : "") : undefined;
}

function firstFile(paths: string[], { tried }: Request): string | undefined {
  const file = paths.find((path) => (tried?.add(path), isFile(path)));
  return file && fs.realpathSync(file);
}

function ask(request: Request, rules: "node" | "sources"): string | undefined {
  const { name, folder, tried } = request;
  // The library takes these for a query and a fragment.
  const escaped = (pathOf(request) ?? name).replace(/(?<!^)[?#]/g, "\0$&");
  try {
    const context = { fileDependencies: tried, missingDependencies: tried };
    const file = resolverFor(request, rules).resolveSync({}, folder, escaped, context);
    return file ? firstFile(candidatesFor(file.replaceAll("\0", "")), request) : undefined;
  } catch {
    return undefined;
  }
}

function resolverFor({ by, condition }: Request, rules: "node" | "sources"): Library.Resolver {
  const key = `${by} ${rules} ${condition}`;
  if (!resolvers.has(key)) {
    // Most programs never get this far, and start sooner without it.
    const { ResolverFactory }: typeof Library = createRequire(import.meta.url)("enhanced-resolve");
    const resolver = ResolverFactory.createResolver({
      fileSystem: (rules === "node" ? fs : { ...fs, statSync: statOfSource }) as Library.FileSystem,
      useSyncFileSystemCalls: true,
      symlinks: false,
      conditionNames: [
        "node",
        "node-addons",
        "module-sync",
        by,
        ...customConditions(),
        ...(condition ? [condition] : []),
      ],
      extensions: rules === "node" ? [".js", ".json", ".node"] : IMPLIED,
      fullySpecified: rules === "node" && by === "import",
    });
    resolvers.set(key, resolver);
  }
  return resolvers.get(key)!;
}

/** The library's own aliases for extensions do not reach what a package.json names. */
function statOfSource(path: string): fs.Stats {
  return fs.statSync(fs.existsSync(path) ? path : (candidatesFor(path).find(isFile) ?? path));
}
