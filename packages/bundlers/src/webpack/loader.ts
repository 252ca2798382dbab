import type { CompileResult, Options } from "@corinna/compiler";
import { composeMaps, decodeSource, forLoader, lower, OWN_FILE } from "@corinna/host";
import type { AnySourceMap } from "@corinna/host";
import type { LoaderContext } from "webpack";
import { compileModule } from "../compile-module.ts";

type Context = LoaderContext<Options>;

const JSX_LOADER = /(?:babel|swc|esbuild)-loader/;
const TS_LOADER = /[\\/]ts-loader[\\/]/;
const OUR_SWC_LOADER = /[\\/]swc[\\/]loader\.[cm]js$/;

export function load(this: Context, content: Buffer, inputMap?: AnySourceMap): void {
  let result: CompileResult | undefined;
  try {
    result = transform(this, content);
  } catch (error) {
    return this.callback(forLoader(error));
  }
  if (!result) return this.callback(null, content, inputMap as never);
  this.callback(null, result.code, this.sourceMap ? (composeMaps(inputMap, result.map) as never) : undefined);
}

function transform(context: Context, content: Buffer): CompileResult | undefined {
  // The file is wanted as text, or by its address.
  if (context._module?.type.startsWith("asset")) return undefined;

  const path = context.resourcePath;
  const isOwn = OWN_FILE.test(path);
  const later = context.loaders.slice(0, context.loaderIndex);
  const compiled = compileModule(isOwn ? decodeSource(content, path) : content.toString(), {
    path,
    options: context.getOptions(),
    dependOn: (file) => context.addDependency(file),
    prefersModules: false,
    lowersFields: later.some((loader) => TS_LOADER.test(loader.path)),
  });
  if (!isOwn) return compiled.map ? compiled : undefined;

  // Where the user's own rule covers the file too, their settings apply as far as their loader is sure to cope.
  if (later.some(readsTypeScript)) return compiled;
  const jsx = later.some((loader) => JSX_LOADER.test(loader.path)) ? "preserve" : undefined;
  const lowered = lower(compiled, { filename: path, jsx });
  return { code: lowered.code, map: composeMaps(compiled.map, lowered.map) };
}

function readsTypeScript({ path, options }: Context["loaders"][number]): boolean {
  const swc = options as { jsc?: { parser?: { syntax?: string } } } | undefined;
  return OUR_SWC_LOADER.test(path) || swc?.jsc?.parser?.syntax === "typescript";
}
