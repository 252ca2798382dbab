// Vue's plugin reads components and the files of their types from the disk, so no transform hook could reach them all.
import { CompileError } from "@corinna/compiler";
import type { MappedCode } from "@corinna/compiler";
import { composeMaps, OWN_FILE, ownNamesFor } from "@corinna/host";
import type { AnySourceMap } from "@corinna/host";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { isFile } from "@corinna/host/disk";
import type { ResolvedConfig } from "vite";
import { isOurs, languageOf } from "../modules.ts";
import { toBundlerError } from "../transform-hook.ts";

/** The parts of `vue/compiler-sfc` that we use. */
interface Compiler {
  parse(source: string, options: object): { descriptor: Descriptor };
  compileScript(descriptor: Descriptor, options: { fs?: Files }): { map?: AnySourceMap | null; deps?: string[] };
  invalidateTypeCache?(path: string): void;
}

interface Descriptor {
  filename: string;
  source: string;
  script: unknown;
  scriptSetup: unknown;
}

interface Files {
  fileExists(path: string): boolean;
  readFile(path: string): string | undefined;
  realpath?(path: string): string;
}

interface PluginApi {
  options: { compiler: Compiler | null; template?: { compilerOptions?: object } };
}

type Compile = (source: string, path: string) => MappedCode | undefined;

const DISK: Files = {
  fileExists: isFile,
  readFile: (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined),
  realpath: (path) => (existsSync(path) ? realpathSync(path) : path),
};

const wrapped = new WeakSet<Compiler>();

/** Puts our stage ahead of the compiler in Vue's plugin, if there is one. The plugin has it by the end of `buildStart`. */
export function extendVue({ plugins }: ResolvedConfig, compile: Compile): void {
  const api: PluginApi | undefined = plugins.find(({ name }) => name === "vite:vue")?.api;
  const vue = api?.options.compiler;
  if (!vue || wrapped.has(vue)) return;

  const compiler: Compiler = {
    ...vue,
    compileScript(descriptor, options) {
      const { filename, source } = descriptor;
      const compiled = isOurs(filename) ? located(() => compile(source, filename), filename) : undefined;
      const templateParseOptions = api.options.template?.compilerOptions;
      const standard = compiled && vue.parse(compiled.code, { filename, templateParseOptions }).descriptor;
      const fs = standardFiles(options.fs ?? DISK, compile);
      const script = vue.compileScript({ ...descriptor, ...standard }, { ...options, fs });
      const map = script.map && composeMaps(compiled?.map, script.map);
      return { ...script, map, deps: script.deps?.map((path) => ownFileAt(path, DISK) ?? path) };
    },
    invalidateTypeCache(path) {
      const asTypeScript = OWN_FILE.test(path) ? [`${path}.`, path.replace(OWN_FILE, ".")] : [];
      for (const name of [path, ...asTypeScript.map((stem) => stem + languageOf(path))])
        vue.invalidateTypeCache?.(name);
    },
  };
  wrapped.add(compiler);
  api.options = { ...api.options, compiler };
}

/** The disk, with no Corinna syntax on it. Vue reads types only from .ts files, so a.cor is there as a.ts and a.cor.ts. */
function standardFiles(disk: Files, compile: Compile): Files {
  return {
    ...disk,
    fileExists: (path) => !OWN_FILE.test(path) && (disk.fileExists(path) || ownFileAt(path, disk) !== undefined),
    readFile(name) {
      const path = ownFileAt(name, disk) ?? name;
      const source = disk.readFile(path);
      return (source && isOurs(path) && located(() => compile(source, path), path)?.code) || source;
    },
  };
}

function ownFileAt(path: string, disk: Files): string | undefined {
  const [, stem, x] = /^(.*)\.ts(x?)$/s.exec(path) ?? [];
  if (!stem || disk.fileExists(path)) return undefined;
  const names = OWN_FILE.test(stem) ? [stem] : ownNamesFor(`${stem}.js`);
  return names.find((name) => languageOf(name) === `ts${x}` && disk.fileExists(name));
}

function located<T>(run: () => T, path: string): T {
  try {
    return run();
  } catch (error) {
    throw error instanceof CompileError ? Object.assign(new Error(), toBundlerError(error, path)) : error;
  }
}
