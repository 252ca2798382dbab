import { analyze } from "./analyze/index.ts";
import { CompileError, toDiagnostics } from "./diagnostics/error.ts";
import { Reporter, unlessGivenUp } from "./diagnostics/reporter.ts";
import { toSourceMap } from "./emit/code/source-map.ts";
import type { SourceMap } from "./emit/code/source-map.ts";
import { emit } from "./emit/index.ts";
import type { Emitted } from "./emit/index.ts";
import { checkCompileOptions } from "./options.ts";
import type { CompileOptions } from "./options.ts";
import { parse } from "./parse/index.ts";
import type { FileSyntax } from "./parse/syntax.ts";
import type { Diagnostic } from "./diagnostics/error.ts";
import type { Typing } from "./emit/context.ts";
import { withinDepth } from "./parse/depth.ts";
import type { Reading } from "./parse/index.ts";

export interface CompileResult {
  code: string;
  /** Null if the source has no Corinna syntax, in which case `code` is the source. */
  map: SourceMap | null;
}

/** Replaces Corinna's syntax with standard syntax. Types and JSX stay. Throws a `CompileError` for bad input. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const output = translate(source, options);
  return output
    ? { code: output.code, map: toSourceMap(output, source, options.filename) }
    : { code: source, map: null };
}

/** Like `compile`, with spans in place of a map. Undefined if the source has no Corinna syntax. */
export function translate(source: string, options: CompileOptions = {}, typing?: Typing): Emitted | undefined {
  return runPhases(source, options, "whole", typing);
}

/**
 * A faster `translate` for a host that parses the output itself. It may miss a syntax error outside the Corinna
 * classes, so if the host's parser finds one, the host calls `translate` to have it explained.
 */
export function translateQuickly(source: string, options: CompileOptions = {}): Emitted | undefined {
  try {
    return runPhases(source, options, "skimmed");
  } catch (error) {
    // The whole file may show more errors, or show that this is none.
    if (error instanceof CompileError) return translate(source, options);
    throw error;
  }
}

function runPhases(source: string, options: CompileOptions, reading: Reading, typing?: Typing): Emitted | undefined {
  return reporting(source, options, (reporter) => {
    const syntax = parse(source, options, reporter, reading);
    const model = syntax && analyze(syntax, options, reporter);
    return model && reporter.reports.length === 0
      ? withinDepth(syntax.tokens, reporter, () => emit(model, options, typing))
      : undefined;
  });
}

export interface TypeView {
  /** Undefined if the source has no Corinna syntax, or does not parse. */
  output: Emitted | undefined;
  diagnostics: Diagnostic[];
}

/** The file as the type checker should see it. It is made even from code with errors, since someone may be typing it. */
export function viewForTypes(source: string, options: CompileOptions = {}, explicitOverrides = false): TypeView {
  checkCompileOptions(options);
  const reporter = new Reporter(source);
  const output = unlessGivenUp(() => {
    const syntax = parse(source, options, reporter, "unfinished");
    if (!syntax) return undefined;
    // What did not parse is passed on as written, since the type checker's parser can still complete in it.
    const model = { ...analyze(syntax, options, reporter), syntax: { ...syntax, source } };
    return withinDepth(syntax.tokens, reporter, () => emit(model, options, { flavor: "view", explicitOverrides }));
  });
  return { output, diagnostics: toDiagnostics(source, reporter.reports) };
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
