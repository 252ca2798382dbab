import { codeFrameColumns } from "@babel/code-frame";
import { CompileError, Lines } from "@corinna/compiler";
import type { CompileResult, Diagnostic } from "@corinna/compiler";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

export interface SyntaxProblem {
  message: string;
  /** In the compiler's output. */
  offset: number;
}

/** Reports what a later parser found in the compiler's output as the compiler would, in the user's text. */
export function syntaxError(problems: SyntaxProblem[], input: CompileResult, filename: string): CompileError {
  const output = new Lines(input.code);
  const source = input.map ? new Lines(input.map.sourcesContent[0]!) : output;
  const trace = input.map && new TraceMap(input.map);
  const diagnostics = problems.map(({ message, offset }): Diagnostic => {
    const generated = output.positionAt(offset);
    const place = { line: generated.line + 1, column: generated.column };
    const original = trace ? originalPositionFor(trace, place) : place;
    const line = original.line ?? 1;
    const column = (original.column ?? 0) + 1;
    const start = source.starts[line - 1]! + column - 1;
    const frame = codeFrameColumns(source.text, { start: { line, column } }, { linesBelow: 1 });
    return { code: "syntax", message, line, column, frame, start, end: start };
  });
  return new CompileError(diagnostics, filename);
}
