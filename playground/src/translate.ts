import { compile, CompileError } from "@corinna/compiler";
import type { Diagnostic } from "@corinna/compiler";
import { transform } from "sucrase";

export interface Problem extends Diagnostic<string> {
  severity: "error" | "warning";
}

/** `code` is undefined if there are errors. */
export function translate(source: string): { code?: string; problems: Problem[] } {
  try {
    const { code, warnings } = compile(source, { filename: "playground.cor", sourceType: "module" });
    return { code, problems: warnings.map((warning) => ({ ...warning, severity: "warning" })) };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { problems: error.diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" })) };
  }
}

/** Compiled code as the body of a function that has `require` and `exports`. */
export function toRunnable(code: string): string {
  return transform(code, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}
