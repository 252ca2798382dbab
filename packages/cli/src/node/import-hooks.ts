// What the hooks for `import` do, whether Node calls them on its own thread or on the program's.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput } from "node:module";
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

/**
 * The context in which to ask the next loader about a file that we may compile. Told that it is JavaScript, Node neither
 * refuses the extension nor strips the types. Undefined for any other file, and for one that is imported as data.
 */
export function contextForNext(url: string, context: LoadHookContext): LoadHookContext | undefined {
  if (!url.startsWith("file:") || context.importAttributes?.type) return undefined;
  const filename = fileURLToPath(url);
  if (!isInScope(filename)) return undefined;
  const isKnown = /\.[cm]?js$/.test(filename) || context.format === "commonjs";
  return isKnown ? context : { ...context, format: "module" };
}

/** What came of asking the next loader. */
export type Answer = { loaded: LoadFnOutput; error?: undefined } | { loaded?: undefined; error: unknown };

/** Compiles the next loader's text, which may be a mock. If that loader failed on our syntax, the file is compiled. */
export function loadCompiled(url: string, { loaded, error }: Answer): LoadFnOutput {
  const filename = fileURLToPath(url);
  // Under --watch, Node 22 reports a file only once it has loaded, so mending a compile error would restart nothing.
  if (process.env.WATCH_REPORT_DEPENDENCIES) process.send?.({ "watch:import": [url] });
  const { commonJsFacade, compileModule, isBeyondOthers, withInlineMap } = compiler();
  if (!loaded && !isBeyondOthers(filename, error)) throw error;
  const compiled = compileModule(filename, loaded?.source);
  if (!compiled && !loaded) throw error;
  if (!compiled) return loaded!;
  // CommonJS goes on to the hook for `require`, which shows its warnings.
  if (compiled.format === "module") showWarnings(compiled.warnings, filename);
  const source =
    compiled.format === "module"
      ? withInlineMap(compiled, filename)
      : commonJsFacade(filename, compiled.code, { isMain: url === entryUrl });
  return { format: "module", source, shortCircuit: true };
}
