// What the hooks for `import` do, whether Node calls them on its own thread or on the program's.
import type { LoadFnOutput, ResolveFnOutput } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { builtFile } from "@corinna/host/built-files";
import { isRelative } from "@corinna/host/relative";
import { secondChoice } from "../resolver.ts";
import { compiler, isInScope } from "./lazy-compiler.ts";
import { showWarnings } from "./warnings.ts";

let entryUrl: string | undefined;

export function noteResolved(resolved: ResolveFnOutput, parentUrl: string | undefined): ResolveFnOutput {
  if (parentUrl === undefined) entryUrl = resolved.url;
  return resolved;
}

/** Another specifier to try, for one that Node failed to resolve. Without one, it throws Node's error. */
export function otherSpecifier(specifier: string, parentUrl: string | undefined, error: unknown): string {
  // A program may be run where Corinna is not installed.
  if (specifier === "corinna/runtime") return pathToFileURL(builtFile("runtime.mjs")).href;
  const href = isRelative(specifier) ? specifier : ((error as { url?: string }).url ?? specifier);
  const isPath = isRelative(href) || /^(?:\/|file:)/.test(href);
  const url = isPath && URL.canParse(href, parentUrl) ? new URL(href, parentUrl) : undefined;
  const file =
    url?.protocol === "file:" && secondChoice({ name: fileURLToPath(url), folder: process.cwd(), by: "import" });
  if (!file) throw error;
  return pathToFileURL(file).href + url.search + url.hash;
}

/** `undefined` leaves the file to Node. */
export function loadCompiled(url: string): LoadFnOutput | undefined {
  if (!url.startsWith("file:")) return undefined;
  const filename = fileURLToPath(url);
  if (!isInScope(filename)) return undefined;
  const { commonJsFacade, compileModule, withInlineMap } = compiler();
  const compiled = compileModule(filename);
  if (!compiled) return undefined;
  // CommonJS goes on to the hook for `require`, which shows its warnings.
  if (compiled.format === "module") showWarnings(compiled.warnings, filename);
  const source =
    compiled.format === "module"
      ? withInlineMap(compiled, filename)
      : commonJsFacade(filename, compiled.code, { isMain: url === entryUrl });
  return { format: "module", source, shortCircuit: true };
}
