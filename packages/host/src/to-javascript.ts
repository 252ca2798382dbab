import type { Options, SourceMap, Warning } from "@corinna/compiler";
import { compileFile } from "./compile-file.ts";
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
  const lowered = lower(compiled, options);
  return {
    code: lowered.code,
    map: composeMaps(compiled.map, lowered.map),
    warnings: compiled.warnings,
  };
}
