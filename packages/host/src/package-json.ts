import { basename, dirname, join, resolve } from "node:path";
import { isFile, stampFrom, statIfFile } from "./disk.ts";
import { HostError } from "./errors.ts";
import { readSource } from "./read-source.ts";

export interface PackageFile {
  path: string;
  type: unknown;
  corinna: unknown;
}

const parsed = new Map<string, { stamp: string; file: PackageFile }>();

/** The package.json that governs a file. The disk is asked each time, so that a watcher sees an edit. */
export function nearestPackage(filename: string): PackageFile | undefined {
  for (const path of placesAbove(filename)) {
    const stats = statIfFile(path);
    if (stats) return load(path, stampFrom(stats));
  }
  return undefined;
}

/** Where that package.json is looked for, in order, up to the first that exists. */
export function packagePlaces(filename: string): string[] {
  const places = [...placesAbove(filename)];
  return places.slice(0, places.findIndex(isFile) + 1 || undefined);
}

function* placesAbove(filename: string): Generator<string> {
  for (let folder = dirname(resolve(filename)); basename(folder) !== "node_modules"; folder = dirname(folder)) {
    yield join(folder, "package.json");
    if (folder === dirname(folder)) return;
  }
}

function load(path: string, stamp: string): PackageFile {
  const known = parsed.get(path);
  if (known?.stamp === stamp) return known.file;
  const text = readSource(path);
  try {
    const { type, corinna } = JSON.parse(text) ?? {};
    const file = { path, type, corinna };
    parsed.set(path, { stamp, file });
    return file;
  } catch (cause) {
    throw new HostError(`${path} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}
