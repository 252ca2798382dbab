import { decodeSource, readSource } from "@corinna/host";
import type { Output, ParseOptions } from "@swc/core";
import { readFile } from "node:fs/promises";
import type { Options } from "./options.ts";
import { prepare } from "./prepare.ts";
import { isPlain, transform, transformSync } from "./transform.ts";
import type { Swc } from "./transform.ts";

/** The part of SWC's native binding that reads source text. Options come as JSON, and so does a tree. */
export interface Binding {
  transform(source: string, isTree: boolean, options: Buffer, signal?: AbortSignal): Promise<Output>;
  transformSync(source: string, isTree: boolean, options: Buffer): Output;
  transformFile(path: string, isTree: boolean, options: Buffer, signal?: AbortSignal): Promise<Output>;
  transformFileSync(path: string, isTree: boolean, options: Buffer): Output;
  parse(source: string | Buffer, options: Buffer, filename?: string, signal?: AbortSignal): Promise<string>;
  parseSync(source: string | Buffer, options: Buffer, filename?: string): string;
  parseFile(path: string, options: Buffer, signal?: AbortSignal): Promise<string>;
  parseFileSync(path: string, options: Buffer): string;
}

const pack = (options: object): Buffer => Buffer.from(JSON.stringify(options));
const unpack = <T = Options>(options: Buffer): T => JSON.parse(options.toString());

/** The same binding, with our stage ahead of its parser. */
export function wrapBinding(native: Binding): Binding {
  const swc = (signal?: AbortSignal): Swc => ({
    transform: (code, options) => native.transform(code, false, pack(options), signal),
    transformSync: (code, options) => native.transformSync(code, false, pack(options)),
  });
  const read = async (path: string): Promise<string> => decodeSource(await readFile(path), path);

  return {
    ...native,
    transform: (source, isTree, options, signal) =>
      isTree ? native.transform(source, isTree, options, signal) : transform(swc(signal), source, unpack(options)),
    transformSync: (source, isTree, options) =>
      isTree ? native.transformSync(source, isTree, options) : transformSync(swc(), source, unpack(options)),
    transformFile: async (filename, _isTree, options, signal) =>
      transform(swc(signal), await read(filename), { ...unpack(options), filename }),
    transformFileSync: (filename, _isTree, options) =>
      transformSync(swc(), readSource(filename), { ...unpack(options), filename }),
    parse: async (source, options, filename, signal) => native.parse(...toParse(source, options, filename), signal),
    parseSync: (source, options, filename) => native.parseSync(...toParse(source, options, filename)),
    parseFile: async (path, options, signal) => native.parse(...toParse(await read(path), options, path), signal),
    parseFileSync: (path, options) => native.parseSync(...toParse(readSource(path), options, path)),
  };
}

/** SWC's tree has no nodes for our syntax, so its parser gives that of the compiled text. */
function toParse(source: string | Buffer, options: Buffer, filename?: string): [string | Buffer, Buffer, string?] {
  const text = source.toString();
  if (isPlain(text, { filename })) return [source, options, filename];
  const parser = unpack<ParseOptions>(options);
  const prepared = prepare(text, { filename, swcrc: false, jsc: { parser } });
  return [prepared.code, pack({ ...parser, ...prepared.options.jsc?.parser }), filename];
}
