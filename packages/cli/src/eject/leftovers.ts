// The rest of the project, which `eject` does not change, may name the sources by their old names.
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { nearestPackage, SOURCE_FILE, typeScriptName } from "@corinna/host";
import { mayNameSources, sourcesNamedIn } from "../build/assets.ts";
import { list } from "../build/folders.ts";
import type { Folders } from "../build/folders.ts";
import { Layout } from "../build/layout.ts";
import { displayPath, isWithin } from "../paths.ts";
import { TSCONFIG_FILE } from "./tsconfig.ts";

/** Anything larger is generated. */
const LARGEST = 1 << 20;

/** A note on the files of the sources' package, outside SRC and OUT, that name an ejected .cor file. */
export function describeLeftovers(folders: Folders): string | undefined {
  const layout = new Layout(folders, list(folders.source, folders.out).files, typeScriptName);
  const manifest = nearestPackage(join(folders.root, "file"))?.path;
  if (!manifest || layout.lostNames.size === 0) return undefined;
  const lines = list(dirname(manifest), folders.out).files.flatMap((file) => {
    if (isWithin(folders.source, file)) return [];
    const names = [...new Set(sourcesNamedIn(readIfText(file), file, layout))].map(displayPath);
    const more = names.length > 1 ? ` and ${names.length - 1} more` : "";
    return names.length > 0 ? `  ${displayPath(file)} names ${names[0]}${more}` : [];
  });
  return lines.length > 0 ? ["These files outside SRC are yours to update:", ...lines].join("\n") : undefined;
}

function readIfText(file: string): string {
  const isText = SOURCE_FILE.test(file) || TSCONFIG_FILE.test(file) || mayNameSources(file);
  try {
    return isText && statSync(file).size <= LARGEST ? readFileSync(file, "utf8") : "";
  } catch {
    // A file that is only looked at must not fail the command.
    return "";
  }
}
