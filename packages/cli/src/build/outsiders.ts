// Files outside the build, which the output imports where they lie.
import { dirname } from "node:path";
import { parseFile } from "@corinna/compiler";
import { INSTALLED_FILE, isRelative, isUserError, javaScriptName, OWN_FILE, readSource } from "@corinna/host";
import type { Specifier } from "@corinna/host";
import { stampOf } from "@corinna/host/disk";
import { displayPath } from "../paths.ts";
import { isPath, nodesChoice, secondChoice } from "../resolver.ts";
import type { Request } from "../resolver.ts";
import { isCompiled, leftOutName } from "./folders.ts";
import type { Folders } from "./folders.ts";
import type { Doubt } from "./rewrite.ts";
import { findTypedSpecifiers } from "./typed-imports.ts";

export function judgeForNode(
  { kind, text }: Specifier,
  file: string,
  tried: Set<string>,
  folders: Folders,
): Doubt | undefined {
  const culprit = firstUncompiled(text, file, (each) => javaScriptName(each) !== each, tried);
  if (!culprit) return undefined;
  const through = culprit === file ? "" : `, which ${displayPath(file)} loads,`;
  return {
    message:
      `${displayPath(culprit)}${through} is not compiled for this import, so plain Node may not run it. ` +
      adviceFor(leftOutName(folders, culprit)),
    isError: culprit === file && OWN_FILE.test(file) && isRelative(text) && (kind === "static" || kind === "require"),
  };
}

function adviceFor(leftOut: string | undefined): string {
  if (!leftOut) return "Build a folder that holds both files, or import a built copy.";
  if (!leftOut.startsWith(".")) return "Import a built copy.";
  return `A build passes over names that start with a dot, so take the dot off "${leftOut}", or import a built copy.`;
}

export function judgeForEjecting({ text }: Specifier, file: string, tried: Set<string>): Doubt | undefined {
  const culprit = firstUncompiled(text, file, (each) => OWN_FILE.test(each), tried);
  if (!culprit) return undefined;
  return { message: `${displayPath(culprit)} is not among the ejected files, so this import still needs Corinna.` };
}

/** The first file, from `entry` on through its imports, whose extension or syntax needs compiling. */
function firstUncompiled(
  specifier: string,
  entry: string,
  isByExtension: (file: string) => boolean,
  tried: Set<string>,
): string | undefined {
  // A package ships its JavaScript ready to run.
  const isShipped = !isPath(specifier) && !specifier.startsWith("#");
  const files = new Set([entry]);
  for (const file of files) {
    if (!isCompiled(file)) continue;
    if (isByExtension(file)) return file;
    if (isShipped || INSTALLED_FILE.test(file)) continue;
    tried.add(file);
    const { hasSyntax, imports } = survey(file);
    if (hasSyntax) return file;
    for (const request of imports) files.add(nodesChoice(request) ?? secondChoice(request) ?? file);
  }
  return undefined;
}

interface Survey {
  stamp: string;
  hasSyntax: boolean;
  imports: Request[];
}

/** Many sources may import one file. */
const surveys = new Map<string, Survey>();

function survey(file: string): Survey {
  const result: Survey = { stamp: stampOf(file), hasSyntax: false, imports: [] };
  if (surveys.get(file)?.stamp === result.stamp) return surveys.get(file)!;
  surveys.set(file, result);
  try {
    const code = readSource(file);
    result.hasSyntax = parseFile(code, { filename: file }) !== undefined;
    result.imports = (result.hasSyntax ? [] : findTypedSpecifiers({ code, map: null }, file))
      .filter(({ kind, text, tail }) => kind !== "comment" && isRelative(text) && tail === undefined)
      .map(({ kind, text }) => ({ name: text, folder: dirname(file), by: kind === "require" ? kind : "import" }));
  } catch (error) {
    // What we cannot read is for whatever runs it to judge.
    if (!isUserError(error)) throw error;
  }
  return result;
}
