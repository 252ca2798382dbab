// Version 0.1.0 kept no ledger, and a ledger can be lost. A build's output is then told by its source maps.
import { lstatSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { isCompiled, list } from "./folders.ts";
import type { Folders } from "./folders.ts";
import { mapComment } from "./javascript.ts";
import type { Ledger } from "./ledger.ts";

const MAP_KEYS = "version,file,sources,sourcesContent,names,mappings";
/** Code was written straight after its map, and other files within moments of some map. */
const CODE_DELAY_MS = 2_000;
const BUILD_MARGIN_MS = 10_000;
const CLOCK_SLACK_MS = 100;

/** Gives a test of whether an earlier build wrote a file that the ledger does not know, and nobody has edited it. */
export function unrecordedOutputs({ source, root, out }: Folders, ledger: Ledger): (path: string) => boolean {
  let mapTimes: number[] | undefined;

  return (path) => {
    const stats = lstatSync(path);
    if (!stats.isFile()) return false;
    if (/\.[cm]?js\.map$/.test(path) && isOurMap(path)) return true;
    if (isCompiled(path)) {
      return (
        isOurMap(`${path}.map`) &&
        readFileSync(path, "utf8").endsWith(mapComment(path)) &&
        stats.mtimeMs <= statSync(`${path}.map`).mtimeMs + CODE_DELAY_MS
      );
    }
    const original = statSync(join(root, relative(out, path)), { throwIfNoEntry: false });
    // If a copy's original has not changed since, then it is the copy that has.
    if (original && original.ctimeMs + CLOCK_SLACK_MS < stats.mtimeMs) return false;
    mapTimes ??= list(out, source)
      .files.filter((file) => file.endsWith("js.map") && !ledger.has(file) && isOurMap(file))
      .map((file) => statSync(file).mtimeMs);
    return mapTimes.some((time) => Math.abs(time - stats.mtimeMs) <= BUILD_MARGIN_MS);
  };
}

function isOurMap(path: string): boolean {
  try {
    const map = JSON.parse(readFileSync(path, "utf8"));
    return Object.keys(map).join() === MAP_KEYS && map.sources.length === 1 && map.file === basename(path, ".map");
  } catch {
    return false;
  }
}
