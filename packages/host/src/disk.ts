// Questions about a path that never throw.
import { statSync } from "node:fs";
import type { Stats } from "node:fs";

export function statIfFile(path: string): Stats | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    // Part of the path is a file or out of reach, or it is the name of a bundler's virtual module.
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statIfFile(path) !== undefined;
}

/** Changes whenever the file at a path does, or what a link there leads to. Of a folder, it ignores the contents. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? stampFrom(stats) : "missing";
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

export function stampFrom(stats: Stats): string {
  return (stats.isDirectory() ? [stats.ino] : [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs]).join();
}
