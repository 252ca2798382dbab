import { loadPeer, requireVersion } from "@corinna/host";
import type * as Core from "@swc/core";

let core: typeof Core | undefined;

/** Loaded at first use, so that a project without it gets a message that names the door that needs it. */
export function swcCore(neededBy: string): typeof Core {
  if (core) return core;
  const loaded = loadPeer<typeof Core>("@swc/core", neededBy);
  checkSwcVersion(loaded.version, neededBy);
  return (core = loaded);
}

export function checkSwcVersion(version: string, neededBy: string): void {
  requireVersion(neededBy, "@swc/core", version, "1.7");
}
