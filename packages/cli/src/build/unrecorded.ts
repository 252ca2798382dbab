// Version 0.1.0 kept no ledger, and a ledger can be lost. A build's output is then told by its source maps.
import { lstatSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { decode } from "@jridgewell/sourcemap-codec";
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
    if (isCompiled(path)) return isOurMap(`${path}.map`) && isUneditedCode(path, stats.mtimeMs);
    const originalPath = join(root, relative(out, path));
    const original = statSync(originalPath, { throwIfNoEntry: false });
    if (original?.size === stats.size && readFileSync(originalPath).equals(readFileSync(path))) return true;
    // If a copy's original has not changed since, then it is the copy that has.
    if (original && original.ctimeMs + CLOCK_SLACK_MS < stats.mtimeMs) return false;
    mapTimes ??= list(out, source)
      .files.filter((file) => file.endsWith("js.map") && !ledger.has(file) && isOurMap(file))
      .map((file) => statSync(file).mtimeMs);
    return mapTimes.some((time) => Math.abs(time - stats.mtimeMs) <= BUILD_MARGIN_MS);
  };
}

function isUneditedCode(path: string, time: number): boolean {
  const code = readFileSync(path, "utf8");
  const delay = time - statSync(`${path}.map`).mtimeMs;
  if (!code.endsWith(mapComment(path)) || delay > CODE_DELAY_MS) return false;
  if (delay <= 0) return true;
  // After a line is added or removed, the map points past the ends of others.
  const mappings = decode(JSON.parse(readFileSync(`${path}.map`, "utf8")).mappings);
  const lines = code.split(/\r\n?|[\n\u2028\u2029]/).slice(0, -3);
  return (
    /[\u2028\u2029]/.test(code) || lines.every((line, index) => (mappings[index]?.at(-1)?.[0] ?? 0) <= line.length + 1)
  );
}

function isOurMap(path: string): boolean {
  try {
    const map = JSON.parse(readFileSync(path, "utf8"));
    return Object.keys(map).join() === MAP_KEYS && map.sources.length === 1 && map.file === basename(path, ".map");
  } catch {
    return false;
  }
}
