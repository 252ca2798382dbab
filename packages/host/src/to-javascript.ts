import type { Options, SourceMap, Warning } from "@corinna/compiler";
import { compileFile } from "./compile-file.ts";
import { finishCommonJs, withResolveStandIns } from "./converted-module.ts";
import { lower } from "./lower/index.ts";
import type { LowerOptions } from "./lower/options.ts";
import { composeMaps } from "./source-maps.ts";

export interface JavaScriptOptions extends LowerOptions {
  /** Our options, from the host's own config. */
  corinna?: Options;
}

export interface JavaScript {
  code: string;
  /** Null if the source was JavaScript already. */
  map: SourceMap | null;
}

/** Takes a file all the way: Corinna's syntax, types and JSX out. */
export function toJavaScript(source: string, options: JavaScriptOptions): JavaScript & { warnings: Warning[] } {
  const { filename, corinna, format } = options;
  const compiled = compileFile(source, { ...corinna, filename, sourceType: format });
  const isConverted = format === "commonjs" && compiled.code.includes("import.meta");
  const code = isConverted ? withResolveStandIns(compiled.code, filename) : compiled.code;
  const lowered = lower({ ...compiled, code }, options);
  return {
    code: isConverted && lowered.map ? finishCommonJs(lowered.code) : lowered.code,
    map: composeMaps(compiled.map, lowered.map),
    warnings: compiled.warnings,
  };
}
