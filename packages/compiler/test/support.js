import { fileURLToPath } from "node:url";
import * as runtime from "@corinna/runtime";
import { compile, CompileError } from "../src/index.ts";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** A source without its `‸` marks, and the offsets where they stood. */
export function unmark(marked) {
  const places = [...marked.matchAll(/‸/g)].map(({ index }, before) => index - before);
  return { source: marked.replaceAll("‸", ""), places };
}

/** What the compiler reports. Empty if the source compiles. */
export function diagnosticsOf(source, options) {
  try {
    compile(source, options);
    return [];
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return error.diagnostics;
  }
}

/** Compiles JavaScript and runs it as the body of a function. */
export function run(source) {
  return new Function("require", compile(source, { filename: "program.cjs" }).code)(() => runtime);
}
