import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export interface OutputFile {
  path: string;
  content: string | Uint8Array;
  mode?: number;
}

/** Writes beside the file and then renames, so that a reader finds the old content or the new, never a part. */
export function writeWhole({ path, content, mode }: OutputFile): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content, { mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
