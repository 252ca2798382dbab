// Hands ESLint a stand-in under the file's own name, so that the user's parser and rules apply unchanged.
import { CompileError, Lines } from "@corinna/compiler";
import type { Diagnostic } from "@corinna/compiler";
import { OWN_FILE, resolveOptions, VERSION } from "@corinna/host";
import type { Linter } from "eslint";
import { parseLeniently } from "../parse.ts";
import { LintedFile, positionOf } from "./linted-file.ts";

const BYTE_ORDER_MARK = "\uFEFF";
const PARSER_HINT = "If the file has types, install typescript-eslint, or set another parser for .cor and .corx files.";
/** What ESLint's own parser says when it meets TypeScript. */
const ESPREE_ON_TYPES =
  /^Parsing error: (?:Unexpected (?:token|character)|The keyword|Missing initializer|Complex binding) /;

type Weight = Pick<Linter.LintMessage, "severity" | "fatal">;
const ERROR: Weight = { severity: 2 };
const WARNING: Weight = { severity: 1 };

/** The files between `preprocess` and `postprocess`, by name, with the compiler's own messages. */
export const filesInProgress: Map<string, { own: Linter.LintMessage[]; file?: LintedFile }> = new Map();

export const processor: Linter.Processor = {
  meta: { name: "corinna", version: VERSION },
  supportsAutofix: true,

  preprocess(text, filename) {
    filesInProgress.delete(filename);
    // ESLint counts offsets from after the mark.
    const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    const source = text.slice(mark.length);
    try {
      const syntax = parseLeniently(source, filename);
      if (!syntax) return [text];
      const file = new LintedFile(syntax, resolveOptions(filename));
      const own = [...toMessages(source, file.diagnostics, ERROR), ...toMessages(source, file.warnings, WARNING)];
      filesInProgress.set(filename, { own, file });
      return [mark + file.standIn.text];
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      filesInProgress.set(filename, { own: toMessages(source, error.diagnostics, { ...ERROR, fatal: true }) });
      return [];
    }
  },

  postprocess(lists, filename) {
    const { own = [], file } = filesInProgress.get(filename) ?? {};
    filesInProgress.delete(filename);
    const messages = lists
      .flat()
      // With a compile error, the parser's own is most likely a repeat of it.
      .filter(({ fatal }) => !(fatal && own.some(({ severity }) => severity === ERROR.severity)))
      .flatMap((message) => (file ? (file.mapMessage(message) ?? []) : message))
      .map((message) => withHint(message, filename));
    return file || own.length > 0
      ? [...own, ...messages].sort((a, b) => a.line - b.line || a.column - b.column)
      : messages;
  },
};

function toMessages(source: string, diagnostics: Diagnostic<string>[], weight: Weight): Linter.LintMessage[] {
  const lines = diagnostics.length > 0 ? new Lines(source) : undefined;
  return diagnostics.map((diagnostic) => ({
    ruleId: `corinna/${diagnostic.code}`,
    message: diagnostic.message,
    ...positionOf(lines!, diagnostic),
    ...weight,
  }));
}

function withHint(message: Linter.LintMessage, filename: string): Linter.LintMessage {
  const isFromEspree = message.fatal && ESPREE_ON_TYPES.test(message.message);
  return isFromEspree && OWN_FILE.test(filename)
    ? { ...message, message: `${message.message}. ${PARSER_HINT}` }
    : message;
}
