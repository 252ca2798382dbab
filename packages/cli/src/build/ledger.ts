// A hidden file in OUT holds a fingerprint of each file that we wrote there, which tells ours from the user's.
import { createHash } from "node:crypto";
import { closeSync, lstatSync, openSync, readFileSync, readlinkSync, readSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { ancestors } from "../paths.ts";
import { writeWhole } from "../write-whole.ts";
import type { Content, FileToWrite } from "../write-whole.ts";
import type { OutputFile } from "./output-file.ts";

const NAME = ".corinna-written.json";

interface Entry {
  /** A file has two while it is being replaced, since a run may be killed either side. */
  fingerprints: string[];
  /** `OutputFile.origin`, from the file's own folder. */
  origin?: string;
}

/** By path from OUT. */
type Entries = Map<string, Entry>;

export type Standing = "absent" | "ours" | "edited" | "unknown";

export class Ledger {
  readonly #out: string;
  readonly #byFolder = new Map<string, Entries>();

  constructor(out: string) {
    this.#out = out;
  }

  standing(path: string): Standing {
    const found = fingerprintAt(path);
    if (found === undefined) return "absent";
    const known = this.#entryOf(path).fingerprints;
    if (known.length === 0) return "unknown";
    return known.includes(found) ? "ours" : "edited";
  }

  has(path: string): boolean {
    return this.#entryOf(path).fingerprints.length > 0;
  }

  /** Whether the file that is there was made from another folder than this one will be. */
  hasOtherOrigin(file: OutputFile): boolean {
    const { origin } = this.#entryOf(file.path);
    return origin !== undefined && origin !== originOf(file);
  }

  /** Call this before writing the files. */
  announce(files: FileToWrite[]): void {
    this.#update(
      files.map(({ path, content }) => {
        const { fingerprints, origin } = this.#entryOf(path);
        const present = this.standing(path) === "ours" ? [fingerprintAt(path)!] : fingerprints;
        return [path, { fingerprints: [...new Set([...present, fingerprintOf(content)])], origin }];
      }),
    );
  }

  /** Call this with the files that were then written or removed. */
  confirm(files: Pick<OutputFile, "path" | "origin">[]): void {
    this.#update(
      files.map((file) => {
        const found = fingerprintAt(file.path);
        return [file.path, { fingerprints: found ? [found] : [], origin: originOf(file) }];
      }),
    );
  }

  /** Another build's OUT may lie above or inside this one. */
  #entryOf(path: string): Entry {
    const found = ancestors(dirname(path)).flatMap((folder) => {
      if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, readEntries(folder));
      const entries = this.#byFolder.get(folder)!;
      return (entries.size > 0 && entries.get(keyOf(folder, path))) || [];
    });
    return {
      fingerprints: found.flatMap(({ fingerprints }) => fingerprints),
      origin: found.find(({ origin }) => origin !== undefined)?.origin,
    };
  }

  #update(changes: [path: string, entry: Entry][]): void {
    if (changes.length === 0) return;
    // Read anew, since another build may share this OUT.
    const entries = readEntries(this.#out);
    for (const [path, entry] of changes) entries.set(keyOf(this.#out, path), entry);
    const lines = [...entries]
      .filter(([, { fingerprints }]) => fingerprints.length > 0)
      .map(([key, entry]) => `  ${JSON.stringify(key)}: ${JSON.stringify(entry)}`);
    writeWhole({ path: join(this.#out, NAME), content: `{\n${lines.sort().join(",\n")}\n}\n` });
    this.#byFolder.set(this.#out, entries);
  }
}

function keyOf(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

function originOf({ path, origin }: Pick<OutputFile, "path" | "origin">): string | undefined {
  return origin && keyOf(dirname(path), origin);
}

function readEntries(folder: string): Entries {
  try {
    const entries = Object.entries<Entry>(JSON.parse(readFileSync(join(folder, NAME), "utf8")));
    return new Map(entries.filter(([, entry]) => Array.isArray(entry?.fingerprints)));
  } catch {
    // A ledger that is missing or damaged vouches for nothing.
    return new Map();
  }
}

export function isAlreadyWritten({ path, content }: FileToWrite): boolean {
  return fingerprintAt(path) === fingerprintOf(content);
}

/** Undefined where there is no file to lose. A folder in the way makes the write fail. */
function fingerprintAt(path: string): string | undefined {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory()) return undefined;
    if (stats.isSymbolicLink()) return fingerprintOf({ linkTo: readlinkSync(path) });
    return stats.isFile() ? fingerprintOf({ copyOf: path }) : "special";
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw error;
  }
}

const chunk = Buffer.allocUnsafe(1 << 16);

function fingerprintOf(content: Content): string {
  const hash = createHash("sha256");
  if (typeof content === "string" || content instanceof Uint8Array) hash.update(content);
  else if ("linkTo" in content) return `link ${content.linkTo}`;
  else {
    const file = openSync(content.copyOf, "r");
    try {
      for (let size; (size = readSync(file, chunk)) > 0;) hash.update(chunk.subarray(0, size));
    } finally {
      closeSync(file);
    }
  }
  return hash.digest("base64url").slice(0, 22);
}
