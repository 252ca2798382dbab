import { existsSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isFile } from "../../disk.ts";
import { EXTENSIONS } from "../../extensions.ts";
import { isRelative } from "../../relative.ts";
import { mappedPaths } from "../tsconfig.ts";

/** Whether a module is surely no more than declarations, a `.d.ts` file or a package in `@types`, and so cannot be loaded. */
export function hasOnlyTypes(specifier: string, importer: string): boolean {
  if (isBuiltin(specifier)) return false;
  if (isRelative(specifier)) return isOnlyDeclared(resolve(dirname(importer), specifier));
  if (mappedPaths(specifier, importer).some(isOnlyDeclared)) return true;

  const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0];
  const folders = createRequire(resolve(importer)).resolve.paths(specifier) ?? [];
  const isInstalled = (path: string): boolean => folders.some((folder) => existsSync(join(folder, path)));
  return !isInstalled(name) && isInstalled(`@types/${name.replace(/^@(.*)\//, "$1__")}`);
}

function isOnlyDeclared(path: string): boolean {
  const stems = [path.replace(/\.[cm]?js$/, ""), join(path, "index")];
  const exists = (endings: readonly string[]): boolean =>
    stems.some((stem) => endings.some((ending) => isFile(stem + ending)));
  return exists([".d.ts", ".d.mts", ".d.cts"]) && !exists(EXTENSIONS);
}
