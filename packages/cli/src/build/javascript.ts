import { basename, dirname, join, relative } from "node:path";
import { commonJsUseOf, formatWarning } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import {
  cacheKey,
  HostError,
  javaScriptName,
  nearestPackage,
  readSource,
  replaceSpecifiers,
  runnableFormat,
  toJavaScript,
  typeScriptOptions,
} from "@corinna/host";
import type { ModuleFormat } from "@corinna/host";
import { findReferences } from "@corinna/host/specifiers";
import { displayPath, toUrlPath } from "../paths.ts";
import type { Target } from "./builder.ts";
import { judgeForNode } from "./outsiders.ts";
import { rewriteReferences } from "./rewrite.ts";

/** JavaScript for plain Node, with a source map beside each file. */
export function javaScriptTarget(corinna: Options, { isProject }: { isProject: boolean }): Target {
  return {
    rename: javaScriptName,
    settings: (source) => cacheKey(source, corinna) + JSON.stringify(typeScriptOptions(source)),

    packageType(root) {
      const file = join(root, "file.ts");
      return nearestPackage(file)?.type && isProject ? configuredFormat(file, "module", isProject) : undefined;
    },

    compile(path, layout) {
      const origin = layout.originOf(path);
      const filename = displayPath(origin);
      const source = readSource(filename);
      const ownFormat = runnableFormat(filename, source);
      const format = configuredFormat(path, ownFormat, isProject) ?? outputFormat(path, ownFormat, source);
      const compiled = toJavaScript(source, { filename, corinna, format, target: "node" });
      const { edits, warnings, inputs } = rewriteReferences(compiled, findReferences(compiled, filename), filename, {
        path,
        layout,
        rename: javaScriptName,
        isConverted: format !== ownFormat,
        judgeOutsider: judgeForNode,
      });
      warnings.unshift(...compiled.warnings.map((warning) => formatWarning(warning, filename)));
      const { code, map } = replaceSpecifiers(compiled, filename, edits);

      const output = layout.outputs.get(path)!;
      const file = basename(output);
      const sources = [toUrlPath(relative(dirname(output), origin))];
      const { names, mappings } = map;
      return [
        {
          path: `${output}.map`,
          content: JSON.stringify({ version: 3, file, sources, sourcesContent: [source], names, mappings }),
        },
        { path: output, content: code.replace(MAP_COMMENT, "").trimEnd() + mapComment(output), warnings, inputs },
      ];
    },
  };
}

/** How each output ends. */
export function mapComment(output: string): string {
  return `\n//# source${"MappingURL"}=${encodeURIComponent(basename(output))}.map\n`;
}

const MAP_COMMENT = /^\/\/[#@] sourceMappingURL=\S*\s*(?![^])/m;

/**
 * The format that `module` in the tsconfig.json gives an ES module. Against the package's `type`, that holds only when
 * the project itself is built, which is how one package is built in both formats.
 */
function configuredFormat(path: string, ownFormat: ModuleFormat, isProject: boolean): ModuleFormat | undefined {
  if (ownFormat !== "module" || !javaScriptName(path).endsWith(".js")) return undefined;
  const { module = "" } = typeScriptOptions(path);
  const type = nearestPackage(path)?.type;
  if (/^node/i.test(module)) return type === "module" ? type : "commonjs";
  if (module === "" || (type && !isProject)) return undefined;
  return /^commonjs$/i.test(module) ? "commonjs" : "module";
}

/** In a package that says "commonjs", Node refuses a .js file with `import`, so those are converted, as tsc does. */
function outputFormat(path: string, ownFormat: ModuleFormat, source: string): ModuleFormat {
  const type = javaScriptName(path).endsWith(".js") && nearestPackage(path)?.type;
  if (type !== "module" || ownFormat === "module") return type === "commonjs" ? type : ownFormat;
  if (!commonJsUseOf(source, path)) return type;
  throw new HostError(
    `${displayPath(path)}: This links to a CommonJS file, but its output would lie among ES modules. ` +
      "Rename the file and the link to .cjs or .cts.",
  );
}
