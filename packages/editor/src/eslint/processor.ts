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

/** The files between `preprocess` and `postprocess`, by name. One that does not parse has only its errors. */
export const filesInProgress: Map<string, { errors: Linter.LintMessage[]; file?: LintedFile }> = new Map();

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
      const file = new LintedFile(syntax, resolveOptions(filename).options);
      filesInProgress.set(filename, { errors: toMessages(source, file.diagnostics, false), file });
      return [mark + file.standIn.text];
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      filesInProgress.set(filename, { errors: toMessages(source, error.diagnostics, true) });
      return [];
    }
  },

  postprocess(lists, filename) {
    const { errors = [], file } = filesInProgress.get(filename) ?? {};
    filesInProgress.delete(filename);
    const messages = lists
      .flat()
      // With a compile error, the parser's own is most likely a repeat of it.
      .filter(({ fatal }) => !(fatal && errors.length > 0))
      .flatMap((message) => (file ? (file.mapMessage(message) ?? []) : message))
      .map((message) => withHint(message, filename));
    return errors.length > 0
      ? [...errors, ...messages].sort((a, b) => a.line - b.line || a.column - b.column)
      : messages;
  },
};

function toMessages(source: string, diagnostics: Diagnostic[], isFatal: boolean): Linter.LintMessage[] {
  const lines = diagnostics.length > 0 ? new Lines(source) : undefined;
  return diagnostics.map((diagnostic) => ({
    ruleId: `corinna/${diagnostic.code}`,
    severity: 2,
    message: diagnostic.message,
    ...positionOf(lines!, diagnostic),
    ...(isFatal && { fatal: true }),
  }));
}

function withHint(message: Linter.LintMessage, filename: string): Linter.LintMessage {
  const isFromEspree = message.fatal && ESPREE_ON_TYPES.test(message.message);
  return isFromEspree && OWN_FILE.test(filename)
    ? { ...message, message: `${message.message}. ${PARSER_HINT}` }
    : message;
}
