// Reading one source.
import { parse } from "@babel/parser";
import type * as t from "@babel/types";
import { CompileError, dialectOf, Lines, parseFile } from "@corinna/compiler";
import type { ClassSyntax } from "@corinna/compiler";
import type { Note, Source } from "../types.ts";
import { dropParentheses, nodesIn } from "./tree.ts";

export interface File extends Source {
  program: t.Program;
  nodes: readonly t.Node[];
  lines: Lines;
  isTypeScript: boolean;
  isFlow: boolean;
  /** The classes that are Corinna's already. */
  corinna: ClassSyntax[];
}

/** The file, or the reason why it cannot be read. */
export function readFile(source: Source): File | Note {
  const { path: filename, text } = source;
  const { plugins, typescript, flow } = dialectOf(text, { filename });
  try {
    const syntax = parseFile(text, { filename });
    if (syntax) dropParentheses(syntax.program);
    const program = syntax?.program ?? parseStandard(text, plugins);
    const facts = { isTypeScript: typescript, isFlow: flow, corinna: syntax?.classes ?? [] };
    return { ...source, ...facts, program, nodes: nodesIn(program), lines: new Lines(text) };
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

function parseStandard(text: string, plugins: ReturnType<typeof dialectOf>["plugins"]): t.Program {
  const leniency = { errorRecovery: true, allowReturnOutsideFunction: true, allowNewTargetOutsideFunction: true };
  const { program, errors } = parse(text, { ...leniency, plugins, sourceType: "unambiguous", attachComment: false });
  const error = errors?.find(({ reasonCode }) => !LEFT_TO_HOST.test(reasonCode));
  if (error) throw error;
  return program;
}

export function textOf(file: File, node: t.Node): string {
  return file.text.slice(node.start!, node.end!);
}

export function noteAt(file: File, node: t.Node, message: string): Note {
  const { line, column } = file.lines.positionAt(node.start!);
  return { line: line + 1, column: column + 1, message };
}
