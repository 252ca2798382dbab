import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { HostError, nearestPackage, readSource, resolvePeer } from "@corinna/host";
import { ancestors } from "../paths.ts";
import { classicEngine } from "./classic-engine.ts";
import type { Engine } from "./engine.ts";
import { nativeEngine } from "./native-engine.ts";

/**
 * The project's own TypeScript. `neededBy` names the command in an error. A project that has 7.1 under an alias,
 * beside an older one for other tools, is checked by that.
 */
export function loadTypeScript(neededBy: string, folder: string): Engine {
  const installed: Installed[] = [];
  let missing: HostError | undefined;
  for (const name of ["typescript", ...aliasesOfTypeScript(folder)]) {
    try {
      installed.push(findInstalled(name, neededBy, folder));
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      missing ??= error;
    }
  }
  const native = installed.find(({ release }) => release >= 701);
  if (native) return nativeEngine(native.require("typescript/sync"), native.require("typescript/fs"));
  const classic = installed.find(({ release }) => release >= 509 && release < 700);
  if (classic) return classicEngine(classic.require("./"));
  if (!installed[0]) throw missing;
  const { home, version } = installed[0];
  throw new HostError(
    `${neededBy} needs TypeScript 5.9, 6, or 7.1 or later, but ${home} is ${version}. Run: npm install -D typescript@latest`,
  );
}

interface Installed {
  home: string;
  version: string;
  /** 509 for 5.9. */
  release: number;
  require: NodeJS.Require;
}

function findInstalled(name: string, neededBy: string, folder: string): Installed {
  const manifest = resolvePeer(`${name}/package.json`, neededBy, folder);
  // From inside, a package is known by its own name, whatever it is installed as.
  const require = createRequire(manifest);
  const { version } = require(manifest) as { version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return { home: dirname(manifest), version, release: major * 100 + minor, require };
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
