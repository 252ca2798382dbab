import type { Reporter } from "../diagnostics/reporter.ts";
import * as errors from "../diagnostics/catalogue.ts";
import type { CompileOptions } from "../options.ts";
import { mayHaveCorinnaSyntax } from "./candidates.ts";
import { Cursor } from "./cursor.ts";
import { dialectOf, extensionOf } from "./dialect.ts";
import { findHeads } from "./heads.ts";
import { MaskedText } from "./mask.ts";
import { findModuleSyntax } from "./module-syntax.ts";
import { scan } from "./scanner.ts";
import { parseMasked } from "./standard.ts";
import { ranged } from "./syntax.ts";
import type { FileSyntax } from "./syntax.ts";
import { patchUnfinishedNames } from "./unfinished.ts";
import { unmask } from "./unmask.ts";

const MAX_LENGTH = 16 * 1024 * 1024;

/**
 * Reads a file, or gives `undefined` if it has no Corinna syntax. Corinna's heads are masked as standard syntax, and
 * the stock parser reads the result once.
 */
export function parse(
  source: string,
  options: CompileOptions,
  reporter: Reporter,
  allowUnfinished = false,
): FileSyntax | undefined {
  if (!mayHaveCorinnaSyntax(source)) return undefined;
  const dialect = dialectOf(source, options);
  const tokens = scan(source, dialect.jsx);
  const cursor = new Cursor(tokens, dialect, reporter);
  const heads = findHeads(cursor);
  const { classes, localFields, patches } = heads;
  if (classes.length === 0 && localFields.size === 0) return undefined;
  if (source.length > MAX_LENGTH) reporter.giveUp(classes[0]?.keyword ?? tokens.range(0), errors.fileTooLarge());

  // The parser takes a shebang only at the very start.
  if (source.startsWith("\uFEFF#!")) patches.push({ start: 1, end: 3, text: "//", standIns: [] });
  const masked = new MaskedText(source, allowUnfinished ? [...patches, ...patchUnfinishedNames(tokens)] : patches);
  const { hasDeclarations, isModule } = findModuleSyntax(tokens);
  const program = parseMasked(cursor, masked, heads, hasDeclarations || sourceTypeOf(options) === "module");
  unmask(program, masked, classes, cursor);
  return { source, dialect, tokens, program: ranged(program), isModule, classes, localFields };
}

export function sourceTypeOf({ filename, sourceType }: CompileOptions): NonNullable<CompileOptions["sourceType"]> {
  const extension = extensionOf(filename);
  if (extension === "cjs" || extension === "cts") return "commonjs";
  return extension === "mjs" || extension === "mts" ? "module" : (sourceType ?? "module");
}

/** Whether a file has `import` or `export` declarations, or `import.meta`. It need not parse. */
export function hasModuleSyntax(source: string, filename?: string): boolean {
  return findModuleSyntax(scan(source, dialectOf(source, { filename }).jsx)).isModule;
}
