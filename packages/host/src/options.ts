import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { version } from "../../../package.json";
import { OWN_FILE } from "./extensions.ts";
import { languageSettings } from "./lower/tsconfig.ts";
import { nearestPackage } from "./package-json.ts";

export const VERSION: string = version;

/** The options for one file: each from the host's own config, or else from `corinna` in the nearest package.json. */
export function resolveOptions(filename: string, hostOptions: Options = {}): Options {
  checkOptions(hostOptions);
  const { path, corinna = {} } = nearestPackage(filename) ?? {};
  checkOptions(corinna, path);
  const given = Object.entries(hostOptions).filter(([, value]) => value !== undefined);
  return { ...corinna, ...Object.fromEntries(given) };
}

/** Everything but a file's name and text that decides how it is compiled. */
export function cacheKey(filename: string, hostOptions?: Options): string {
  const options = resolveOptions(filename, hostOptions);
  const language = OWN_FILE.test(filename) && languageSettings(filename);
  return JSON.stringify([VERSION, options, nearestPackage(filename)?.type, language]);
}
