import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { version } from "../../../package.json";
import { OWN_FILE } from "./extensions.ts";
import { languageSettings } from "./lower/tsconfig.ts";
import { nearestPackage } from "./package-json.ts";

export const VERSION: string = version;

export interface ResolvedOptions {
  options: Options;
  /** The package.json that was consulted. A host with a watcher or a cache must depend on it. */
  packagePath: string | undefined;
}

/** The options for one file: each from the host's own config, or else from `corinna` in the nearest package.json. */
export function resolveOptions(filename: string, hostOptions: Options = {}): ResolvedOptions {
  checkOptions(hostOptions);
  const { path, corinna = {} } = nearestPackage(filename) ?? {};
  checkOptions(corinna, path);
  const given = Object.entries(hostOptions).filter(([, value]) => value !== undefined);
  return { options: { ...corinna, ...Object.fromEntries(given) }, packagePath: path };
}

/** Everything but a file's name and text that decides how it is compiled. */
export function cacheKey(filename: string, hostOptions?: Options): string {
  const { options } = resolveOptions(filename, hostOptions);
  const language = OWN_FILE.test(filename) && languageSettings(filename);
  return JSON.stringify([VERSION, options, nearestPackage(filename)?.type, language]);
}
