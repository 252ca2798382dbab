import * as errors from "../diagnostics/catalogue.ts";
import { GiveUp } from "../diagnostics/reporter.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { CompileOptions } from "../options.ts";
import { mayHaveCorinnaSyntax } from "./candidates.ts";
import { Cursor } from "./cursor.ts";
import { findCommonJs } from "./commonjs.ts";
import type { CommonJsUse } from "./commonjs.ts";
import { withinDepth } from "./depth.ts";
import { dialectOf, extensionOf } from "./dialect.ts";
import { findHeads } from "./heads.ts";
import { MaskedText } from "./mask.ts";
import { findModuleSyntax } from "./module-syntax.ts";
import { Recovery } from "./recovery.ts";
import { scan } from "./scanner.ts";
import { skimPatches } from "./skim.ts";
import { parseMasked } from "./standard.ts";
import { ranged } from "./syntax.ts";
import type { FileSyntax } from "./syntax.ts";
import { patchUnfinishedNames } from "./unfinished-names.ts";
import { unmask } from "./unmask.ts";

const MAX_BYTES = 16 * 1024 * 1024;

/** `unfinished` accepts what someone is still typing. `skimmed` leaves out code that is far from our syntax. */
export type Reading = "whole" | "unfinished" | "skimmed";

/**
 * Reads a file, or gives `undefined` if it has no Corinna syntax. Corinna's heads are masked as standard syntax, and
 * the stock parser reads the result once. If it reports errors of syntax, the tree lacks the parts that hold them.
 */
export function parse(
  source: string,
  options: CompileOptions,
  reporter: Reporter,
  reading: Reading = "whole",
): FileSyntax | undefined {
  if (!mayHaveCorinnaSyntax(source)) return undefined;
  const dialect = dialectOf(source, options);
  const recovery = new Recovery(source);
  for (;;) {
    const tokens = scan(recovery.text, dialect.jsx);
    const cursor = new Cursor(tokens, dialect, reporter);
    try {
      return readFile(cursor, recovery, options, reading);
    } catch (error) {
      if (!(error instanceof GiveUp && recovery.leaveOut(error.reports, cursor))) throw error;
    }
  }
}

/** One try, which gives up at the first error that the parser cannot read past. */
export function readFile(
  cursor: Cursor,
  recovery: Recovery,
  options: CompileOptions,
  reading: Reading,
): FileSyntax | undefined {
  const { tokens, reporter } = cursor;
  if (tokens.isCutShort) reporter.giveUp(tokens.range(tokens.count - 1), errors.nestedTooDeeply());
  return withinDepth(tokens, reporter, () => readTokens(cursor, recovery, options, reading));
}

function readTokens(
  cursor: Cursor,
  recovery: Recovery,
  options: CompileOptions,
  reading: Reading,
): FileSyntax | undefined {
  const { tokens, dialect } = cursor;
  const { source } = tokens;
  const heads = findHeads(cursor, isTooLarge(source));
  const { classes, localFields, patches } = heads;
  if (classes.length === 0 && localFields.size === 0 && !recovery.hasLeftOut) return undefined;

  // The parser takes a shebang only at the very start.
  if (source.startsWith("\uFEFF#!")) patches.push({ start: 1, end: 3, text: "//", standIns: [] });
  const { hasDeclarations, isModule } = findModuleSyntax(tokens);
  const unfinished = reading === "unfinished" ? patchUnfinishedNames(tokens) : [];
  const skimmed = reading === "skimmed" ? skimPatches(cursor, heads, isModule) : [];
  const masked = new MaskedText(source, [...patches, ...unfinished, ...skimmed]);
  const program = parseMasked(cursor, masked, recovery, hasDeclarations || sourceTypeOf(options) === "module");
  unmask(program, masked, classes, cursor);
  return { source, dialect, tokens, program: ranged(program), isModule, classes, localFields };
}

/** As UTF-8, in which a unit of a string takes one to three bytes. */
function isTooLarge(source: string): boolean {
  if (source.length * 3 <= MAX_BYTES) return false;
  return source.length > MAX_BYTES || new TextEncoder().encode(source).length > MAX_BYTES;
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

/** What a file uses of CommonJS, whether or not it has module syntax too. */
export function commonJsUseOf(source: string, filename?: string): CommonJsUse {
  return findCommonJs(scan(source, dialectOf(source, { filename }).jsx));
}
