import type { Reporter } from "../diagnostics/reporter.ts";
import { Handlers } from "../handlers/handlers.ts";
import type { Options } from "../options.ts";
import { withinDepth } from "../parse/depth.ts";
import type { FileSyntax } from "../parse/syntax.ts";
import { deriveChecks } from "./checked/index.ts";
import { analyzeClass } from "./classes.ts";
import { checkHabits } from "./habits.ts";
import type { FileModel } from "./model.ts";
import { resolveNames } from "./names.ts";
import { checkHeadUses } from "./parameter-uses.ts";
import { placeClasses } from "./parents.ts";
import { checkPositions } from "./positions.ts";
import { FileWalker } from "./scope/file-walker.ts";
import { findLikelyMistakes } from "./warnings/index.ts";

export function analyze(file: FileSyntax, options: Options, reporter: Reporter): FileModel {
  const context = { file, options, handlers: new Handlers(options.handlers), reporter };
  const classes = file.classes.map((syntax) => analyzeClass(syntax, context));
  return withinDepth(file.tokens, reporter, () => {
    deriveChecks(classes, context);
    const walker = new FileWalker(file, classes, reporter);
    walker.visit(file.program);
    const model = resolveNames(classes, walker, context);
    placeClasses(file, classes, walker);
    for (const owner of classes) checkPositions(owner, walker, reporter);
    checkHeadUses(classes, walker, context);
    checkHabits(model, context);
    // Where a part did not parse, what it would have declared or used is unknown.
    if (!reporter.reports.some(({ code }) => code === "syntax")) findLikelyMistakes(model, walker, context);
    return model;
  });
}
