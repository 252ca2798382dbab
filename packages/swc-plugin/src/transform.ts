import { checkOptions, mayHaveCorinnaSyntax } from "@corinna/compiler";
import { OWN_FILE, recoverSource, warnOnConsole } from "@corinna/host";
import type { Options as SwcOptions, Output } from "@swc/core";
import { restoreError } from "./errors.ts";
import { mayImportOwnFile } from "./imports.ts";
import type { Options, Purpose } from "./options.ts";
import { prepare } from "./prepare.ts";
import type { Prepared } from "./prepare.ts";
import { restoreMap } from "./source-map.ts";
import { mayConfigureUs, withEntryAsKey } from "./swcrc.ts";

/** SWC itself: `@swc/core`, or the native binding under it. */
export interface Swc {
  transform(code: string, options: SwcOptions): Promise<Output>;
  transformSync(code: string, options: SwcOptions): Output;
}

export function transformSync(swc: Swc, text: string, options: Options, purpose: Purpose = {}): Output {
  const source = sourceOf(text, options);
  if (isPlain(source, options) && !mayConfigureUs(options)) return swc.transformSync(source, withoutOurs(options));
  const prepared = prepare(source, options, purpose.format);
  try {
    return finish(swc.transformSync(prepared.code, prepared.options), prepared, purpose);
  } catch (error) {
    throw explain(error, prepared);
  }
}

export async function transform(swc: Swc, text: string, options: Options, purpose: Purpose = {}): Promise<Output> {
  const source = sourceOf(text, options);
  if (isPlain(source, options) && !mayConfigureUs(options)) return swc.transform(source, withoutOurs(options));
  const prepared = prepare(source, options, purpose.format);
  try {
    return finish(await swc.transform(prepared.code, prepared.options), prepared, purpose);
  } catch (error) {
    throw explain(error, prepared);
  }
}

/** The host read the file as UTF-8, which it may not be. */
export function sourceOf(text: string, { filename }: Options): string {
  return filename ? recoverSource(text, filename) : text;
}

/** Whether a file can go straight to SWC, as most can. */
export function isPlain(source: string, { filename = "" }: Options): boolean {
  return !OWN_FILE.test(filename) && !mayHaveCorinnaSyntax(source) && !mayImportOwnFile(source);
}

export function withoutOurs(given: Options): SwcOptions {
  const { corinna = {}, ...options } = withEntryAsKey(given);
  checkOptions(corinna);
  return options;
}

function finish(output: Output, { origins, effective, warnings, finishImports }: Prepared, purpose: Purpose): Output {
  for (const warning of warnings) (purpose.warn ?? warnOnConsole)(warning, effective.filename ?? "<input>");
  const redirected = { ...output, code: finishImports(output.code) };
  return origins ? restoreMap(redirected, origins, { ...effective, ...purpose }) : redirected;
}

function explain(error: unknown, { origins, options, checkWholeSource }: Prepared): unknown {
  checkWholeSource();
  return origins ? restoreError(error, origins, options.filename) : error;
}
