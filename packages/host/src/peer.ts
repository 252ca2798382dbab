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
