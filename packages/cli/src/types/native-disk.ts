// Answers the questions that TypeScript 7 asks about the disk, and notes the imports that it could not resolve alone.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isRelative, OWN_FILE } from "@corinna/host";
import { isFile } from "@corinna/host/disk";
import type * as Fs from "typescript/fs";
import type * as Sync from "typescript/sync";
import { RUNTIME } from "../build/typed-imports.ts";
import { longName, ownFileAt, virtualName, withSlashes } from "./names.ts";
import type { VirtualFiles } from "./virtual-files.ts";

/** The end of a string that may be such an import. One that is not costs a look-up and does no harm. */
const NEEDS_REDIRECT = /(?:\.corx?|corinna\/runtime)(["'`])/g;
const FILE_LIST = /"(?:files|include|exclude)"\s*:\s*\[(?:"(?:[^"\\]|\\.)*"|[^"\]])*\]/g;

export class NativeDisk {
  /** Undefined while a config is read. */
  #files: VirtualFiles | undefined;
  /** Null for a file that TypeScript reads itself. */
  #texts = new Map<string, string | null>();
  #imports = new Map<string, { specifier: string; from: string; isTaken?: true }>();
  readonly #configs = new Map<string, string>();

  serve(files: VirtualFiles | undefined): void {
    this.#files = files;
    this.#texts = new Map();
    this.#imports = new Map();
  }

  /** A program reads the configs that it refers to for itself, and must find our files there under their virtual names. */
  fixFileList(configPath: string, json: object, sources: string[]): void {
    if (!sources.some((path) => OWN_FILE.test(path))) return;
    const text = JSON.stringify({ ...json, files: sources.map(virtualName), include: [] });
    this.#configs.set(withSlashes(configPath), text);
  }

  callbacks(serverFS: typeof Fs.serverFS): Fs.FileSystemCallbacks {
    const useOS: typeof serverFS.useOS = serverFS.useOS;
    return {
      stat: useOS,
      writeFile: serverFS.error,
      removeFile: serverFS.error,
      directoryExists: (name) => this.#files?.addsFolder(name) || useOS,
      fileExists: (name) => (this.#files ? this.#files.addsFile(name) : !!ownFileAt(name)) || useOS,
      realpath: (name) => this.#files?.realpath(name) ?? useOS,
      getAccessibleEntries: (folder) => entriesOf(folder) ?? useOS,
      readFile: (name) => this.read(name) ?? useOS,
    };
  }

  read(name: string): string | null {
    if (!this.#texts.has(name)) this.#texts.set(name, this.#load(name));
    return this.#texts.get(name)!;
  }

  /** The answers for the imports that were found since the last call. `find` is TypeScript's own resolver. */
  takeRedirects(find: (specifier: string, from: string) => string | undefined): Sync.ModuleResolutionEntry[] {
    return [...this.#imports.values()].flatMap((each): Sync.ModuleResolutionEntry | [] => {
      if (each.isTaken) return [];
      each.isTaken = true;
      const { specifier, from } = each;
      const beside = isRelative(specifier) && isFile(resolve(from, specifier));
      const found = beside
        ? longName(resolve(from, specifier))
        : specifier === RUNTIME
          ? undefined
          : find(specifier, from);
      const resolvedFileName = this.#files!.redirect(specifier, found);
      if (!resolvedFileName) return [];
      return { moduleName: specifier, containingDirectory: from || undefined, result: { resolvedFileName } };
    });
  }

  #load(name: string): string | null {
    const file = this.#files?.read(name);
    if (!file) return name.endsWith(".json") ? ((this.#files && this.#configs.get(name)) ?? readJson(name)) : null;
    for (const { 0: ending, 1: quote, index } of file.text.matchAll(NEEDS_REDIRECT)) {
      const specifier = file.text.slice(file.text.lastIndexOf(quote!, index) + 1, index + ending.length - 1);
      const from = specifier === RUNTIME ? "" : dirname(name);
      const key = `${from}\0${specifier}`;
      if (!this.#imports.has(key) && /^[^\n]+$/.test(specifier)) this.#imports.set(key, { specifier, from });
    }
    return file.isOnDisk ? null : file.text;
  }
}

/**
 * A tsconfig.json or package.json, with virtual names for our files: the long ones in patterns, so that `*.cor` matches
 * no .ts file. No mapper is started: the key is given a name of the same length that means nothing.
 */
function readJson(path: string): string | null {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch {
    return null;
  }
  const changed = text
    .replace(FILE_LIST, (list) => list.replace(/\.cor(x?)"/g, '.cor$1.ts$1"'))
    .replace(/\.cor(x?)"(?!\s*:)/g, '.ts$1" ')
    .replace(/"contentMappers"(?=\s*:)/, '"ignoredMappers"');
  return changed === text ? null : changed.replace(/^\uFEFF/, "");
}

/** Undefined for a folder with none of our files. */
function entriesOf(folder: string): Fs.FileSystemEntries | undefined {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return undefined;
  }
  if (!names.some((name) => OWN_FILE.test(name))) return undefined;
  const present = names.filter((name) => existsSync(join(folder, name)));
  return {
    files: present.filter((name) => isFile(join(folder, name))).map(longName),
    directories: present.filter((name) => statSync(join(folder, name)).isDirectory()),
    symlinks: undefined,
  };
}
