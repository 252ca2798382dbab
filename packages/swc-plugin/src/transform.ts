import { checkOptions, mayHaveCorinnaSyntax } from "@corinna/compiler";
import { OWN_FILE } from "@corinna/host";
import type { Options as SwcOptions, Output } from "@swc/core";
import { restoreError } from "./errors.ts";
import { mayImportOwnFile, redirectImports } from "./imports.ts";
import type { Options, Purpose } from "./options.ts";
import { prepare } from "./prepare.ts";
import type { Prepared } from "./prepare.ts";
import { restoreMap } from "./source-map.ts";

/** SWC itself: `@swc/core`, or the native binding under it. */
export interface Swc {
  transform(code: string, options: SwcOptions): Promise<Output>;
  transformSync(code: string, options: SwcOptions): Output;
}

export function transformSync(swc: Swc, source: string, options: Options, purpose: Purpose = {}): Output {
  if (isPlain(source, options)) {
    try {
      return swc.transformSync(source, withoutOurs(options));
    } catch (error) {
      if (!refusesOurKey(error)) throw error;
    }
  }
  const prepared = prepare(source, options, purpose.format);
  try {
    return finish(swc.transformSync(prepared.code, prepared.options), prepared, purpose);
  } catch (error) {
    throw explain(error, prepared);
  }
}

export async function transform(swc: Swc, source: string, options: Options, purpose: Purpose = {}): Promise<Output> {
  if (isPlain(source, options)) {
    try {
      return await swc.transform(source, withoutOurs(options));
    } catch (error) {
      if (!refusesOurKey(error)) throw error;
    }
  }
  const prepared = prepare(source, options, purpose.format);
  try {
    return finish(await swc.transform(prepared.code, prepared.options), prepared, purpose);
  } catch (error) {
    throw explain(error, prepared);
  }
}

/** Most files are. They go straight to SWC, and nothing is read from the disk for them. */
export function isPlain(source: string, { filename = "" }: Options): boolean {
  return !OWN_FILE.test(filename) && !mayHaveCorinnaSyntax(source) && !mayImportOwnFile(source);
}

export function withoutOurs({ corinna = {}, ...options }: Options): SwcOptions {
  checkOptions(corinna);
  return options;
}

/** SWC cannot read a .swcrc that holds our options, so then we read it in its place. */
function refusesOurKey(error: unknown): boolean {
  return String(error).includes("unknown field `corinna`");
}

function finish(output: Output, { origins, effective }: Prepared, purpose: Purpose): Output {
  const redirected = { ...output, code: redirectImports(output.code, effective) };
  return origins ? restoreMap(redirected, origins, { ...effective, ...purpose }) : redirected;
}

function explain(error: unknown, { origins, options, checkWholeSource }: Prepared): unknown {
  checkWholeSource();
  return origins ? restoreError(error, origins, options.filename) : error;
}
