import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { formatWarning, mayHaveCorinnaSyntax } from "@corinna/compiler";
import {
  decodeSource,
  inlineMapComment,
  isUserError,
  mayNeedLowering,
  runnableFormat,
  toJavaScript,
} from "@corinna/host";
import type { JavaScript, ModuleFormat } from "@corinna/host";
import { isInScope } from "./lazy-compiler.ts";
import { toLoadError } from "./load-error.ts";

export interface CompiledModule extends JavaScript {
  format: ModuleFormat;
  warnings: string[];
}

/** A file as Node can run it, or `undefined` if Node can do so already. */
export function compileModule(filename: string): CompiledModule | undefined {
  if (!isInScope(filename)) return undefined;
  const bytes = readFileSync(filename);
  const text = bytes.toString();
  if (bytes.subarray(0, 4).includes(0)) return compileBytes(bytes, filename);
  if (!mayHaveCorinnaSyntax(text) && !mayNeedLowering(text, { filename, target: "node" })) return undefined;
  // Plain JavaScript in an older encoding is Node's affair, even where a comment in it looks like our syntax.
  const isNodes = !isUtf8(bytes) && /\.[cm]?js$/.test(filename) && !compileBytes(Buffer.from(text), filename).map;
  return isNodes ? undefined : compileBytes(bytes, filename);
}

export function compileBytes(bytes: Uint8Array, filename: string, wanted?: "commonjs"): CompiledModule {
  try {
    const source = decodeSource(bytes, filename);
    const format = wanted ?? runnableFormat(filename, source);
    const { code, map, warnings } = toJavaScript(source, { filename, format, target: "node", actsAsModule: !!wanted });
    return { code, map, format, warnings: warnings.map((warning) => formatWarning(warning, filename)) };
  } catch (error) {
    throw isUserError(error) ? toLoadError(error) : error;
  }
}

export function withInlineMap({ code, map }: JavaScript, filename: string): string {
  return map ? `${code}\n${inlineMapComment({ ...map, sources: [pathToFileURL(filename).href] })}\n` : code;
}
