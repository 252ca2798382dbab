// Imports in output that still has its types: declaration files and ejected code.
import { join } from "node:path";
import type { ParserOptions } from "@babel/parser";
import { dialectOf } from "@corinna/compiler";
import { DECLARATION_FILE, findSpecifiers } from "@corinna/host";
import type { JavaScript, Specifier } from "@corinna/host";
import type { Layout } from "./layout.ts";

export const RUNTIME = "corinna/runtime";

/** The syntax that a file's extension allows. */
export function syntaxOf(code: string, filename: string): ParserOptions {
  const { plugins } = dialectOf(code, { filename });
  const dts = DECLARATION_FILE.test(filename);
  return {
    plugins: plugins.map((plugin) => (plugin === "typescript" ? [plugin, { dts }] : plugin)),
    // What is wrong but readable, such as a decorated parameter, is for the user's compiler to judge.
    errorRecovery: true,
  };
}

export function findTypedSpecifiers(text: JavaScript, filename: string): Specifier[] {
  return findSpecifiers(text, filename, syntaxOf(text.code, filename));
}

/** The path, without an extension, for our one file among the outputs. */
export function runtimeStem({ folders, outputs }: Layout): string {
  const taken = [...outputs.values()];
  let stem = join(folders.out, "corinna-runtime");
  while (taken.some((path) => path.startsWith(`${stem}.`))) stem += "_";
  return stem;
}
