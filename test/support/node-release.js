// Other releases of Node, from conda-forge.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(import.meta.dirname, "../../node_modules/.cache/node-releases");

/** The path of that release's `node`, which is installed on first use. */
export function nodeRelease(version) {
  const prefix = join(FOLDER, version);
  const node = join(prefix, "bin/node");
  if (existsSync(node)) return node;
  const source = ["--override-channels", "--channel", "conda-forge"];
  try {
    execFileSync("micromamba", ["create", "--yes", "--quiet", "--prefix", prefix, ...source, `nodejs=${version}`]);
  } catch (cause) {
    if (cause.code !== "ENOENT") throw cause;
    throw new Error(`Put micromamba on the PATH to install Node ${version}, or put that Node at ${node}.`, { cause });
  }
  return node;
}
