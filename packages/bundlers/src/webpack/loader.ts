import type { CompileResult, Options } from "@corinna/compiler";
import { composeMaps, decodeSource, isUserError, lower, OWN_FILE } from "@corinna/host";
import type { AnySourceMap } from "@corinna/host";
import type { LoaderContext } from "webpack";
import { compileModule } from "../compile-module.ts";

type Context = LoaderContext<Options>;

const JSX_LOADER = /(?:babel|swc|esbuild)-loader|[\\/]swc[\\/]loader\.[cm]js$/;

export function load(this: Context, content: Buffer, inputMap?: AnySourceMap): void {
  let result: CompileResult | undefined;
  try {
    result = transform(this, content);
  } catch (error) {
    if (isUserError(error)) Object.assign(error, { hideStack: true, stack: "" });
    return this.callback(error as Error);
  }
  if (!result) return this.callback(null, content, inputMap as never);
  this.callback(null, result.code, this.sourceMap ? (composeMaps(inputMap, result.map) as never) : undefined);
}

function transform(context: Context, content: Buffer): CompileResult | undefined {
  // The file is wanted as text, or by its address.
  if (context._module?.type.startsWith("asset")) return undefined;

  const path = context.resourcePath;
  const isOwn = OWN_FILE.test(path);
  const compiled = compileModule(isOwn ? decodeSource(content, path) : content.toString(), {
    path,
    options: context.getOptions(),
    dependOn: (file) => context.addDependency(file),
    prefersModules: false,
  });
  if (!isOwn) return compiled.map ? compiled : undefined;

  const lowered = lower(compiled, { filename: path, jsx: laterLoaderTakesJsx(context) ? "preserve" : undefined });
  return { code: lowered.code, map: composeMaps(compiled.map, lowered.map) };
}

/** Where the user's own rule covers the file, their JSX settings apply. */
function laterLoaderTakesJsx({ loaders, loaderIndex }: Context): boolean {
  return loaders.slice(0, loaderIndex).some(({ path }) => JSX_LOADER.test(path));
}
