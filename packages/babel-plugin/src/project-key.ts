// The caches around Babel do not tell a plugin which file a key is for, so our part of it stands for the whole project.
import { decidingFiles, nearestPackage, VERSION } from "@corinna/host";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const MOST_FOLDERS = 20_000;
/** A key is kept for this many times as long as it took, since it is asked for with each file. */
const REUSE = 50;

let last: { folder: string; key: string; expires: number } | undefined;

export function projectKey(): string {
  const [folder, start] = [process.cwd(), performance.now()];
  if (last?.folder !== folder || last.expires < start) {
    const key = keyOf(folder);
    last = { folder, key, expires: start + REUSE * (performance.now() - start) };
  }
  return last.key;
}

function keyOf(workingFolder: string): string {
  const root = nearestPackage(join(workingFolder, "index.cor"))?.path;
  const folders = [workingFolder, ...(root ? foldersWithConfigs(dirname(root)) : [])];
  const configs = new Set(folders.flatMap((folder) => decidingFiles(join(folder, "index.cor")).found));
  const hash = createHash("sha256").update(VERSION);
  for (const path of configs) hash.update(path + settingsIn(path));
  return hash.digest("hex");
}

function foldersWithConfigs(root: string): string[] {
  const [folders, found]: [string[], string[]] = [[root], []];
  for (const folder of folders) {
    const entries = unlessUnreadable(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    if (entries.some(({ name }) => name === "package.json" || name === "tsconfig.json")) found.push(folder);
    for (const entry of entries) {
      const isSource = entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".");
      if (isSource && folders.length < MOST_FOLDERS) folders.push(join(folder, entry.name));
    }
  }
  return found;
}

/** A new dependency in a package.json changes nothing of ours. */
function settingsIn(path: string): string | undefined {
  return unlessUnreadable(() => {
    if (basename(path) !== "package.json") return readFileSync(path, "utf8");
    const { type, corinna } = nearestPackage(path)!;
    return JSON.stringify([type, corinna]);
  });
}

/** Such a config is an error only for the files that it governs. */
function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
