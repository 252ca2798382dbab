import type { Reporter } from "../diagnostics/reporter.ts";
import type { Handlers } from "../handlers/handlers.ts";
import type { FileSyntax } from "../parse/syntax.ts";

export interface AnalysisContext {
  file: FileSyntax;
  handlers: Handlers;
  reporter: Reporter;
}
