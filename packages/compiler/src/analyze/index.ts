import type { Reporter } from "../diagnostics/reporter.ts";
import { Handlers } from "../handlers/handlers.ts";
import type { Options } from "../options.ts";
import type { FileSyntax } from "../parse/syntax.ts";
import { analyzeClass } from "./classes.ts";
import type { FileModel } from "./model.ts";
import { resolveNames } from "./names.ts";

export function analyze(file: FileSyntax, options: Options, reporter: Reporter): FileModel {
  const context = { file, handlers: new Handlers(options.handlers), reporter };
  const classes = file.classes.map((syntax) => analyzeClass(syntax, context));
  return resolveNames(classes, context);
}
