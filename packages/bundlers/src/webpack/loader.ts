import type { MappedCode, Options } from "@corinna/compiler";
import { addDependencies, composeMaps, forLoader, lower, OWN_FILE, warnThroughLoader } from "@corinna/host";
import type { AnySourceMap } from "@corinna/host";
import type { LoaderContext } from "webpack";
import { compileModule } from "../compile-module.ts";
import { markCompiled } from "./errors.ts";

type Context = LoaderContext<Options>;

const COMPILING_LOADER = /(?:babel|swc|esbuild)-loader/;
const LEFT_TO_IT = { jsx: "preserve", decorators: "preserve standard" } as const;
const OUR_SWC_LOADER = /[\\/]swc[\\/]loader\.[cm]js$/;

export function load(this: Context, content: Buffer, inputMap?: AnySourceMap): void {
  let result: MappedCode | undefined;
  try {
    result = transform(this, content);
  } catch (error) {
    return this.callback(forLoader(error));
  }
  if (!result) return this.callback(null, content, inputMap as never);
  if (result.map) markCompiled(this._module, this.loaderIndex === 0 && !inputMap ? result.map : undefined);
  this.callback(null, result.code, this.sourceMap ? (composeMaps(inputMap, result.map) as never) : undefined);
}

function transform(context: Context, content: Buffer): MappedCode | undefined {
  // The file is wanted as text, or by its address.
  if (context._module?.type.startsWith("asset")) return undefined;

  const path = context.resourcePath;
  const later = context.loaders.slice(0, context.loaderIndex);
  const compiled = compileModule(content, {
    path,
    options: context.getOptions(),
    dependOn: (files) => addDependencies(context as never, files),
    warn: warnThroughLoader(context),
    prefersScripts: true,
  });
  if (!compiled || !OWN_FILE.test(path)) return compiled;

  // Where the user's own rule covers the file too, their settings apply as far as their loader is sure to cope.
  if (later.some(readsTypeScript)) return compiled;
  const left = later.some((loader) => COMPILING_LOADER.test(loader.path)) && LEFT_TO_IT;
  const lowered = lower(compiled, { filename: path, ...left });
  return { code: lowered.code, map: composeMaps(compiled.map, lowered.map) };
}

function readsTypeScript({ path, options }: Context["loaders"][number]): boolean {
  const swc = options as { jsc?: { parser?: { syntax?: string } } } | undefined;
  return OUR_SWC_LOADER.test(path) || swc?.jsc?.parser?.syntax === "typescript";
}
