// What a linter or formatter needs beside the syntax tree.
import { analyze } from "./analyze/index.ts";
import type { FileModel } from "./analyze/model.ts";
import { toDiagnostics } from "./diagnostics/error.ts";
import type { Diagnostic, Warning } from "./diagnostics/error.ts";
import { Reporter, unlessGivenUp } from "./diagnostics/reporter.ts";
import type { Options } from "./options.ts";
import type { FileSyntax } from "./parse/syntax.ts";

export type { TypeCheck } from "./analyze/checked/type-check.ts";
export { fieldsInList, plainParameters } from "./analyze/class-parameters.ts";
export { isModifier } from "./analyze/model.ts";
export type { ClassModel, Field, FieldUse, FileModel, Method } from "./analyze/model.ts";
export { bareNamesIn } from "./analyze/scope/bare-names.ts";
export type { BareName } from "./analyze/scope/bare-names.ts";
export { CHECKS } from "./analyze/scope/file-walker.ts";
export type { Binding, Scope } from "./analyze/scope/scope.ts";
export { Walker } from "./analyze/scope/walker.ts";
export { BUILT_IN, NEW_KIND } from "./handlers/table.ts";
export { scan } from "./parse/scanner.ts";
export type { Ranged } from "./parse/syntax.ts";
export type { Tokens } from "./parse/tokens.ts";
export { resultsOf } from "./analyze/results.ts";
export { isIdentifierName, isVariableName } from "./text/identifiers.ts";
export { parameterTags, typeTag } from "./text/jsdoc.ts";
export type { ParameterTag } from "./text/jsdoc.ts";
export { contains, partitionPoint, within } from "./text/range.ts";

export interface Analysis {
  model?: FileModel;
  diagnostics: Diagnostic[];
  warnings: Warning[];
}

/** The class model, even of a file with errors, as long as analysis can finish. */
export function analyzeFile(syntax: FileSyntax, options: Options): Analysis {
  const reporter = new Reporter(syntax.source);
  const model = unlessGivenUp(() => analyze(syntax, options, reporter));
  return {
    model,
    diagnostics: toDiagnostics(syntax.source, reporter.reports),
    warnings: toDiagnostics(syntax.source, reporter.warnings),
  };
}
