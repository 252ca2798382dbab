import { statSync } from "node:fs";
import { isFile } from "../find-source.ts";

/** A file's time may lag the clock by this much. */
const CLOCK_TICK_MS = 20;

/** Changes whenever the file at a path does, or what a link there leads to. Of a folder, it ignores the contents. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return "missing";
    return (stats.isDirectory() ? [stats.ino] : [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs]).join();
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

/** Stamps for files that a build has just read. One that changed during the build gets none, so it is read again. */
export function stampsFromNow(): (path: string) => string {
  const start = Date.now() - CLOCK_TICK_MS;
  const stamps = new Map<string, string>();
  return (path) => {
    if (!stamps.has(path)) {
      const stamp = stampOf(path);
      const changed = isFile(path) ? (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? start) : 0;
      stamps.set(path, changed >= start && changed <= Date.now() + 1 ? "" : stamp);
    }
    return stamps.get(path)!;
  };
}
