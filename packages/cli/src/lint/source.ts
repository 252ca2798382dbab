// One file with the syntax as Oxlint reads it, and the way back for what it reports.
import { readFileSync } from "node:fs";
import { CompileError, Lines, mayHaveCorinnaSyntax } from "@corinna/compiler";
import type { Diagnostic, Range } from "@corinna/compiler";
import { LintedFile, positionOf } from "@corinna/editor/eslint/linted-file";
import { parseLeniently } from "@corinna/editor/parse";
import { OWN_FILE, recoverSource, resolveOptions } from "@corinna/host";
import { withDistinctMembers } from "./distinct-members.ts";

export interface Report {
  path: string;
  /** From 1. */
  line: number;
  column: number;
  isError: boolean;
  message: string;
  /** As in `eslint(no-debugger)`. A syntax error has none. */
  rule: string | undefined;
  help?: string;
}

/** These rules look a name up. In a stand-in, a bare field or a class's parameter seems to be some outer variable. */
const ABOUT_VARIABLES = new Set([
  "no-class-assign",
  "no-const-assign",
  "no-func-assign",
  "no-global-assign",
  "no-import-assign",
  "no-restricted-globals",
  "no-undef",
  "no-use-before-define",
]);

export class LintedSource {
  readonly path: string;
  /** What Oxlint reads. */
  readonly text: string;
  /** What Corinna's compiler found. */
  readonly own: Report[];
  readonly #file: LintedFile | undefined;

  /** Undefined for a file that Oxlint can read as it is. */
  static of(path: string): LintedSource | undefined {
    const source = recoverSource(readFileSync(path), path).replace(/^\uFEFF/, "");
    const reports = (found: Diagnostic<string>[], isError: boolean): Report[] =>
      found.map(({ code, message, ...range }) => {
        const { line, column } = positionOf(new Lines(source), range);
        return { path, line, column, isError, message, rule: `corinna(${code})` };
      });
    try {
      const syntax = mayHaveCorinnaSyntax(source) && parseLeniently(source, path);
      if (!syntax) return OWN_FILE.test(path) ? new LintedSource(path, source, []) : undefined;
      const file = new LintedFile(syntax, resolveOptions(path));
      const own = [...reports(file.diagnostics, true), ...reports(file.warnings, false)];
      return new LintedSource(path, withDistinctMembers(file.standIn.text, path), own, file);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return new LintedSource(path, source, reports(error.diagnostics, true));
    }
  }

  private constructor(path: string, text: string, own: Report[], file?: LintedFile) {
    this.path = path;
    this.text = text;
    this.own = own;
    this.#file = file;
  }

  /** The report in terms of the user's text, or nothing if it is about ours. `labels` are ranges of `text`, in bytes. */
  toUsers(report: Report, labels: Range[]): Report | undefined {
    // With a compile error, the parser's own is most likely a repeat of it.
    if (!report.rule && this.own.some(({ isError }) => isError)) return undefined;
    const bytes = Buffer.from(this.text);
    const toCharacters = (offset: number): number => bytes.toString("utf8", 0, offset).length;
    const ranges = labels.map(({ start, end }) => ({ start: toCharacters(start), end: toCharacters(end) }));
    if (!this.#file || !ranges[0]) return report;
    const name = /\((.*)\)/.exec(report.rule ?? "")?.[1];
    if (name && ranges.some(({ start }) => this.#isMisled(name, start))) return undefined;
    const place = positionOf(new Lines(this.text), ranges[0]);
    const mapped = this.#file.mapMessage({ ...place, ruleId: name ?? null, message: report.message, severity: 1 });
    return mapped && { ...report, line: mapped.line, column: mapped.column, message: mapped.message };
  }

  /** For ESLint, a rule of ours mends the scopes. Oxlint has no such way in, so what follows from them is dropped. */
  #isMisled(rule: string, offset: number): boolean {
    const file = this.#file!;
    if (ABOUT_VARIABLES.has(rule)) return file.isBareField(offset) || file.parameterUsedAt(offset) !== undefined;
    const someName = (test: (offset: number) => boolean): boolean =>
      [...this.text.matchAll(/[\p{ID_Continue}$]+/gu)].some(({ index }) => test(index));
    if (rule === "consistent-type-imports") return someName((each) => file.isCheckedAsValue(each));
    if (rule !== "no-unused-vars") return false;
    const declared = file.standIn.sourceStart(offset);
    return file.isStoredParameter(offset) || someName((each) => file.parameterUsedAt(each) === declared);
  }
}
