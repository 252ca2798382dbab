// The loader that "corinna/next" puts ahead of Next's own, under Turbopack and under webpack.
import { mayHaveCorinnaSyntax } from "@corinna/compiler";
import type { CompileResult, Options } from "@corinna/compiler";
import { compileFile, composeMaps, isUserError, nearestPackage, OWN_FILE, toJavaScript } from "@corinna/host";
import type { AnySourceMap } from "@corinna/host";
import { pathToFileURL } from "node:url";
import type { LoaderContext } from "../../loader-context.ts";
import { checkRouteFile } from "../../next/route-files.ts";
import { nameAfterLoader } from "../../next/turbopack.ts";

type Context = LoaderContext<Options>;

export default function loader(this: Context, source: string, inputMap?: AnySourceMap): void {
  const done = this.async();
  let result: CompileResult;
  try {
    result = compileModule(this, source);
  } catch (error) {
    return done(isUserError(error) ? Object.assign(error, { hideStack: true, stack: "" }) : (error as Error));
  }
  const map = composeMaps(inputMap, result.map);
  // In a chunk of several modules, Turbopack finds each one's map by `file`.
  done(null, result.code, map ? { ...map, file: pathToFileURL(nameAfterLoader(this.resourcePath)).href } : undefined);
}

function compileModule(context: Context, source: string): CompileResult {
  const filename = context.resourcePath;
  const corinna = context.getOptions();
  const packageFile = mayHaveCorinnaSyntax(source) && nearestPackage(filename);
  if (packageFile) context.addDependency(packageFile.path);
  checkRouteFile(source, filename, context.rootContext);
  // Next goes by the extension, and takes one that it does not know for JavaScript with JSX.
  return OWN_FILE.test(filename)
    ? toJavaScript(source, { filename, corinna, jsx: "preserve" })
    : compileFile(source, { ...corinna, filename });
}
