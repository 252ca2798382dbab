// Where OUT lies in another package, Node must still read its .js files as it would the sources.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { nearestPackage } from "@corinna/host";
import { displayPath } from "../paths.ts";
import type { Folders } from "./folders.ts";
import type { OutFolder } from "./out-folder.ts";
import type { Obsolete, OutputFile } from "./output-file.ts";

const GENERATED = /^\{(?:"type":"\w+")?\}\n$/;

/** What OUT needs as its package.json, if the sources bring none. A string is a warning about one of the user's. */
export function packageTypeFile(
  { root, out }: Folders,
  { ledger, isUnrecordedOutput }: OutFolder,
  type: string | undefined,
): OutputFile | Obsolete | string | undefined {
  const path = join(out, "package.json");
  const [own, around] = [join(root, "file"), out].map((file) => nearestPackage(file)?.type);
  const wanted = type ?? own;
  const needed = { path, content: `${JSON.stringify({ type: wanted })}\n` };
  if (!existsSync(path)) return wanted === around ? undefined : needed;

  const standing = ledger.standing(path);
  const text = readFileSync(path, "utf8");
  const found = nearestPackage(path)?.type;
  if (GENERATED.test(text)) {
    if (standing === "ours") return wanted === around ? { path } : text === needed.content ? undefined : needed;
    if (standing === "unknown" && found !== wanted && isUnrecordedOutput(path)) return needed;
  }
  if (found === wanted || found === undefined || wanted === undefined) return undefined;
  return `${displayPath(path)}: warning: Its "type" is "${found}", but the sources' is "${wanted}". Make them agree.`;
}
