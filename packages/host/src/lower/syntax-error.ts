import { CompileError, Lines, toDiagnostics } from "@corinna/compiler";
import type { Diagnostic, MappedCode } from "@corinna/compiler";
import { originalPlace } from "../source-maps.ts";

export interface SyntaxProblem {
  code?: Diagnostic["code"];
  message: string;
  /** In the compiler's output. */
  offset: number;
}

/** Reports what a later parser found in the compiler's output as the compiler would, in the user's text. */
export function syntaxError(problems: SyntaxProblem[], input: MappedCode, filename: string): CompileError {
  const output = new Lines(input.code);
  const source = input.map ? new Lines(input.map.sourcesContent[0]!) : output;
  const reports = problems.map(({ code = "syntax", message, offset }) => {
    const generated = output.positionAt(offset);
    const { line, column } = originalPlace(input.map, { line: generated.line + 1, column: generated.column });
    const start = source.starts[line - 1]! + column;
    return { code, message, start, end: start };
  });
  return new CompileError(toDiagnostics(source.text, reports), filename);
}
