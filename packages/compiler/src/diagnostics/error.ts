import { codeFrameColumns } from "@babel/code-frame";
import { Lines } from "../text/lines.ts";
import type { Range } from "../text/range.ts";
import type { DiagnosticCode, Problem } from "./catalogue.ts";
import type { WarningCode } from "./warnings.ts";

/** Text in place of a range, which mends a problem. */
export interface Fix extends Range {
  text: string;
}

/** A problem at a place in the user's text. */
export interface Report<Code extends string = DiagnosticCode> extends Problem<Code>, Range {}

export interface Diagnostic<Code extends string = DiagnosticCode> extends Range {
  code: Code;
  message: string;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
  /** The lines around the place, with the place marked. */
  frame: string;
  /** Set if the message names one sure way to mend it. */
  fix?: Fix;
}

/** A likely mistake in code that compiles. */
export type Warning = Diagnostic<WarningCode>;

const MOST_IN_MESSAGE = 50;
const FRAME_WIDTH = 160;

/** Every error that the compiler found in one file, in source order. */
export class CompileError extends Error {
  override name = "CompileError";
  readonly filename: string | undefined;
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[], filename?: string) {
    const shown = diagnostics.slice(0, MOST_IN_MESSAGE).map((diagnostic) => format(diagnostic, filename));
    if (diagnostics.length > shown.length) shown.push(`... and ${diagnostics.length - shown.length} more.`);
    super(shown.join("\n\n"));
    this.filename = filename;
    this.diagnostics = diagnostics;
  }
}

/** A warning as a host prints it, with its place and its frame. */
export function formatWarning(warning: Warning, filename?: string): string {
  return format({ ...warning, message: `warning: ${warning.message}` }, filename);
}

function format({ code, message, line, column, frame }: Diagnostic<string>, filename = "<input>"): string {
  return `${filename}:${line}:${column}: ${message} [${code}]\n${frame}`;
}

/** Sorts reports, keeps the first at each place, and adds positions and frames. */
export function toDiagnostics<Code extends string>(source: string, reports: Report<Code>[]): Diagnostic<Code>[] {
  if (reports.length === 0) return [];
  const lines = new Lines(source);
  return reports
    .toSorted((a, b) => a.start - b.start)
    .filter((report, index, sorted) => report.start !== sorted[index - 1]?.start)
    .map(({ code, message, start, end, fix }) => {
      const line = lines.lineAt(start);
      const column = Math.max(0, start - visibleStart(lines, line));
      const frame = frameAt(lines, line, column, end - start);
      return { code, message, line: line + 1, column: column + 1, frame, start, end, ...(fix && { fix }) };
    });
}

/** Editors give a byte-order mark no column. */
function visibleStart(lines: Lines, line: number): number {
  return line === 0 && lines.text.startsWith("\uFEFF") ? 1 : lines.starts[line]!;
}

/** Frames a window of the text, so that neither a long file nor a minified line makes it slow or unreadable. */
function frameAt(lines: Lines, line: number, column: number, length: number): string {
  const first = Math.max(0, line - 2);
  const last = Math.min(lines.starts.length - 1, line + 1);
  const cut = column < FRAME_WIDTH - 20 ? 0 : column - FRAME_WIDTH / 2;
  const window: string[] = [];
  for (let current = first; current <= last; current++) {
    const start = visibleStart(lines, current) + cut;
    const end = Math.min(start + FRAME_WIDTH, lines.starts[current + 1] ?? Infinity);
    window.push(lines.text.slice(start, end).replace(/[\r\n\u2028\u2029]+$/, ""));
  }
  const from = column - cut;
  const to = Math.max(from + 1, Math.min(from + length, window[line - first]!.length));
  const location = { start: { line: line + 1, column: from + 1 }, end: { line: line + 1, column: to + 1 } };
  const options = { startLine: first + 1, linesAbove: 2, linesBelow: 1 };
  return codeFrameColumns(window.join("\n"), location, options);
}
