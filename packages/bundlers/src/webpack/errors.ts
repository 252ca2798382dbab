// webpack and Rspack use no source map for their own errors, such as an import that is not found.
import type { SourceMap } from "@corinna/compiler";
import { originalPlace } from "@corinna/host";
import { stripVTControlCharacters } from "node:util";
import type { Compilation, Compiler, Module, WebpackError } from "webpack";

/** Called by the loader. `map` is for the text that the bundler will parse, unless another loader has yet to run. */
export function markCompiled(module: Module | undefined, map: SourceMap | undefined): void {
  if (module?.buildInfo) module.buildInfo.corinna = { mappings: map?.mappings };
}

export function relocateErrors({ hooks }: Compiler, isRspack: boolean): void {
  const firstColumn = isRspack ? 1 : 0;
  hooks.afterCompile.tap("corinna", ({ errors, warnings }: Compilation) => {
    for (const list of [errors, warnings] as WebpackError[][]) {
      for (const [index, problem] of [...list].entries()) {
        const { loc, module, name, message } = problem;
        const mark = module?.buildInfo?.corinna as { mappings?: string } | undefined;
        // An error of parsing is kept with its module, and would be moved again by each build.
        if (!mark || !loc || !("start" in loc) || name === "ModuleParseError") continue;
        const map = mark.mappings ? { mappings: mark.mappings, sources: [""] } : module!.originalSource()?.map();
        if (!map) continue;
        const { line, column } = originalPlace(map, {
          line: loc.start.line,
          column: (loc.start.column ?? firstColumn) - firstColumn,
        });
        const place = { start: { line, column: column + firstColumn } };
        // Rspack's errors are views of its own, which see no change.
        const own = isRspack ? Object.assign(new Error(withoutDrawing(message)), { name, module, stack: "" }) : problem;
        list.splice(index, 1, Object.assign(own, { loc: place }) as WebpackError);
      }
    }
  });
}

/** Rspack puts a sign before its message, and draws the compiled code under it. */
function withoutDrawing(message: string): string {
  return stripVTControlCharacters(message).replace(/^\s*[×⚠] |\n\s*╭─[^]*/g, "");
}
