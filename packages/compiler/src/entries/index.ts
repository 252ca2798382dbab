// What users import as "corinna".
export { compile } from "../compile.ts";
export type { CompileResult } from "../compile.ts";
export type { DiagnosticCode } from "../diagnostics/catalogue.ts";
export { CompileError } from "../diagnostics/error.ts";
export type { Diagnostic, Warning } from "../diagnostics/error.ts";
export type { WarningCode } from "../diagnostics/warnings.ts";
export type { SourceMap } from "../emit/code/source-map.ts";
export { OptionError } from "../options.ts";
export type { CompileOptions, Options } from "../options.ts";
