import { basename, extname, join, relative } from "node:path";
import { realPath } from "../paths.ts";
import { isCompiled } from "./folders.ts";
import type { Folders } from "./folders.ts";
import { Resolutions } from "./resolutions.ts";

/** One build's files as Node sees them: by their real paths, so that a file is one module however many links it has. */
export class Layout {
  readonly folders: Folders;
  /** The main output of every file, by the file's path in SRC. */
  readonly outputs: ReadonlyMap<string, string>;
  /** The name or path of a source's main output. */
  readonly rename: (source: string) => string;
  /** The names, without folders, that some file has in SRC and no longer in OUT. */
  readonly lostNames: Set<string> = new Set();
  readonly resolutions: Resolutions = new Resolutions();
  readonly #realPaths = new Map<string, string>();
  readonly #sources = new Map<string, string>();

  constructor(folders: Folders, files: string[], rename: (source: string) => string) {
    const mirrored = (file: string): string => join(folders.out, relative(folders.root, file));
    const outputs = new Map(files.map((file) => [file, isCompiled(file) ? rename(mirrored(file)) : mirrored(file)]));
    this.folders = folders;
    this.outputs = outputs;
    this.rename = rename;
    for (const file of outputs.keys()) {
      const real = realPath(file);
      this.#realPaths.set(file, real);
      if (real === file || !this.#sources.has(real)) this.#sources.set(real, file);
      if (this.isRenamed(file)) this.lostNames.add(basename(file));
    }
  }

  isRenamed(file: string): boolean {
    return this.outputs.has(file) && extname(this.outputs.get(file)!) !== extname(file);
  }

  realPathOf(file: string): string {
    return this.#realPaths.get(file) ?? realPath(file);
  }

  /** The file that stands for a real path in this build: the file itself if SRC holds it, or else its first link. */
  sourceAt(real: string): string | undefined {
    return this.#sources.get(real);
  }

  /** The path whose package.json and tsconfig.json apply to a source. */
  originOf(file: string): string {
    const real = this.realPathOf(file);
    return extname(real) === extname(file) ? real : file;
  }
}
