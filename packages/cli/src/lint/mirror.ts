// Oxlint takes no parser, so it is given a copy of the project in which each file with the syntax is its stand-in.
import { copyFileSync, existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { isCompiled } from "../build/folders.ts";
import { ancestors } from "../paths.ts";
import { virtualName } from "../types/names.ts";
import { LintedSource } from "./source.ts";

/** What Oxlint may read: code, configs and lists of files to ignore. */
const IS_READ = /(?:^\.|\.(?:jsonc?|[cm]?ts|vue|svelte|astro)$|ignore$)/;
const TOP_MARKS = [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts", "package.json"];

/** The highest folder whose configs and packages apply, short of leaving the repository. */
export function topOf(folder: string): string {
  const above = ancestors(folder);
  const repository = above.find((each) => existsSync(join(each, ".git")));
  const hasMark = (each: string): boolean => TOP_MARKS.some((name) => existsSync(join(each, name)));
  return repository ?? above.find(hasMark) ?? folder;
}

export class Mirror {
  /** By their paths in the copy. */
  readonly sources: Map<string, LintedSource> = new Map();
  readonly #top: string;
  readonly #copy: string;

  /** Fills `copy`, an empty folder. */
  constructor(top: string, copy: string) {
    this.#top = top;
    this.#copy = copy;
    this.#add(top);
  }

  /** Where a file or folder is in the copy. */
  placeOf(path: string): string {
    return join(this.#copy, relative(this.#top, virtualName(path)));
  }

  originalOf(place: string): string {
    return this.sources.get(place)?.path ?? join(this.#top, relative(this.#copy, place));
  }

  #add(folder: string): void {
    mkdirSync(this.placeOf(folder), { recursive: true });
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      const stats = entry.isSymbolicLink() ? existsSync(path) && statSync(path) : entry;
      if (!stats || path === this.#copy) continue;
      if (stats.isFile()) this.#addFile(path, entry.name);
      else if (!stats.isDirectory()) continue;
      else if (entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".")) this.#add(path);
      else symlinkSync(path, this.placeOf(path), "junction");
    }
  }

  #addFile(path: string, name: string): void {
    const place = this.placeOf(path);
    const source = isCompiled(path) && LintedSource.of(path);
    if (source) {
      this.sources.set(place, source);
      writeFileSync(place, source.text);
    } else if (isCompiled(path) || IS_READ.test(name)) copyFileSync(path, place);
  }
}
