import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { formatWarning, mayHaveCorinnaSyntax } from "@corinna/compiler";
import {
  decodeSource,
  inlineMapComment,
  isUserError,
  mayNeedLowering,
  OWN_FILE,
  runnableFormat,
  toJavaScript,
} from "@corinna/host";
import type { JavaScript, ModuleFormat } from "@corinna/host";
import { isFile } from "@corinna/host/disk";
import { isInScope, testRunner } from "./lazy-compiler.ts";
import { toLoadError } from "./load-error.ts";

export interface CompiledModule extends JavaScript {
  format: ModuleFormat;
  warnings: string[];
}

/** What the loaders beneath ours made of a file. Undefined if they failed on it, or gave no text. */
export type Given = string | ArrayBuffer | NodeJS.TypedArray | null | undefined;

/** A file as Node can run it, or `undefined` if Node can do so already, or another loader has compiled it. */
export function compileModule(filename: string, given?: Given): CompiledModule | undefined {
  if (!isInScope(filename)) return undefined;
  const bytes = bytesToCompile(filename, given);
  if (!bytes) return undefined;
  const text = bytes.toString();
  if (bytes.subarray(0, 4).includes(0)) return compileBytes(bytes, filename);
  if (!mayHaveCorinnaSyntax(text) && !mayNeedLowering(text, { filename, target: "node" })) return undefined;
  // Plain JavaScript in an older encoding is Node's affair, even where a comment in it looks like our syntax.
  const isNodes = !isUtf8(bytes) && /\.[cm]?js$/.test(filename) && !compileBytes(Buffer.from(text), filename).map;
  return isNodes ? undefined : compileBytes(bytes, filename);
}

/** Whether another loader's error may only mean that it does not know our syntax or extension. */
export function isBeyondOthers(filename: string, error: unknown): boolean {
  if (!isFile(filename) || (error as NodeJS.ErrnoException)?.code?.startsWith?.("ERR_IMPORT_A")) return false;
  return OWN_FILE.test(filename) || mayHaveCorinnaSyntax(readFileSync(filename, "utf8"));
}

function bytesToCompile(filename: string, given: Given): Buffer | undefined {
  if (given === undefined || given === null) return readFileSync(filename);
  const bytes = typeof given === "string" ? Buffer.from(given) : Buffer.from(given as Uint8Array);
  if (!isFile(filename)) return bytes;
  const own = readFileSync(filename);
  const [text, ownText] = [bytes, own].map((each) => each.toString().replace(/^\uFEFF/, ""));
  // Read as UTF-8, a file in another encoding is spoiled.
  if (text === ownText) return own;
  // A map is the mark of a compiler, such as tsx, which misreads our syntax even where it does not refuse it.
  if (!text!.includes("sourceMappingURL=data:") || ownText!.includes("sourceMappingURL=data:")) return bytes;
  return mayHaveCorinnaSyntax(ownText!) ? own : undefined;
}

export function compileBytes(bytes: Uint8Array, filename: string, wanted?: "commonjs"): CompiledModule {
  try {
    const source = decodeSource(bytes, filename);
    const format = wanted ?? runnableFormat(filename, source);
    const options = { filename, format, target: "node", actsAsModule: !!wanted } as const;
    const { warnings, ...compiled } = toJavaScript(source, options);
    const needs = { hasTests: /["']node:test["']/.test(source), isMeasured: !!process.env.NODE_V8_COVERAGE };
    const isReportedOn = compiled.map && (needs.hasTests || needs.isMeasured);
    const { code, map } = isReportedOn ? testRunner().forTestRunner(source, compiled, options, needs) : compiled;
    return { code, map, format, warnings: warnings.map((warning) => formatWarning(warning, filename)) };
  } catch (error) {
    throw isUserError(error) ? toLoadError(error) : error;
  }
}

export function withInlineMap({ code, map }: JavaScript, filename: string): string {
  return map ? `${code}\n${inlineMapComment({ ...map, sources: [pathToFileURL(filename).href] })}\n` : code;
}
