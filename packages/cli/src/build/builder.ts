import { accessSync, constants, existsSync, statSync } from "node:fs";
import { basename, dirname, extname, join, relative } from "node:path";
import { HostError } from "@corinna/host";
import type { ModuleFormat } from "@corinna/host";
import { stampOf } from "@corinna/host/disk";
import { displayPath, isWithin, realPath } from "../paths.ts";
import { describeError } from "../report.ts";
import { adaptAsset } from "./assets.ts";
import { isCompiled, list } from "./folders.ts";
import type { Folders } from "./folders.ts";
import { Layout } from "./layout.ts";
import { OutFolder } from "./out-folder.ts";
import type { Outcome } from "./outcome.ts";
import type { Obsolete, OutputFile } from "./output-file.ts";
import { packageTypeFile } from "./package-type.ts";
import { stampsFromNow } from "./stamp.ts";

/** What a build makes of each source file. */
export interface Target {
  /** The name or path of a source's main output. */
  rename(source: string): string;
  /** The outputs take the place of the sources, so they cannot be made again. */
  replacesSources?: boolean;
  /** Whatever decides the output, apart from the source itself. */
  settings(source: string): string;
  compile(source: string, layout: Layout): OutputFile[];
  /** Runs first in each build, for work that spans files. Gives the outputs that belong to no one source. */
  prepare?(layout: Layout): (OutputFile | Obsolete)[];
  /** The `type` that OUT needs, if that may differ from the sources'. */
  packageType?(root: string): ModuleFormat | undefined;
  /** New content for a file that would otherwise be copied. */
  adapt?(file: string, layout: Layout): string | undefined;
}

/** What became of one source. */
interface Built {
  stamp: string;
  /** With the stamp of each. */
  inputs: Map<string, string>;
  written: string[];
  error?: string;
}

interface Job {
  file: string;
  built: Built;
  /** Empty if the source has errors. */
  made: OutputFile[];
}

/**
 * Mirrors a folder: sources are compiled, and other files copied. All is compiled before anything is written, so that
 * the build can be refused whole. A later build redoes only what has changed.
 */
export class Builder {
  readonly #folders: Folders;
  readonly #target: Target;
  readonly #force: boolean;
  readonly #built = new Map<string, Built>();
  #names = "";

  constructor(folders: Folders, target: Target, { force = false }: { force?: boolean }) {
    this.#folders = folders;
    this.#target = target;
    this.#force = force;
  }

