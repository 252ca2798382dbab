import { basename, dirname, join, resolve } from "node:path";
import { ancestors, realPath } from "../paths.ts";

/** What `tsc --build` would write for referenced projects. These files hide any earlier build on disk. */
export class UnwrittenFiles {
  readonly #texts = new Map<string, string>();
  readonly #folders = new Set<string>();
  readonly #realFolders = new Map<string, string>();

  add(name: string, text: string): void {
    const path = this.#realPath(name);
    this.#texts.set(path, text);
    for (const folder of ancestors(dirname(path))) this.#folders.add(folder);
  }

  read(name: string): string | undefined {
    return this.#texts.size > 0 ? this.#texts.get(this.#realPath(name)) : undefined;
  }

  hasFolder(name: string): boolean {
    return this.#texts.size > 0 && this.#folders.has(this.#realFolder(name));
  }

  /** A workspace's packages are reached through links in node_modules. */
  #realPath(name: string): string {
    return join(this.#realFolder(dirname(name)), basename(name));
  }

  #realFolder(name: string): string {
    if (!this.#realFolders.has(name)) this.#realFolders.set(name, realPath(resolve(name)));
    return this.#realFolders.get(name)!;
  }
}
