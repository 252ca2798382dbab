import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { HostError } from "./errors.ts";

/** The path of an optional peer: the project's copy, or else one beside us. `neededBy` names our door in the error. */
export function resolvePeer(specifier: string, neededBy: string, projectFolder: string = process.cwd()): string {
  for (const from of [join(resolve(projectFolder), "package.json"), import.meta.url]) {
    try {
      return createRequire(from).resolve(specifier);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)!;
  throw new HostError(`${neededBy} needs the package "${name}", which is not installed. Run: npm install -D ${name}`);
}

export function loadPeer<Peer>(specifier: string, neededBy: string, projectFolder?: string): Peer {
  return createRequire(import.meta.url)(resolvePeer(specifier, neededBy, projectFolder));
}

/** The version that the project has, if any. */
export function peerVersion(name: string, projectFolder?: string): string | undefined {
  try {
    return loadPeer<{ version: string }>(`${name}/package.json`, name, projectFolder).version;
  } catch {
    return undefined;
  }
}

/**
 * Our peers' ranges are all "*", because npm refuses to install beside any that is out of range, even one that the
 * project never uses with us. So each door checks the version that it is given, if its host tells.
 */
export function requireVersion(door: string, peer: string, version: string | undefined, oldest: string): void {
  const numbers = (text: string): string => /[\d.]*/.exec(text)![0];
  if (!version || numbers(version).localeCompare(oldest, "en", { numeric: true }) >= 0) return;
  throw new HostError(
    `${door} needs ${peer} ${oldest} or later, and this is ${version}. Run: npm install -D ${peer}@latest`,
  );
}
