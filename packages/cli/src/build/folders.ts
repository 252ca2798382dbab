import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { DECLARATION_FILE, SOURCE_FILE } from "@corinna/host";
import { UsageError } from "../command.ts";
import { displayPath, isWithin, realPath } from "../paths.ts";
import { describeError } from "../report.ts";
import { Ledger } from "./ledger.ts";

/** Absolute paths, with links followed. */
export interface Folders {
  /** A folder, or one file. */
  source: string;
  /** The folder that `out` mirrors. */
  root: string;
  out: string;
  /** The files to build, where those are not simply all in `source`. It is asked at each build. */
  listFiles?(): Pick<Listing, "files" | "unreadable">;
  /** The output of a source that a referenced project builds. */
  builtElsewhere?(file: string): string | undefined;
}

export interface Listing {
  files: string[];
  folders: string[];
  /** Those that lead nowhere too. */
  links: string[];
  /** An error for each path that could not be read. */
  unreadable: string[];
}

/** Refuses a pair in which output could not be told from source. */
export function checkFolders(sourceName: string, outName: string): Folders {
  const [source, out] = [realPath(sourceName), realPath(outName)];
  if (!existsSync(source)) throw new UsageError(`There is no folder ${sourceName}.`);
  if (existsSync(out) && !statSync(out).isDirectory())
    throw new UsageError(`${outName} is a file. OUT must be a folder.`);
  const root = statSync(source).isDirectory() ? source : dirname(source);
  if (out === root) throw new UsageError("OUT is the folder of the sources, which could be overwritten. Name another.");

  if (isWithin(source, out)) {
    const ledger = new Ledger(out);
    const isSource = (file: string): boolean => isCompiled(file) && !ledger.has(file) && !existsSync(`${file}.map`);
    const handWritten = list(out).files.find(isSource);
    if (handWritten) {
      throw new UsageError(
        `OUT is inside SRC and holds the source ${displayPath(handWritten)}, so sources could be overwritten. Name another.`,
      );
    }
  }
  return { source, root, out };
}

export function isCompiled(file: string): boolean {
  return SOURCE_FILE.test(file) && !DECLARATION_FILE.test(file);
}

function isLeftOut(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** The first name on the way to a path that `list` passes over, and so would in any folder that holds both. */
export function leftOutName({ root }: Folders, path: string): string | undefined {
  return relative(root, path)
    .split(sep)
    .find((name) => name !== ".." && isLeftOut(name));
}

/** Why a path is no part of the build, for a message. */
export function whyOutside(folders: Folders, path: string): string {
  const name = isWithin(folders.source, path) && leftOutName(folders, path);
  if (!name) return "outside SRC";
  return name.startsWith(".") ? `left out for the dot in "${name}"` : `left out with ${name}`;
}

/** Everything under a path, in order, apart from `skipped`, node_modules and hidden names. Links are followed. */
export function list(top: string, skipped?: string): Listing {
  const listing: Listing = { files: [], folders: [], links: [], unreadable: [] };
  const visit = (path: string, above: string[]): void => {
    try {
      const own = lstatSync(path, { throwIfNoEntry: false });
      if (own?.isSymbolicLink()) listing.links.push(path);
      const stats = own?.isSymbolicLink() ? existsSync(path) && statSync(path) : own;
      if (stats && stats.isFile()) listing.files.push(path);
      if (!stats || !stats.isDirectory()) return;
      const real = realpathSync.native(path);
      if (real === skipped || above.includes(real)) return;
      listing.folders.push(path);
      for (const name of readdirSync(path).sort()) {
        if (!isLeftOut(name)) visit(join(path, name), [...above, real]);
      }
    } catch (error) {
      listing.unreadable.push(describeError(error, path));
    }
  };
  visit(top, []);
  return listing;
}
