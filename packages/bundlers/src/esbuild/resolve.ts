// `./a.js` finds a.cor, when it finds nothing else.
import { INSTALLED_FILE, isRelative, OWN_FILE, ownNamesFor } from "@corinna/host";
import type { PluginBuild, ResolveOptions } from "esbuild";
import { existsSync } from "node:fs";
import { join } from "node:path";

/** Marks our own questions, which come back through the same hook. */
const ASKING = {};

export async function findOwnFile(
  build: PluginBuild,
  specifier: string,
  from: ResolveOptions & { resolveDir: string },
): Promise<{ name: string; path: string } | undefined> {
  // Asking esbuild takes far longer than asking the disk.
  if (isRelative(specifier) && !ownNamesFor(join(from.resolveDir, specifier)).some(existsSync)) return undefined;
  const resolve = (name: string) => build.resolve(name, { ...from, pluginData: ASKING });
  for (const name of ownNamesFor(specifier)) {
    const { errors, external, path } = await resolve(name);
    if (errors.length > 0 || external || !OWN_FILE.test(path)) continue;
    return (await resolve(specifier)).errors.length > 0 ? { name, path } : undefined;
  }
  return undefined;
}

/**
 * esbuild applies no tsconfig.json to a file that a plugin has resolved. So where we load the importer we change the
 * import instead, and this hook is left with entries and the modules of other plugins.
 */
export function resolveOwnNames(build: PluginBuild): void {
  build.onResolve({ filter: /\.jsx?$/ }, async ({ path, importer, namespace, resolveDir, kind, pluginData }) => {
    if (pluginData === ASKING || (namespace === "file" && INSTALLED_FILE.test(importer))) return undefined;
    const own = await findOwnFile(build, path, { importer, namespace, resolveDir, kind });
    return own && { path: own.path };
  });
}
