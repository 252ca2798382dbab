import { basename, dirname, relative, sep } from "node:path";
import type { Options } from "@corinna/compiler";
import {
  cacheKey,
  findSpecifiers,
  javaScriptName,
  languageSettings,
  nearestPackage,
  readSource,
  replaceSpecifiers,
  runnableFormat,
  toJavaScript,
} from "@corinna/host";
import type { ModuleFormat } from "@corinna/host";
import { displayPath } from "../paths.ts";
import type { Target } from "./builder.ts";
import { redirectImports } from "./imports.ts";

/** JavaScript for plain Node, with a source map beside each file. */
export function javaScriptTarget(corinna: Options): Target {
  return {
    rename: javaScriptName,
    settings: (source) => cacheKey(source, corinna) + JSON.stringify(languageSettings(source)),

    compile(path, outputs) {
      const filename = displayPath(path);
      const source = readSource(filename);
      const compiled = toJavaScript(source, {
        filename,
        corinna,
        format: outputFormat(filename, source),
        target: "node",
      });
      const redirects = redirectImports(findSpecifiers(compiled, filename), path, outputs, javaScriptName);
      const { code, map } = replaceSpecifiers(compiled, filename, redirects);

      const output = outputs.get(path)!;
      const file = basename(output);
      const sources = [toUrlPath(relative(dirname(output), path))];
      const { names, mappings } = map;
      return [
        {
          path: `${output}.map`,
          content: JSON.stringify({ version: 3, file, sources, sourcesContent: [source], names, mappings }),
        },
        {
          path: output,
          content: `${code.replace(MAP_COMMENT, "").trimEnd()}\n//# source${"MappingURL"}=${encodeURIComponent(file)}.map\n`,
        },
      ];
    },
  };
}

const MAP_COMMENT = /^\/\/[#@] sourceMappingURL=\S*\s*(?![^])/m;

/** In a package that says "commonjs", Node refuses a .js file with `import`, so those are converted, as tsc does. */
function outputFormat(filename: string, source: string): ModuleFormat {
  const mustBeCommonJs = javaScriptName(filename).endsWith(".js") && nearestPackage(filename)?.type === "commonjs";
  return mustBeCommonJs ? "commonjs" : runnableFormat(filename, source);
}

function toUrlPath(path: string): string {
  return path.replaceAll(sep, "/").replace(/[%#?]/g, encodeURIComponent);
}
