import { statSync } from "node:fs";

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
