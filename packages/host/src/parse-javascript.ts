import { parse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import { dialectOf } from "@corinna/compiler";
import type { CompileOptions, MappedCode } from "@corinna/compiler";
import { syntaxError } from "./lower/syntax-error.ts";

/** Parses the compiler's output, which may still have types. */
export function parseOutput(code: string, options: CompileOptions): t.Program {
  const { plugins } = dialectOf(code, options);
  return parse(code, { sourceType: "unambiguous", errorRecovery: true, attachComment: false, plugins }).program;
}

/** Parses JavaScript. An error is placed in the user's text, through the map. */
export function parseJavaScript(javaScript: MappedCode, filename: string, syntax?: ParserOptions): t.File {
  try {
    return parse(javaScript.code, {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      allowNewTargetOutsideFunction: true,
      attachComment: false,
      createImportExpressions: true,
      plugins: ["jsx", "deprecatedImportAssert", "sourcePhaseImports", "deferredImportEvaluation"],
      ...syntax,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error)) throw error;
    const message = error.message.replace(/\.? \(\d+:\d+\)$/, ".");
    throw syntaxError([{ message, offset: error.pos as number }], javaScript, filename);
  }
}
