import type { Reporter } from "../diagnostics/reporter.ts";
import { Handlers } from "../handlers/handlers.ts";
import type { Options } from "../options.ts";
import { withinDepth } from "../parse/depth.ts";
import type { FileSyntax } from "../parse/syntax.ts";
import { analyzeClass } from "./classes.ts";
import { checkHabits } from "./habits.ts";
import type { FileModel } from "./model.ts";
import { resolveNames } from "./names.ts";

export function analyze(file: FileSyntax, options: Options, reporter: Reporter): FileModel {
  const context = { file, handlers: new Handlers(options.handlers), reporter };
  const classes = file.classes.map((syntax) => analyzeClass(syntax, context));
  const model = withinDepth(file.tokens, reporter, () => resolveNames(classes, context));
  checkHabits(model, context);
  return model;
}
