// The disk as one program sees it. Nothing is ever written.
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { OWN_FILE, SOURCE_FILE } from "@corinna/host";
import { builtFile } from "@corinna/host/built-files";
import { isFile } from "@corinna/host/disk";
import { isCompiled } from "../build/folders.ts";
import { RUNTIME } from "../build/typed-imports.ts";
import { realPath } from "../paths.ts";
import { ownFileAt, sourceOf, virtualName, withSlashes } from "./names.ts";
import type { UnwrittenFiles } from "./unwritten-files.ts";
import { View } from "./view.ts";

export function runtimeTypes(): string {
  return readFileSync(builtFile("runtime.d.cts"), "utf8");
}

export interface FilesSetup {
  /** Where the runtime's types seem to be. Inferred types in declarations refer to them by this path. */
  runtimePath: string;
  /** The project's `noImplicitOverride`. */
  explicitOverrides: boolean;
  unwritten: UnwrittenFiles;
  /** What TypeScript reads in place of a view's own text. It must keep every position. */
  textOf?: (view: View) => string;
}

export interface VirtualFile {
  text: string;
  /** TypeScript can read it from disk itself. */
  isOnDisk: boolean;
}

export class VirtualFiles {
  /** The sources read so far that TypeScript could not have read itself, by their paths on disk. */
  readonly views: Map<string, View> = new Map();
  readonly #setup: FilesSetup;

  constructor(setup: FilesSetup) {
    this.#setup = setup;
  }

  get runtimePath(): string {
    return this.#setup.runtimePath;
  }

  /** Whether a file seems to exist that is not on disk. */
  addsFile(name: string): boolean {
    return ownFileAt(name) !== undefined || this.#setup.unwritten.read(name) !== undefined;
  }

  addsFolder(name: string): boolean {
    return this.#setup.unwritten.hasFolder(name);
  }

  /** Undefined where the disk has the answer. */
  realpath(name: string): string | undefined {
    return this.addsFile(name) ? withSlashes(join(realPath(dirname(name)), basename(name))) : undefined;
  }

  /** Undefined for what is missing, or is not code. */
  read(name: string): VirtualFile | undefined {
    const { runtimePath, unwritten, explicitOverrides, textOf = ({ text }) => text } = this.#setup;
    const added = resolve(name) === runtimePath ? runtimeTypes() : unwritten.read(name);
    if (added !== undefined) return { text: added, isOnDisk: false };
    const path = sourceOf(name);
    if (!SOURCE_FILE.test(path) || !isFile(path)) return undefined;
    if (!isCompiled(path)) return readDeclarations(path);
    const view = this.views.get(path) ?? new View(path, explicitOverrides);
    if (view.isPlain && !OWN_FILE.test(path)) return { text: view.text, isOnDisk: true };
    this.views.set(path, view);
    return { text: textOf(view), isOnDisk: false };
  }

  /** The name by which the program has an import's file, if that is not `found`, which TypeScript resolved it to. */
  redirect(specifier: string, found: string | undefined): string | undefined {
    if (specifier === RUNTIME) return withSlashes(this.runtimePath);
    const own = found && /\.corx?\.tsx?$/.test(found) && ownFileAt(found);
    return own ? virtualName(own) : undefined;
  }
}

function readDeclarations(path: string): VirtualFile | undefined {
  try {
    return { text: readFileSync(path, "utf8"), isOnDisk: true };
  } catch {
    // TypeScript reports it.
    return undefined;
  }
}