  /** The files that decided the outputs so far, apart from the sources and their settings, with their stamps then. */
  inputs(): [string, string][] {
    return [...this.#built.values()].flatMap(({ inputs }) => [...inputs]);
  }

  build(): Outcome {
    const { files, unreadable } = this.#folders.listFiles?.() ?? list(this.#folders.source, this.#folders.out);
    const layout = new Layout(this.#folders, files, this.#target.rename);
    // What an import means depends on which files there are.
    const names = files.map((file) => `${file}\0${layout.realPathOf(file)}`).join("\0");
    const out = new OutFolder(this.#folders);
    const outcome: Outcome = { compiled: 0, copied: 0, removed: 0, errors: [], warnings: [], obstacles: [] };

    const stampAsRead = stampsFromNow();
    const shared = this.#target.prepare?.(layout) ?? [];
    const jobs = this.#compileChanged(layout, names === this.#names, stampAsRead);
    const hasCode = this.#built.size > 0 || jobs.some(({ file, made }) => isCompiled(file) && made.length > 0);
    const hasPackage = layout.outputs.has(join(this.#folders.root, "package.json"));
    const type = this.#target.packageType?.(this.#folders.root);
    const packageFile = hasCode && !hasPackage ? packageTypeFile(this.#folders, out, type) : undefined;
    if (typeof packageFile === "string") outcome.warnings.push(packageFile);
    else if (packageFile) shared.push(packageFile);
    const sharedFiles = shared.filter((file) => file.content !== undefined);
    for (const { path } of sharedFiles) this.#checkPlace(path, this.#folders.source, layout);

    const groups = [...sharedFiles.map((file) => [file]), ...jobs.map(({ made }) => made)];
    if (!this.#force) outcome.obstacles = out.obstacles(groups.flat());
    if (outcome.obstacles.length > 0) return outcome;

    const claimed = new Set([...layout.outputs.values(), ...groups.flat().map(({ path }) => path)]);
    out.remove(shared.flatMap(({ path, content }) => (content === undefined && !claimed.has(path) ? path : [])));
    if (unreadable.length === 0) outcome.removed = this.#removeOrphans(layout, out, claimed);
    const failures = out.write(groups);
    for (const job of jobs) this.#record(job, failures.get(job.made), outcome);
    this.#names = names;

    const errors = files.flatMap((file) => this.#built.get(file)?.error ?? []);
    const reported = new Set(errors);
    const others = [...unreadable, ...failures.values()].filter((error) => !reported.has(error));
    return { ...outcome, errors: [...others, ...errors] };
  }

  #compileChanged(layout: Layout, areNamesSame: boolean, stampAsRead: (path: string) => string): Job[] {
    const claims = new Map<string, string[]>();
    for (const [file, output] of layout.outputs) claims.set(output, [...(claims.get(output) ?? []), file]);
    const jobs = new Map<string, Job>();
    // A link comes after the file that it leads to, and follows its outputs.
    const isLink = (file: string): boolean => linkedSource(file, layout) !== undefined;
    const files = [...layout.outputs.keys()];
    for (const file of [...files.filter((each) => !isLink(each)), ...files.filter(isLink)]) {
      const output = layout.outputs.get(file)!;
      // The map of a source's own earlier compilation gives way to ours.
      if (output.endsWith(".map") && claims.get(output.slice(0, -".map".length))?.some(isCompiled)) continue;
      const previous = this.#built.get(file);
      const built: Built = { stamp: "", inputs: new Map(), written: previous?.written ?? [] };
      const job: Job = { file, built, made: [] };
      try {
        const settings = isCompiled(file) ? [file, layout.originOf(file)] : [];
        built.stamp = [stampOf(file), ...[...new Set(settings)].map(this.#target.settings)].join();
        const original = linkedSource(file, layout);
        if (areNamesSame && previous?.stamp === built.stamp && isCurrent(previous) && !jobs.has(original!)) continue;
        checkSoleClaim(output, claims.get(output)!);
        const made = original
          ? linksTo(this.#pathsOf(original, jobs), layout.outputs.get(original)!, output)
          : this.#make(file, layout);
        for (const { path } of made) this.#checkPlace(path, file, layout);
        job.made = made;
        // A file that imports from OUT would otherwise be built again by its own build.
        const inputs = made.flatMap((each) => each.inputs ?? []).filter((input) => !claims.has(input));
        built.inputs = new Map(inputs.map((input) => [input, stampAsRead(input)]));
      } catch (error) {
        built.error = describeError(error, file);
      }
      jobs.set(file, job);
    }
    return [...jobs.values()];
  }

  #pathsOf(file: string, jobs: Map<string, Job>): string[] {
    return jobs.get(file)?.made.map(({ path }) => path) ?? this.#built.get(file)!.written;
  }

  #make(file: string, layout: Layout): OutputFile[] {
    const main = layout.outputs.get(file)!;
    accessSync(file, constants.R_OK);
    const copy = (): OutputFile => {
      const content = this.#target.adapt?.(file, layout);
      return content === undefined ? adaptAsset(file, layout) : { path: main, content };
    };
    const made = isCompiled(file) ? this.#target.compile(file, layout) : [copy()];
    // A script stays executable.
    const mode = (statSync(file).mode & 0o777) | 0o200;
    const origin = this.#target.replacesSources ? this.#folders.root : undefined;
    return made.map((each) => (each.path === main ? { ...each, mode, origin } : each));
  }

  #checkPlace(path: string, file: string, layout: Layout): void {
    const { source, out } = this.#folders;
    const real = join(realPath(dirname(path)), basename(path));
    if (layout.sourceAt(real) || (isWithin(source, real) && !(isWithin(source, out) && isWithin(out, real)))) {
      throw new HostError(
        `${displayPath(file)}: Its output ${displayPath(real)} would land among the sources. Name another OUT.`,
      );
    }
  }

  #record({ file, built, made }: Job, failure: string | undefined, outcome: Outcome): void {
    this.#built.set(file, built);
    // Without a stamp, it is tried again.
    if (failure) Object.assign(built, { stamp: "", error: failure });
    if (failure || made.length === 0) return;
    outcome[isCompiled(file) ? "compiled" : "copied"]++;
    built.written = made.map(({ path }) => path);
    outcome.warnings.push(...made.flatMap(({ warnings = [] }) => warnings));
  }

  /** Removes what this builder wrote for files that are gone, and gives the number of those. */
  #removeOrphans({ outputs }: Layout, out: OutFolder, claimed: Set<string>): number {
    const orphans = [...this.#built].filter(([file]) => !outputs.has(file));
    const unwanted = orphans.flatMap(([, { written }]) => written);
    const removed = new Set(out.remove(unwanted.filter((path) => !claimed.has(path.replace(/(?<=js)\.map$/, "")))));
    for (const [file] of orphans) this.#built.delete(file);
    return orphans.filter(([, { written }]) => written.some((path) => removed.has(path))).length;
  }
}

function isCurrent({ inputs, written, error }: Built): boolean {
  const isPresent = error !== undefined || written.every((path) => existsSync(path));
  return isPresent && [...inputs].every(([path, stamp]) => stampOf(path) === stamp);
}

/** The source that a file is another name for. */
function linkedSource(file: string, layout: Layout): string | undefined {
  const source = layout.sourceAt(layout.realPathOf(file))!;
  return source !== file && isCompiled(source) ? source : undefined;
}

/** A second copy would be a second module, with classes of its own. */
function linksTo(paths: string[], main: string, output: string): OutputFile[] {
  const stem = (path: string): string => path.slice(0, path.length - extname(path).length);
  return paths
    .filter((path) => !path.endsWith(".map"))
    .map((path) => ({
      path: path === main ? output : stem(output) + path.slice(stem(main).length),
      content: { linkTo: relative(dirname(output), path) },
    }));
}

function checkSoleClaim(output: string, sources: string[]): void {
  if (sources.length === 1) return;
  const names = sources.map(displayPath).join(" and ");
  throw new HostError(`${names} would be written to the same file, ${displayPath(output)}. Rename one of them.`);
}
