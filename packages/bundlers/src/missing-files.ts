// Rolldown's watcher ignores a file that does not exist. Others watch its whole folder, which may be the disk's root.
import { watchFile, unwatchFile, writeFileSync } from "node:fs";
import type { Stats } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "./temporary-folder.ts";

/** Gives the function that stops the watch. */
export function whenItAppears(path: string, run: () => void): () => void {
  const listener = (now: Stats, before: Stats): void => void (now.ino && !before.ino && run());
  watchFile(path, { persistent: false, interval: 1000 }, listener);
  return () => unwatchFile(path, listener);
}

const awaited = new Set<string>();
let standIn: string | undefined;

/** A file to watch in place of these. It changes when one of them appears. */
export function standInFor(missing: string[]): string {
  if (!standIn) writeFileSync((standIn = join(temporaryFolder("watch"), "appeared")), "");
  for (const path of missing.filter((each) => !awaited.has(each))) {
    awaited.add(path);
    whenItAppears(path, () => writeFileSync(standIn!, path));
  }
  return standIn;
}
