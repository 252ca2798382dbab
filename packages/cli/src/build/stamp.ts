import { stampOf, statIfFile } from "@corinna/host/disk";

/** A file's time may lag the clock by this much. */
const CLOCK_TICK_MS = 20;

/** Stamps for files that a build has just read. One that changed during the build gets none, so it is read again. */
export function stampsFromNow(): (path: string) => string {
  const start = Date.now() - CLOCK_TICK_MS;
  const stamps = new Map<string, string>();
  return (path) => {
    if (!stamps.has(path)) {
      const stamp = stampOf(path);
      const changed = statIfFile(path)?.ctimeMs ?? 0;
      stamps.set(path, changed >= start && changed <= Date.now() + 1 ? "" : stamp);
    }
    return stamps.get(path)!;
  };
}
