import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "./command.ts";
import { ancestors, displayPath, realPath } from "./paths.ts";

export function nearestConfig(folder: string): string | undefined {
  return ancestors(resolve(folder))
    .map((each) => join(each, "tsconfig.json"))
    .find(existsSync);
}

/** The config that the user names by its path, or by that of its folder. */
export function namedConfig(name: string): string {
  const path = realPath(name);
  const config = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "tsconfig.json") : path;
  if (!existsSync(config)) throw new UsageError(`There is no ${displayPath(config)}.`);
  return config;
}
