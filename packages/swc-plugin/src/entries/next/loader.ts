// The loader that "corinna/next" puts ahead of Next's own, under Turbopack and under webpack.
import { mayHaveCorinnaSyntax } from "@corinna/compiler";
import type { CompileResult } from "@corinna/compiler";
import { compileFile, composeMaps, forLoader, nearestPackage, OWN_FILE, toJavaScript } from "@corinna/host";
import type { AnySourceMap } from "@corinna/host";
import { pathToFileURL } from "node:url";
import type { LoaderContext } from "../../loader-context.ts";
import type { LoaderOptions } from "../../next/config.ts";
import { checkRouteFile } from "../../next/route-files.ts";
import { nameAfterLoader, refuseServerActions } from "../../next/turbopack.ts";

type Context = LoaderContext<LoaderOptions>;

export default function loader(this: Context, source: string, inputMap?: AnySourceMap): void {
  const done = this.async();
  let result: CompileResult;
  try {
    result = compileModule(this, source);
  } catch (error) {
    return done(forLoader(error));
  }
  const map = composeMaps(inputMap, result.map);
  // In a chunk of several modules, Turbopack finds each one's map by `file`.
  done(null, result.code, map ? { ...map, file: pathToFileURL(nameAfterLoader(this.resourcePath)).href } : undefined);
}

function compileModule(context: Context, source: string): CompileResult {
  const filename = context.resourcePath;
  const { isRenamedForBrowser, ...corinna } = context.getOptions();
  const packageFile = mayHaveCorinnaSyntax(source) && nearestPackage(filename);
  if (packageFile) context.addDependency(packageFile.path);
  checkRouteFile(source, filename, context.rootContext);
  if (!OWN_FILE.test(filename)) return compileFile(source, { ...corinna, filename });

  // Next goes by the extension, and takes one that it does not know for JavaScript with JSX.
  const result = toJavaScript(source, { filename, corinna, jsx: "preserve" });
  if (isRenamedForBrowser && source.includes("use server")) refuseServerActions(result.code, filename);
  return result;
}
