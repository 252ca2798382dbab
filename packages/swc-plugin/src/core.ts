import { loadPeer, requireVersion } from "@corinna/host";
import type * as Core from "@swc/core";

let core: typeof Core | undefined;

/** Loaded at first use, so that a project without it gets a message that names the door that needs it. */
export function swcCore(neededBy: string): typeof Core {
  core ??= loadPeer<typeof Core>("@swc/core", neededBy);
  checkSwcVersion(core.version, neededBy);
  return core;
}

export function checkSwcVersion(version: string, neededBy: string): void {
  requireVersion(neededBy, "@swc/core", version, "1.7");
}
