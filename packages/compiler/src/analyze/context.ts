import type { Reporter } from "../diagnostics/reporter.ts";
import type { Handlers } from "../handlers/handlers.ts";
import type { Options } from "../options.ts";
import type { FileSyntax } from "../parse/syntax.ts";

export interface AnalysisContext {
  file: FileSyntax;
  options: Options;
  handlers: Handlers;
  reporter: Reporter;
}
