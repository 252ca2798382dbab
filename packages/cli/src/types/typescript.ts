import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { HostError, nearestPackage, readSource, resolvePeer } from "@corinna/host";
import type { serverFS } from "typescript/fs";
import type { API } from "typescript/sync";
import { ancestors } from "../paths.ts";

/** The parts of TypeScript's API that we use. */
export interface TypeScript {
  API: typeof API;
  serverFS: typeof serverFS;
}

/**
 * The project's own TypeScript. `neededBy` names the command in an error. Many tools need an older one under the name
 * `typescript`, so ours may be installed under an alias.
 */
export function loadTypeScript(neededBy: string, folder: string): TypeScript {
  let refusal: HostError | undefined;
  for (const name of ["typescript", ...aliasesOfTypeScript(folder)]) {
    try {
      return load(name, neededBy, folder);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

function load(name: string, neededBy: string, folder: string): TypeScript {
  const manifest = resolvePeer(`${name}/package.json`, neededBy, folder);
  // From inside, a package is known by its own name, whatever it is installed as.
  const require = createRequire(manifest);
  const { version } = require(manifest) as { version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 7 || (major === 7 && minor < 1)) {
    throw new HostError(
      `${neededBy} needs TypeScript 7.1 or later, but ${dirname(manifest)} is ${version}. ` +
        "To add it beside that one, run: npm install -D typescript-7@npm:typescript@7",
    );
  }
  return { API: require("typescript/sync").API, serverFS: require("typescript/fs").serverFS };
}

/** From the folder's package and those around it, since a workspace may keep its tools at the root. */
function aliasesOfTypeScript(folder: string): string[] {
  return ancestors(resolve(folder)).flatMap((each) => {
    const path = join(each, "package.json");
    if (nearestPackage(path)?.path !== path) return [];
    const { dependencies, devDependencies } = JSON.parse(readSource(path)) ?? {};
    return Object.entries({ ...dependencies, ...devDependencies })
      .filter(([, range]) => /^npm:typescript(?:@|$)/.test(String(range)))
      .map(([name]) => name);
  });
}
