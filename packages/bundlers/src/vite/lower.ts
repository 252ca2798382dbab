import { CompileError } from "@corinna/compiler";
import type { MappedCode, SourceMap } from "@corinna/compiler";
import { composeMaps, depthProblem, hasDecorators, lower, syntaxError } from "@corinna/host";
import type { Plugin, ResolvedConfig } from "vite";
import type { HookContext } from "../transform-hook.ts";
import { aliasSuffix } from "./alias.ts";
import { lowerByTsconfig } from "./typescript-step.ts";

const TYPESCRIPT_PLUGIN = /^vite:(?:oxc|esbuild)$/;
/** With Rolldown, and without. */
const FAST_REFRESH_PLUGIN = /react-refresh-wrapper$|^vite:react-babel$/;
/** Plugins whose own settings may say what a decorator means. Vite's own leave our files alone. */
const DECORATOR_PLUGIN = /^(?!vite:).*(?:babel|swc)/;

type Context = HookContext & { environment?: { plugins: readonly Plugin[]; config: { consumer: string } } };

/** Puts the file through Vite's own TypeScript step and React's fast refresh, under its alias. */
export async function lowerAsTypeScript(
  compiled: MappedCode,
  path: string,
  context: Context,
  config: ResolvedConfig,
): Promise<MappedCode> {
  const suffix = aliasSuffix(path);
  const alias = path + suffix;
  const typescript = config.plugins.find(({ name }) => TYPESCRIPT_PLUGIN.test(name));
  const fastRefresh = context.environment?.plugins.findLast(
    ({ name, transform }) => transform && FAST_REFRESH_PLUGIN.test(name),
  );
  const tooDeep = depthProblem(compiled.code, path);
  if (tooDeep) throw syntaxError([tooDeep], compiled, path);
  const isServer = context.environment?.config.consumer === "server";
  try {
    const javaScript =
      (await lowerByTsconfig(compiled.code, { path, alias, config, isServer })) ??
      (await run(typescript, context, compiled.code, alias)) ??
      lower(compiled, { filename: path });
    const lowered = withoutDecorators(javaScript, path, config);
    // If the user has told React's plugin of this extension, it will get to the file by itself.
    const isCovered = await run(fastRefresh, context, lowered.code, path);
    const refreshed = isCovered ? undefined : await run(fastRefresh, context, lowered.code, alias);
    const map = composeMaps(lowered.map, refreshed?.map);
    return { code: (refreshed ?? lowered).code.replaceAll(suffix, ""), map: map && { ...map, sources: [path] } };
  } catch (error) {
    if (error instanceof CompileError) throw error;
    // The place that Vite gives is in our output. If the code is at fault, our own step says where in the user's text.
    const ours = lower(compiled, { filename: path });
    // Oxc refuses two members of one name, which our step can compile.
    if (/has already been declared/.test(String(error))) return ours;
    const { message, frame, loc } = error as Error & { frame?: string; loc?: object };
    const located = { frame, loc: loc && { ...loc, file: path }, stack: "" };
    throw Object.assign(new Error(message.replaceAll(suffix, "")), located);
  }
}

/** Oxc leaves standard decorators as they are, and no engine runs them yet. */
function withoutDecorators(javaScript: MappedCode, path: string, { plugins }: ResolvedConfig): MappedCode {
  if (!hasDecorators(javaScript.code) || plugins.some(({ name }) => DECORATOR_PLUGIN.test(name))) return javaScript;
  const { code, map } = lower({ code: javaScript.code, map: null }, { filename: path, jsx: "preserve" });
  return { code, map: composeMaps(javaScript.map, map) };
}

async function run(
  plugin: Plugin | undefined,
  context: Context,
  code: string,
  id: string,
): Promise<MappedCode | undefined> {
  const hook = plugin?.transform;
  const handler = typeof hook === "object" ? hook.handler : hook;
  const result = await handler?.call(context as never, code, id, { moduleType: "js" } as never);
  if (typeof result !== "object" || typeof result?.code !== "string") return undefined;
  return { code: result.code, map: (result.map || null) as SourceMap | null };
}
