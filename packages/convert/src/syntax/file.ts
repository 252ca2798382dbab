// Reading one source.
import { parse } from "@babel/parser";
import type * as t from "@babel/types";
import { CompileError, dialectOf, Lines, parseFile } from "@corinna/compiler";
import type { Range } from "@corinna/compiler";
import { analyzeFile, scan } from "@corinna/compiler/tooling";
import type { ClassModel, Tokens } from "@corinna/compiler/tooling";
import type { Note, Source } from "../types.ts";
import { dropParentheses, nodesIn } from "./tree.ts";

export interface File extends Source {
  /** What each `\n` in `text` stands for. A file with more than one kind of line end keeps them in `text`. */
  lineEnd: string;
  dialect: ReturnType<typeof dialectOf>;
  program: t.Program;
  nodes: readonly t.Node[];
  lines: Lines;
  tokens: Tokens;
  /** The classes that are Corinna's already. */
  corinna: ClassModel[];
}

/** The file, or the reason why it cannot be read. */
export function readFile(source: Source): File | Note {
  const [only = "\n", another] = new Set(source.text.match(/\r\n?|\n/g));
  const lineEnd = another ? "\n" : only;
  const text = source.text.replaceAll(lineEnd, "\n");
  const filename = source.path;
  const dialect = dialectOf(text, { filename });
  try {
    const syntax = parseFile(text, { filename });
    const corinna = (syntax && analyzeFile(syntax, {}).model?.classes) ?? [];
    if (syntax) dropParentheses(syntax.program);
    const program = syntax?.program ?? parseStandard(text, dialect);
    const tokens = syntax?.tokens ?? scan(text, dialect.jsx);
    return {
      ...source,
      text,
      lineEnd,
      dialect,
      program,
      nodes: nodesIn(program),
      lines: new Lines(text),
      tokens,
      corinna,
    };
  } catch (error) {
    if (error instanceof RangeError) return { line: 1, column: 1, message: "This file is nested too deeply to read." };
    if (error instanceof CompileError) {
      const { line, column, message } = error.diagnostics[0]!;
      return { line, column, message };
    }
    if (!(error instanceof SyntaxError && "loc" in error)) throw error;
    const { line, column } = error.loc as { line: number; column: number };
    return { line, column: column + 1, message: error.message.replace(/\.? \(\d+:\d+\)$/, ".") };
  }
}

/** Errors that depend on the host's settings, or that only the type checker can judge. */
const LEFT_TO_HOST = /Decorator|ModuleExportUndefined/;

export function parseStandard(text: string, { plugins }: File["dialect"]): t.Program {
  const leniency = { errorRecovery: true, allowReturnOutsideFunction: true, allowNewTargetOutsideFunction: true };
  const { program, errors } = parse(text, { ...leniency, plugins, sourceType: "unambiguous", attachComment: false });
  const error = errors?.find(({ reasonCode }) => !LEFT_TO_HOST.test(reasonCode));
  if (error) throw error;
  return program;
}

export function textOf(file: File, node: t.Node | Range): string {
  return file.text.slice(node.start!, node.end!);
}

export function noteAt(file: File, node: t.Node, message: string): Note {
  const { line, column } = file.lines.positionAt(node.start!);
  return { line: line + 1, column: column + 1, message };
}

export function countTokens({ dialect }: File, text: string): number {
  return scan(text, dialect.jsx).count;
}

/** Whether a type checker reads the file. */
export function isTyped({ dialect, isChecked }: File): boolean {
  return dialect.typescript || !!isChecked;
}
