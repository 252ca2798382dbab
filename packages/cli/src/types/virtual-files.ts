// The disk as TypeScript sees it. Nothing is ever written.
//
// `a.cor` is the file `a.cor.ts`. Two more names seem to exist, so that TypeScript's own resolver finds it through
// `paths`, `imports` and all: `a.d.cor.ts`, which it tries for "./a.cor", and `a.ts`, which it tries for "./a.js".
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { OWN_FILE } from "@corinna/host";
import { builtFile } from "@corinna/host/built-files";
import { isFile } from "@corinna/host/disk";
import { isCompiled } from "../build/folders.ts";
import { realPath } from "../paths.ts";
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

export class VirtualFiles {
  /** Each source that TypeScript has read, by its path on disk. */
  readonly views: Map<string, View> = new Map();
  /** Where the runtime's types seem to be. */
  readonly runtimePath: string;
  /** The project's `noImplicitOverride`, once its config has been read. */
  explicitOverrides: boolean | undefined;

  readonly #textOf: (view: View) => string;

  constructor(runtimePath: string, textOf = (view: View): string => view.text) {
    this.#textOf = textOf;
    this.runtimePath = runtimePath;
  }

  // Each of these gives undefined where the disk has the answer.

  fileExists(name: string): true | undefined {
    return (isOwn(name) && !OWN_FILE.test(name)) || undefined;
  }

  realpath(name: string): string | undefined {
    return isOwn(name) ? join(realPath(dirname(name)), basename(name)) : undefined;
  }

  readFile(name: string): string | undefined {
    const path = sourceOf(name);
    if (path === this.runtimePath) return runtimeTypes();
    if (!isFile(path) || !isCompiled(path)) return undefined;
    if (!this.views.has(path)) this.views.set(path, new View(path, !!this.explicitOverrides));
    return this.#textOf(this.views.get(path)!);
  }

  /** The one name by which a program has an import's file, if that is ours. `found` is what TypeScript resolved it to. */
  redirect(specifier: string, found: string | undefined): string | undefined {
    if (specifier === "corinna/runtime") return this.runtimePath.replaceAll(sep, "/");
    return found && isOwn(found) ? virtualName(sourceOf(found)) : undefined;
  }
}

function isOwn(name: string): boolean {
  return OWN_FILE.test(sourceOf(name));
}
