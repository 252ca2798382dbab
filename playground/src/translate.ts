import { compile, CompileError } from "@corinna/compiler";
import type { Diagnostic } from "@corinna/compiler";
import { transform } from "sucrase";

export interface Problem extends Omit<Diagnostic<string>, "frame"> {
  severity: "error" | "warning";
}

/** `code` is undefined if there are errors. */
export function translate(source: string): { code?: string; problems: Problem[] } {
  try {
    const { code, warnings } = compile(source, { filename: "playground.cor", sourceType: "module" });
    const mistake = code === source && syntaxErrorIn(source);
    if (mistake) return { problems: [mistake] };
    return { code, problems: warnings.map((warning) => ({ ...warning, severity: "warning" })) };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { problems: error.diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" })) };
  }
}

/** The compiler passes a source with none of its syntax through, unread. */
function syntaxErrorIn(source: string): Problem | undefined {
  try {
    toRunnable(source);
    return undefined;
  } catch (error) {
    const { message, pos, loc } = error as SyntaxError & { pos?: number; loc?: { line: number; column: number } };
    if (pos === undefined || !loc) return undefined;
    const place = { start: pos, end: pos + 1, line: loc.line, column: loc.column };
    return { ...place, severity: "error", code: "syntax", message: message.replace(/ \(\d+:\d+\)$/, "") };
  }
}

/** Compiled code as the body of a function that has `require` and `exports`. */
export function toRunnable(code: string): string {
  return transform(code, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}
