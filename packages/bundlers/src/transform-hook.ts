// The hook of Rollup, Rolldown and Vite.
import { CompileError } from "@corinna/compiler";
import type { MappedCode, Warning } from "@corinna/compiler";
import { composeMaps, OWN_FILE } from "@corinna/host";
import type { DecidingFiles } from "@corinna/host";
import type { Plugin, RollupLog, TransformPluginContext } from "rollup";
import { compileModule } from "./compile-module.ts";
import type { ModuleRequest } from "./compile-module.ts";
import { standInFor } from "./missing-files.ts";
import { COMPONENT_FILE, isOurs, pathOf, SOURCE_ID } from "./modules.ts";

export type HookContext = TransformPluginContext;

/** What differs between those bundlers. */
export interface Host {
  /** Undefined leaves the file alone. */
  request(path: string, context: HookContext): ModuleRequest | undefined;
  /** Takes a `.cor` or `.corx` file on to a language that the bundler reads. The map leads back to `compiled.code`. */
  finish(compiled: MappedCode, path: string, context: HookContext): MappedCode | Promise<MappedCode>;
}

/** Virtual modules, and imports that stand for a file's text, address or worker rather than its code. */
// oxlint-disable-next-line no-control-regex
const NOT_SOURCE_ID = /^\0|\?(?:.*&)?(?:raw|url|worker|sharedworker)\b/;

/** Runs ahead of every other plugin's transform, since none of them can parse the syntax. */
export function transformHook(host: Host): Plugin["transform"] {
  async function handler(this: HookContext, source: string, id: string) {
    const path = pathOf(id);
    // Older bundlers ignore a hook's filter. A component with a query is one of its parts, cut from what we made of it.
    if (!SOURCE_ID.test(id) || NOT_SOURCE_ID.test(id) || (COMPONENT_FILE.test(path) && id !== path)) return undefined;
    const request = isOurs(path) && host.request(path, this);
    if (!request) return undefined;
    try {
      const compiled = compileModule(source, {
        ...request,
        warn: (warning) => this.warn(toBundlerWarning(warning, path)),
      });
      if (!compiled || !OWN_FILE.test(path)) return compiled && { code: compiled.code, map: compiled.map };
      const finished = await host.finish(compiled, path, this);
      return { code: finished.code, map: composeMaps(compiled.map, finished.map) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return this.error(toBundlerError(error, path));
    }
  }
  return { order: "pre", filter: { id: { include: SOURCE_ID, exclude: NOT_SOURCE_ID } }, handler };
}

export function watchFiles(context: HookContext, { found, missing }: DecidingFiles): void {
  const awaited = context.meta.watchMode ? [standInFor(missing)] : [];
  for (const file of [...found, ...awaited]) context.addWatchFile(file);
}

function toBundlerWarning({ code, message, line, column, frame }: Warning, file: string): RollupLog {
  return {
    pluginCode: code,
    message: `${file}:${line}:${column}: ${message} [${code}]`,
    frame,
    loc: { file, line, column: column - 1 },
  };
}

/** Bundlers show one place and one frame, so the file's other errors follow the first one's frame. */
export function toBundlerError({ diagnostics, message }: CompileError, path: string): Error {
  const { line, column } = diagnostics[0]!;
  const endOfHeadline = message.indexOf("\n");
  const located = { frame: message.slice(endOfHeadline + 1), loc: { file: path, line, column: column - 1 } };
  return { name: "CompileError", message: message.slice(0, endOfHeadline), stack: "", ...located };
}
