import { compile, mayHaveCorinnaSyntax } from "@corinna/compiler";
import type { CompileOptions } from "@corinna/compiler";
import { declaredFormat } from "./module-format.ts";
import { resolveOptions } from "./options.ts";

/** `compile`, with what the project says of the file: its options and its module format. Types and JSX stay. */
export function compileFile(
  source: string,
  options: CompileOptions & { filename: string },
): ReturnType<typeof compile> {
  if (!mayHaveCorinnaSyntax(source)) return { code: source, map: null, warnings: [] };
  return compile(source, compileOptionsFor(options));
}

/** Fills in what the host left open. */
export function compileOptionsFor(options: CompileOptions & { filename: string }): CompileOptions {
  const { filename, sourceType, parserPlugins, ...hostOptions } = options;
  return {
    ...resolveOptions(filename, hostOptions),
    filename,
    sourceType: sourceType ?? declaredFormat(filename) ?? "unambiguous",
    parserPlugins,
  };
}
