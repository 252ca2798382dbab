import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { HostError, nearestPackage } from "@corinna/host";
import { displayPath, isWithin, realPath } from "../paths.ts";
import { describeError } from "../report.ts";
import { isCompiled, list } from "./folders.ts";
import type { Folders } from "./folders.ts";
import { writeWhole } from "./write.ts";
import type { OutputFile } from "./write.ts";

/** What a build makes of each source file. */
export interface Target {
  /** The name or path of a source's main output. */
  rename(source: string): string;
  /** Whatever decides the output, apart from the source itself. */
  settings(source: string): string;
  /** `outputs` has the main output of every file in the build, by its path. */
  compile(source: string, outputs: ReadonlyMap<string, string>): OutputFile[];
  /** Runs first in each build, for work that spans files. Gives the outputs that belong to no one source. */
  prepare?(outputs: ReadonlyMap<string, string>): OutputFile[];
  /** New content for a file that would otherwise be copied. */
  adapt?(file: string, outputs: ReadonlyMap<string, string>): string | undefined;
}

export interface Outcome {
  compiled: number;
  copied: number;
  removed: number;
  /** One for each file that failed. */
  errors: string[];
}

interface Built {
  stamp: string;
  written: string[];
  error?: string;
}

/** Mirrors a folder: sources are compiled, and other files copied. A later build redoes only what has changed. */
export class Builder {
  readonly #folders: Folders;
  readonly #target: Target;
  readonly #built = new Map<string, Built>();
  #names = "";

  constructor(folders: Folders, target: Target) {
    this.#folders = folders;
    this.#target = target;
  }

  /** Gives `undefined` if nothing has changed since the last time. */
  update(): Outcome | undefined {
    const before = new Map(this.#built);
    const outcome = this.build();
    const isSame =
      before.size === this.#built.size && [...before].every(([file, built]) => this.#built.get(file) === built);
    return isSame ? undefined : outcome;
  }

  build(): Outcome {
    const { files } = list(this.#folders.source, this.#folders.out);
    const outputs = new Map(files.map((file) => [file, this.#outputOf(file)]));
    const outcome: Outcome = { compiled: 0, copied: 0, removed: this.#removeOrphans(outputs), errors: [] };
    // What an import means depends on which files there are.
    const names = files.join("\0");
    const areNamesSame = names === this.#names;
    this.#names = names;

    const claims = new Map<string, string[]>();
    for (const [file, output] of outputs) claims.set(output, [...(claims.get(output) ?? []), file]);
    const realSources = new Set(files.map(realPath));
    for (const shared of this.#target.prepare?.(outputs) ?? []) {
      this.#checkPlace(shared.path, this.#folders.source, realSources);
      writeWhole(shared);
    }
    for (const [file, output] of outputs) {
      // The map of a source's own earlier compilation gives way to ours.
      if (output.endsWith(".map") && claims.get(output.slice(0, -".map".length))?.some(isCompiled)) continue;
      const previous = this.#built.get(file);
      const built: Built = { stamp: "", written: previous?.written ?? [] };
      try {
        built.stamp = this.#stampOf(file);
        if (areNamesSame && previous?.stamp === built.stamp) {
          if (previous.error) outcome.errors.push(previous.error);
          continue;
        }
        checkSoleClaim(output, claims.get(output)!);
        built.written = this.#write(file, outputs, realSources);
        outcome[isCompiled(file) ? "compiled" : "copied"]++;
      } catch (error) {
        built.error = describeError(error);
        outcome.errors.push(built.error);
        if (previous?.error === built.error && previous.stamp === built.stamp) continue;
      }
      this.#built.set(file, built);
    }
    if (outcome.compiled > 0) this.#keepPackageType();
    return outcome;
  }

  #outputOf(file: string): string {
    const output = join(this.#folders.out, relative(this.#folders.root, file));
    return isCompiled(file) ? this.#target.rename(output) : output;
  }

  #stampOf(file: string): string {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return [ino, size, mtimeMs, ctimeMs, isCompiled(file) && this.#target.settings(file)].join();
  }

  #write(file: string, outputs: ReadonlyMap<string, string>, realSources: Set<string>): string[] {
    const main = outputs.get(file)!;
    const made = isCompiled(file)
      ? this.#target.compile(file, outputs)
      : [{ path: main, content: this.#target.adapt?.(file, outputs) ?? readFileSync(file) }];
    for (const { path } of made) this.#checkPlace(path, file, realSources);
    // A script stays executable.
    const mode = (statSync(file).mode & 0o777) | 0o200;
    for (const each of made) writeWhole(each.path === main ? { ...each, mode } : each);
    return made.map(({ path }) => path);
  }

  #checkPlace(path: string, file: string, realSources: Set<string>): void {
    const { source, out } = this.#folders;
    const real = join(realPath(dirname(path)), basename(path));
    if (realSources.has(real) || (isWithin(source, real) && !(isWithin(source, out) && isWithin(out, real)))) {
      throw new HostError(
        `${displayPath(file)}: Its output ${displayPath(real)} would land among the sources. Name another OUT.`,
      );
    }
  }

  /** Removes what this builder wrote for files that are gone, and nothing else. */
  #removeOrphans(outputs: ReadonlyMap<string, string>): number {
    const orphans = [...this.#built].filter(([file]) => !outputs.has(file));
    for (const [file, { written }] of orphans) {
      for (const path of written) rmSync(path, { force: true });
      this.#built.delete(file);
    }
    return orphans.length;
  }

  /** Where OUT lies in another package, Node must still read its .js files as it would the sources. */
  #keepPackageType(): void {
    const { root, out } = this.#folders;
    const [wanted, found] = [root, out].map((folder) => nearestPackage(join(folder, "file"))?.type);
    const path = join(out, "package.json");
    if (wanted !== found && !existsSync(path)) writeWhole({ path, content: `${JSON.stringify({ type: wanted })}\n` });
  }
}

function checkSoleClaim(output: string, sources: string[]): void {
  if (sources.length === 1) return;
  const names = sources.map(displayPath).join(" and ");
  throw new HostError(`${names} would be written to the same file, ${displayPath(output)}. Rename one of them.`);
}
