// Files that built code imports where they lie, and that plain Node must therefore be able to run.
import { dirname } from "node:path";
import { parseFile } from "@corinna/compiler";
import { findSpecifiers, isRelative, isUserError, javaScriptName, OWN_FILE, readSource } from "@corinna/host";
import type { Specifier } from "@corinna/host";
import { displayPath } from "../paths.ts";
import { isPath, nodesChoice, secondChoice } from "../resolver.ts";
import { isCompiled } from "./folders.ts";
import type { Doubt } from "./rewrite.ts";

export function judgeForNode({ kind, text }: Specifier, file: string, tried: Set<string>): Doubt | undefined {
  // A package ships its JavaScript ready to run.
  const isShipped = !isPath(text) && !text.startsWith("#") && javaScriptName(file) === file;
  const culprit = isShipped ? undefined : firstUncompiled(file, new Set(), tried);
  if (!culprit) return undefined;
  const through = culprit === file ? "" : `, which ${displayPath(file)} loads,`;
  return {
    message:
      `${displayPath(culprit)}${through} is not compiled for this import, so plain Node may not run it. ` +
      "Build a folder that holds both files, or import a built copy.",
    isError: culprit === file && OWN_FILE.test(file) && isRelative(text) && (kind === "static" || kind === "require"),
  };
}

function firstUncompiled(file: string, seen: Set<string>, tried: Set<string>): string | undefined {
  if (!isCompiled(file) || seen.has(file)) return undefined;
  if (javaScriptName(file) !== file) return file;
  if (/[\\/]node_modules[\\/]/.test(file)) return undefined;
  seen.add(file);
  tried.add(file);
  try {
    const code = readSource(file);
    if (parseFile(code, { filename: file })) return file;
    for (const { kind, text, tail } of findSpecifiers({ code, map: null }, file)) {
      if (!isRelative(text) || tail !== undefined) continue;
      const request = { name: text, folder: dirname(file), by: kind === "require" ? kind : "import" } as const;
      const next = nodesChoice(request) ?? secondChoice(request);
      const culprit = next && firstUncompiled(next, seen, tried);
      if (culprit) return culprit;
    }
  } catch (error) {
    // What we cannot read is for Node to judge.
    if (!isUserError(error)) throw error;
  }
  return undefined;
}
