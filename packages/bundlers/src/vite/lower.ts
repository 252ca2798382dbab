import type { CompileResult, SourceMap } from "@corinna/compiler";
import { composeMaps, lower } from "@corinna/host";
import type { Plugin, ResolvedConfig } from "vite";
import { languageOf } from "../modules.ts";
import type { HookContext } from "../transform-hook.ts";

const TYPESCRIPT_PLUGIN = /^vite:(?:oxc|esbuild)$/;
const FAST_REFRESH_PLUGIN = /react[-:]refresh-wrapper$/;

type Context = HookContext & { environment?: { plugins: readonly Plugin[] } };

/**
 * Vite's TypeScript step and React's fast refresh go by the extension. So they are given `a.corx` as `a.corx.tsx`,
 * and it comes out as a .tsx file would, by all the user's settings, while the module keeps its own name.
 */
export async function lowerAsTypeScript(
  compiled: CompileResult,
  path: string,
  context: Context,
  config: ResolvedConfig,
): Promise<CompileResult> {
  const alias = `${path}.${languageOf(path)}`;
  const typescript = config.plugins.find(({ name }) => TYPESCRIPT_PLUGIN.test(name));
  const fastRefresh = context.environment?.plugins.find(({ name }) => FAST_REFRESH_PLUGIN.test(name));
  try {
    const lowered = (await run(typescript, context, compiled.code, alias)) ?? lower(compiled, { filename: path });
    // If the user has told React's plugin of this extension, it will get to the file by itself.
    const isCovered = await run(fastRefresh, context, lowered.code, path);
    const refreshed = isCovered ? undefined : await run(fastRefresh, context, lowered.code, alias);
    const map = composeMaps(lowered.map, refreshed?.map);
    return { code: (refreshed ?? lowered).code, map: map && { ...map, sources: [path] } };
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replaceAll(alias, path);
    throw error;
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
