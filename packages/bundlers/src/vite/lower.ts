import type { CompileResult, SourceMap } from "@corinna/compiler";
import { composeMaps, lower } from "@corinna/host";
import type { Plugin, ResolvedConfig } from "vite";
import type { HookContext } from "../transform-hook.ts";
import { aliasSuffix } from "./alias.ts";

const TYPESCRIPT_PLUGIN = /^vite:(?:oxc|esbuild)$/;
/** With Rolldown, and without. */
const FAST_REFRESH_PLUGIN = /react-refresh-wrapper$|^vite:react-babel$/;

type Context = HookContext & { environment?: { plugins: readonly Plugin[] } };

/** Puts the file through Vite's own TypeScript step and React's fast refresh, under its alias. */
export async function lowerAsTypeScript(
  compiled: CompileResult,
  path: string,
  context: Context,
  config: ResolvedConfig,
): Promise<CompileResult> {
  const suffix = aliasSuffix(path);
  const alias = path + suffix;
  const typescript = config.plugins.find(({ name }) => TYPESCRIPT_PLUGIN.test(name));
  const fastRefresh = context.environment?.plugins.findLast(
    ({ name, transform }) => transform && FAST_REFRESH_PLUGIN.test(name),
  );
  try {
    const lowered = (await run(typescript, context, compiled.code, alias)) ?? lower(compiled, { filename: path });
    // If the user has told React's plugin of this extension, it will get to the file by itself.
    const isCovered = await run(fastRefresh, context, lowered.code, path);
    const refreshed = isCovered ? undefined : await run(fastRefresh, context, lowered.code, alias);
    const map = composeMaps(lowered.map, refreshed?.map);
    return { code: (refreshed ?? lowered).code.replaceAll(suffix, ""), map: map && { ...map, sources: [path] } };
  } catch (error) {
    const { message, frame, loc } = error as Error & { frame?: string; loc?: object };
    const located = { frame, loc: loc && { ...loc, file: path }, stack: "" };
    throw Object.assign(new Error(message.replaceAll(suffix, "")), located);
  }
}

async function run(
  plugin: Plugin | undefined,
  context: Context,
  code: string,
  id: string,
): Promise<CompileResult | undefined> {
  const hook = plugin?.transform;
  const handler = typeof hook === "object" ? hook.handler : hook;
  const result = await handler?.call(context as never, code, id, { moduleType: "js" } as never);
  if (typeof result !== "object" || typeof result?.code !== "string") return undefined;
  return { code: result.code, map: (result.map || null) as SourceMap | null };
}
