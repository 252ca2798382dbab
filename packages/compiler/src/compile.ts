import { analyze } from "./analyze/index.ts";
import type { FileModel } from "./analyze/model.ts";
import { CompileError, toDiagnostics } from "./diagnostics/error.ts";
import { Reporter, unlessGivenUp } from "./diagnostics/reporter.ts";
import { readDraft } from "./draft/index.ts";
import { restoreModel, restoreReports, restoreSpans } from "./draft/restore.ts";
import { toSourceMap } from "./emit/code/source-map.ts";
import type { SourceMap } from "./emit/code/source-map.ts";
import { emit } from "./emit/index.ts";
import type { Emitted } from "./emit/index.ts";
import { checkCompileOptions } from "./options.ts";
import type { CompileOptions } from "./options.ts";
import { parse } from "./parse/index.ts";
import type { FileSyntax } from "./parse/syntax.ts";
import type { Diagnostic, Warning } from "./diagnostics/error.ts";
import type { Typing } from "./emit/annotations.ts";
import { ejectedTyping } from "./emit/types/index.ts";
import type { TypeOptions } from "./emit/types/index.ts";
import { viewTyping } from "./emit/view/index.ts";
import { planFile } from "./plan/index.ts";
import { withinDepth } from "./parse/depth.ts";
import type { Reading } from "./parse/index.ts";

export interface MappedCode {
  code: string;
  /** Null if the source has no Corinna syntax, in which case `code` is the source. */
  map: SourceMap | null;
}

export interface CompileResult extends MappedCode {
  /** Likely mistakes, in source order. */
  warnings: Warning[];
}

export interface Translation extends Emitted {
  warnings: Warning[];
}

/** Replaces Corinna's syntax with standard syntax. Types and JSX stay. Throws a `CompileError` for bad input. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const output = translate(source, options);
  return output
    ? { code: output.code, map: toSourceMap(output, source, options.filename), warnings: output.warnings }
    : { code: source, map: null, warnings: [] };
}

/**
 * Like `compile`, with spans in place of a map. Undefined if the source has no Corinna syntax. With `types`, the output
 * of a TypeScript file passes the type checker.
 */
export function translate(source: string, options: CompileOptions = {}, types?: TypeOptions): Translation | undefined {
  return runPhases(source, options, "whole", types && ejectedTyping(types));
}

/**
 * A faster `translate` for a host that parses the output itself. It may miss a syntax error outside the Corinna
 * classes, so if the host's parser finds one, the host calls `translate` to have it explained.
 */
export function translateQuickly(source: string, options: CompileOptions = {}): Translation | undefined {
  try {
    const output = runPhases(source, options, "skimmed");
    // A name that seems unused may be used in what was skipped.
    return output?.warnings.some(({ code }) => code === "hidden_binding") ? translate(source, options) : output;
  } catch (error) {
    // The whole file may show more errors, or show that this is none.
    if (error instanceof CompileError) return translate(source, options);
    throw error;
  }
}

function runPhases(
  source: string,
  options: CompileOptions,
  reading: Reading,
  typing?: Typing,
): Translation | undefined {
  return reporting(source, options, (reporter) => {
    const syntax = parse(source, options, reporter, reading);
    const model = syntax && analyze(syntax, options, reporter);
    if (!model || reporter.reports.length > 0) return undefined;
    const output = withinDepth(syntax.tokens, reporter, () => planAndEmit(model, options, typing));
    return { ...output, warnings: toDiagnostics(source, reporter.warnings) };
  });
}

function planAndEmit(model: FileModel, options: CompileOptions, typing: Typing | undefined): Emitted {
  const chosen = model.syntax.dialect.typescript ? typing : typing?.forJavaScript;
  return emit(planFile(model, options, chosen?.accessFor), options, chosen);
}

export interface TypeView {
  /** Undefined if the source has no Corinna syntax, or is too broken to translate. */
  output: Emitted | undefined;
  /** What `output` was made from. */
  model: FileModel | undefined;
  diagnostics: Diagnostic[];
  warnings: Warning[];
}

/** The file as the type checker should see it. It is made even from code with errors, since someone may be typing it. */
export function viewForTypes(source: string, options: CompileOptions = {}, explicitOverrides = false): TypeView {
  checkCompileOptions(options);
  const { draft, reporter, syntax: mended, isBroken } = readDraft(source, options);
  let model: FileModel | undefined;
  let output = unlessGivenUp(() => {
    const syntax = isBroken ? parse(draft.text, options, reporter, "unfinished") : mended;
    if (!syntax) return undefined;
    // What did not parse is passed on as written, since the type checker's parser can still complete in it.
    const viewed = (model = { ...analyze(syntax, options, reporter), syntax: { ...syntax, source: draft.shown } });
    try {
      return withinDepth(syntax.tokens, reporter, () =>
        planAndEmit(viewed, options, viewTyping({ explicitOverrides })),
      );
    } catch (error) {
      // The emitter counts on the rules that the file has been found to break. Its errors are then all there is to show.
      if (reporter.reports.length === 0) throw error;
      return undefined;
    }
  });
  const isMended = draft.changes.length > 0;
  if (isMended && model) restoreModel(model, draft, source);
  if (isMended && output) output = { ...output, spans: restoreSpans(output.spans, draft) };
  const diagnostics = toDiagnostics(source, [...draft.reports, ...restoreReports(reporter.reports, draft)]);
  return { output, model, diagnostics, warnings: toDiagnostics(source, isMended ? [] : reporter.warnings) };
}

/** The syntax tree alone, for tools that print it. Only errors of syntax are thrown. */
export function parseFile(source: string, options: CompileOptions = {}): FileSyntax | undefined {
  return reporting(source, options, (reporter) => parse(source, options, reporter));
}

/** Runs some phases, and throws what they reported as one error. */
function reporting<T>(source: string, options: CompileOptions, run: (reporter: Reporter) => T): T | undefined {
  if (typeof source !== "string") throw new TypeError("The source must be a string. Decode a Buffer first.");
  checkCompileOptions(options);
  const reporter = new Reporter(source);
  const result = unlessGivenUp(() => run(reporter));
  if (reporter.reports.length > 0) throw new CompileError(toDiagnostics(source, reporter.reports), options.filename);
  return result;
}
