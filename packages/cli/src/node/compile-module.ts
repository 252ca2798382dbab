import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { mayHaveCorinnaSyntax } from "@corinna/compiler";
import {
  decodeSource,
  inlineMapComment,
  mayNeedLowering,
  runnableFormat,
  SOURCE_FILE,
  toJavaScript,
} from "@corinna/host";
import type { JavaScript, ModuleFormat } from "@corinna/host";
import { toLoadError } from "./load-error.ts";

export interface CompiledModule extends JavaScript {
  format: ModuleFormat;
}

/** Whether a file is the user's to compile. Packages ship their JavaScript ready to run. */
export function isInScope(filename: string): boolean {
  return SOURCE_FILE.test(filename) && !/[\\/]node_modules[\\/].*\.[cm]?js$/.test(filename);
}

/** A file as Node can run it, or `undefined` if Node can do so already. */
export function compileModule(filename: string): CompiledModule | undefined {
  if (!isInScope(filename)) return undefined;
  const bytes = readFileSync(filename);
  const text = bytes.toString();
  const mayBeUtf16 = bytes.subarray(0, 4).includes(0);
  if (!mayBeUtf16 && !mayHaveCorinnaSyntax(text) && !mayNeedLowering(text, { filename, target: "node" }))
    return undefined;
  return compileBytes(bytes, filename);
}

export function compileBytes(bytes: Uint8Array, filename: string, wanted?: ModuleFormat): CompiledModule {
  try {
    const source = decodeSource(bytes, filename);
    const format = wanted ?? runnableFormat(filename, source);
    return { ...toJavaScript(source, { filename, format, target: "node" }), format };
  } catch (error) {
    throw toLoadError(error);
  }
}

export function withInlineMap({ code, map }: JavaScript, filename: string): string {
  return map ? `${code}\n${inlineMapComment({ ...map, sources: [pathToFileURL(filename).href] })}\n` : code;
}
