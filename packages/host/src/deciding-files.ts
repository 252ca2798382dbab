import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { isFile } from "./disk.ts";
import { tsconfigPlaces } from "./lower/tsconfig.ts";
import { packagePlaces } from "./package-json.ts";

/** Absolute paths. */
export interface DecidingFiles {
  /** An edit of one of these, or its removal, may change the output. */
  found: string[];
  /** So may a file that appears at one of these. Its folder may be missing too. */
  missing: string[];
}

interface Use {
  /** False for a host that leaves types and JSX to another tool, and so never reads tsconfig.json. */
  isLowered?: boolean;
  /** Where the host looks for a config of its own. */
  places?: string[];
}

/**
 * The files that decide a source's output, beside the source itself, for a watcher or a cache to depend on. It never
 * throws, so ask before compiling: a build that fails must be tried again when its cause is mended.
 */
export function decidingFiles(filename: string, { isLowered = true, places = [] }: Use = {}): DecidingFiles {
  const source = resolve(filename);
  const tried = new Set([...packagePlaces(source), ...(isLowered ? tsconfigPlaces(source) : []), ...places]);
  const configs = [...tried].filter(isFile);
  // A watcher on a link does not hear of an edit to its target.
  const targets = [source, ...configs].map(targetOf).filter((target) => target !== source);
  return { found: [...new Set([...configs, ...targets])], missing: [...tried].filter((path) => !existsSync(path)) };
}

function targetOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
