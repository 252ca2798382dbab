import { CompileError } from "@corinna/compiler";
import type { CompileResult, Options } from "@corinna/compiler";
import { composeMaps, OWN_FILE } from "@corinna/host";
import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from "unplugin";
import { compileModule } from "./compile-module.ts";
import { isOurs, pathOf } from "./modules.ts";

export type HookContext = UnpluginBuildContext & UnpluginContext;

/** What differs between the bundlers that have a transform hook. */
export interface Host {
  /** Takes a `.cor` or `.corx` file on to a language that the bundler reads. The map leads back to `compiled.code`. */
  finish(compiled: CompileResult, path: string, context: HookContext): CompileResult | Promise<CompileResult>;
  /** Whether the user has told the bundler to take this file for something other than code. */
  ignores?(path: string): boolean;
  prefersModules?(): boolean;
  /** Set if the bundler prints an error's message, but not its `frame`. */
  dropsFrames?: boolean;
}

const SOURCE_ID = /\.(?:corx?|[cm]?[jt]s|[jt]sx)(?:\?|$)/;
/** Virtual modules, and imports that stand for a file's text, address or worker rather than its code. */
// oxlint-disable-next-line no-control-regex
const NOT_SOURCE_ID = /^\0|[?&](?:raw|url|worker|sharedworker)\b/;

/** Runs ahead of every other plugin's transform, since none of them can parse the syntax. */
export function transformHook(options: Options, host: Host): UnpluginOptions["transform"] {
  async function handler(this: HookContext, source: string, id: string) {
    const path = pathOf(id);
    if (!isOurs(path) || host.ignores?.(path)) return undefined;
    try {
      const compiled = compileModule(source, {
        path,
        options,
        dependOn: (file) => this.addWatchFile(file),
        prefersModules: host.prefersModules?.() ?? true,
      });
      if (!OWN_FILE.test(path)) return compiled.map ? compiled : undefined;
      const finished = await host.finish(compiled, path, this);
      return { code: finished.code, map: composeMaps(compiled.map, finished.map) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const located = toBundlerError(error, path);
      this.error(host.dropsFrames ? { ...located, message: error.message } : located);
      return undefined;
    }
  }
  const hook = { order: "pre", filter: { id: { include: SOURCE_ID, exclude: NOT_SOURCE_ID } }, handler };
  return hook;
}

/** Bundlers show one place and one frame, so the file's other errors follow the first one's frame. */
function toBundlerError({ diagnostics, message }: CompileError, path: string) {
  const { line, column } = diagnostics[0]!;
  const endOfHeadline = message.indexOf("\n");
  return {
    name: "CompileError",
    message: message.slice(0, endOfHeadline),
    frame: message.slice(endOfHeadline + 1),
    loc: { file: path, line, column: column - 1 },
    stack: "",
  };
}
