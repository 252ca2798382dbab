import { createRequire } from "node:module";
import { dirname } from "node:path";
import { HostError, resolvePeer } from "@corinna/host";
import type { serverFS } from "typescript/fs";
import type { API } from "typescript/sync";

/** The parts of TypeScript's API that we use. */
export interface TypeScript {
  API: typeof API;
  serverFS: typeof serverFS;
}

/** The project's own TypeScript. `neededBy` names the command in an error. */
export function loadTypeScript(neededBy: string, folder: string): TypeScript {
  const manifest = resolvePeer("typescript/package.json", neededBy, folder);
  const load = createRequire(manifest);
  const { version } = load(manifest) as { version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 7 || (major === 7 && minor < 1)) {
    throw new HostError(
      `${neededBy} needs TypeScript 7.1 or later, but ${dirname(manifest)} is ${version}. Run: npm install -D typescript@7`,
    );
  }
  return { API: load("typescript/sync").API, serverFS: load("typescript/fs").serverFS };
}
