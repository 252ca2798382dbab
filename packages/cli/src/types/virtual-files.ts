// The disk as TypeScript sees it. Nothing is ever written.
//
// `a.cor` is the file `a.cor.ts`. Two more names seem to exist, so that TypeScript's own resolver finds it through
// `paths`, `imports` and all: `a.d.cor.ts`, which it tries for "./a.cor", and `a.ts`, which it tries for "./a.js".
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { OWN_FILE, readSource } from "@corinna/host";
import type { FileSystemCallbacks, FileSystemEntries } from "typescript/fs";
import { isCompiled } from "../build/folders.ts";
import { isFile } from "../find-source.ts";
import { builtFile } from "../own-files.ts";
import { realPath } from "../paths.ts";
import type { TypeScript } from "./typescript.ts";
import { View } from "./view.ts";

/** TypeScript spells paths with `/` on every system. */
export function virtualName(path: string): string {
  return path.replaceAll(sep, "/").replace(/\.cor(x?)$/, "$&.ts$1");
}

/** The file on disk behind any of its names. */
export function sourceOf(name: string): string {
  const own = name.replace(/(?:\.d)?(\.corx?)\.tsx?$|\.ts(x?)$/, (_, extension, x) => extension ?? `.cor${x}`);
  return resolve(own !== name && !existsSync(name) && isFile(own) ? own : name);
}

export function runtimeTypes(): string {
  return readFileSync(builtFile("runtime.d.cts"), "utf8");
}

const FILE_LIST = /"(?:files|include|exclude)"\s*:\s*\[(?:"(?:[^"\\]|\\.)*"|[^"\]])*\]/g;

export class VirtualFiles {
  /** Each source that TypeScript has read, by its path on disk. */
  readonly views: Map<string, View> = new Map();
  /** Where the runtime's types seem to be. */
  readonly runtimePath: string;
  /** The project's `noImplicitOverride`, once its config has been read. Until then, JSON is taken for config. */
  explicitOverrides: boolean | undefined;

  readonly #textOf: (view: View) => string;

  constructor(runtimePath: string, textOf = (view: View): string => view.text) {
    this.#textOf = textOf;
    this.runtimePath = runtimePath;
  }

  callbacks({ serverFS }: TypeScript): FileSystemCallbacks {
    const useOS: typeof serverFS.useOS = serverFS.useOS;
    const isOwn = (name: string): boolean => OWN_FILE.test(sourceOf(name));
    return {
      directoryExists: useOS,
      stat: useOS,
      writeFile: serverFS.error,
      removeFile: serverFS.error,
      fileExists: (name) => (isOwn(name) && !OWN_FILE.test(name) ? true : useOS),
      realpath: (name) => (isOwn(name) ? join(realPath(dirname(name)), basename(name)) : useOS),
      getAccessibleEntries: (folder) => entriesOf(folder) ?? useOS,
      readFile: (name) => this.#read(sourceOf(name)) ?? useOS,
    };
  }

  #read(path: string): string | undefined {
    if (path === this.runtimePath) return runtimeTypes();
    if (!isFile(path)) return undefined;
    if (this.explicitOverrides === undefined) return path.endsWith(".json") ? readConfig(path) : undefined;
    if (!isCompiled(path)) return undefined;
    if (!this.views.has(path)) this.views.set(path, new View(path, this.explicitOverrides));
    return this.#textOf(this.views.get(path)!);
  }
}

/** Patterns get the virtual names. No mapper is started: the key is given a name of the same length that means nothing. */
function readConfig(path: string): string {
  return readSource(path)
    .replace(FILE_LIST, (list) => list.replace(/\.cor(x?)"/g, '.cor$1.ts$1"'))
    .replace(/"contentMappers"(?=\s*:)/, '"ignoredMappers"');
}

/** Undefined for a folder with none of our files. */
function entriesOf(folder: string): FileSystemEntries | undefined {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return undefined;
  }
  if (!names.some((name) => OWN_FILE.test(name))) return undefined;
  const present = names.filter((name) => existsSync(join(folder, name)));
  return {
    files: present.filter((name) => isFile(join(folder, name))).map(virtualName),
    directories: present.filter((name) => statSync(join(folder, name)).isDirectory()),
    symlinks: undefined,
  };
}
