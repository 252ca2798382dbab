import { codeFrameColumns } from "@babel/code-frame";
import { CompileError, Lines } from "@corinna/compiler";
import type { CompileResult, Diagnostic } from "@corinna/compiler";
import { originalPlace } from "../source-maps.ts";

export interface SyntaxProblem {
  code?: Diagnostic["code"];
  message: string;
  /** In the compiler's output. */
  offset: number;
}

/** Reports what a later parser found in the compiler's output as the compiler would, in the user's text. */
export function syntaxError(problems: SyntaxProblem[], input: CompileResult, filename: string): CompileError {
  const output = new Lines(input.code);
  const source = input.map ? new Lines(input.map.sourcesContent[0]!) : output;
  const diagnostics = problems.map(({ code = "syntax", message, offset }): Diagnostic => {
    const generated = output.positionAt(offset);
    const place = { line: generated.line + 1, column: generated.column };
    const original = originalPlace(input.map, place);
    const [line, column] = [original.line, original.column + 1];
    const start = source.starts[line - 1]! + column - 1;
    const frame = codeFrameColumns(source.text, { start: { line, column } }, { linesBelow: 1 });
    return { code, message, line, column, frame, start, end: start };
  });
  return new CompileError(diagnostics, filename);
}
