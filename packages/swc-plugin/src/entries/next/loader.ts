// The loader that "corinna/next" puts ahead of Next's own, under Turbopack and under webpack.
import { mayHaveCorinnaSyntax } from "@corinna/compiler";
import type { MappedCode } from "@corinna/compiler";
import {
  addDependencies,
  compileFile,
  composeMaps,
  decidingFiles,
  forLoader,
  nameOwnFiles,
  OWN_FILE,
  recoverSource,
  toJavaScript,
  warnThroughLoader,
} from "@corinna/host";
import type { AnySourceMap, LoaderContext } from "@corinna/host";
import { pathToFileURL } from "node:url";
import type { LoaderOptions } from "../../next/config.ts";
import { checkRouteFile } from "../../next/route-files.ts";
import { nameAfterLoader, ownNameFor, refuseServerActions } from "../../next/turbopack.ts";

type Context = LoaderContext<LoaderOptions>;

export default function loader(this: Context, content: string, inputMap?: AnySourceMap): void {
  const done = this.async();
  run(this, content).then(
    (result) => {
      const map = composeMaps(inputMap, result.map);
      // In a chunk of several modules, Turbopack finds each one's map by `file`.
      done(
        null,
        result.code,
        map ? { ...map, file: pathToFileURL(nameAfterLoader(this.resourcePath)).href } : undefined,
      );
    },
    (error) => done(forLoader(error)),
  );
}

async function run(context: Context, content: string): Promise<MappedCode> {
  const filename = context.resourcePath;
  const result = compileModule(context, recoverSource(content, filename));
  return context.getOptions().isForTurbopack
    ? nameOwnFiles(result, filename, (name) => ownNameFor(name, context))
    : result;
}

function compileModule(context: Context, source: string): MappedCode {
  const filename = context.resourcePath;
  const { isRenamedForBrowser, isForTurbopack: _isForTurbopack, ...corinna } = context.getOptions();
  const isOwn = OWN_FILE.test(filename);
  if (isOwn || mayHaveCorinnaSyntax(source)) addDependencies(context, decidingFiles(filename, { isLowered: isOwn }));
  checkRouteFile(source, filename, context.rootContext);
  // Next goes by the extension, and takes one that it does not know for JavaScript with JSX.
  const result = isOwn
    ? toJavaScript(source, { filename, corinna, jsx: "preserve", decorators: "preserve standard" })
    : compileFile(source, { ...corinna, filename });
  for (const warning of result.warnings) warnThroughLoader(context)(warning, filename);
  if (isRenamedForBrowser && source.includes("use server")) refuseServerActions(result.code, filename);
  return result;
}
