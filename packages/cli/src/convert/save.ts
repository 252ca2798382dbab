// Puts new text in a source file, which stays the same file in every other way.
import * as fs from "node:fs";
import { HostError } from "@corinna/host";
import { displayPath } from "../paths.ts";
import { systemReason } from "../report.ts";
import { writeWhole } from "../write-whole.ts";
import type { Original } from "./sources.ts";

/** Throws a `HostError`, and leaves the file as it was, if it cannot or should not be written. */
export function save({ path, bytes, mark }: Original, text: string): void {
  const refusal = (reason: string): HostError =>
    new HostError(`${displayPath(path)}: Cannot write this file: ${reason}.`);
  const content = Buffer.from(mark + text);
  const current = fs.readFileSync(path);
  // It was written under another of its names.
  if (current.equals(content)) return;
  if (!current.equals(bytes)) throw refusal("it has changed since it was read");
  const { mode, nlink, uid, gid } = fs.statSync(path);
  // The system would let the superuser write it.
  if ((mode & 0o222) === 0) throw refusal("it is read-only");
  try {
    fs.accessSync(path, fs.constants.W_OK);
    // A new file would have no other names, and another owner.
    const isOurs = uid === (process.getuid?.() ?? uid) && gid === (process.getgid?.() ?? gid);
    if (nlink > 1 || !isOurs) return overwrite(path, bytes, content);
  } catch (error) {
    throw refusal(systemReason(error));
  }
  writeWhole({ path, content, mode });
  // The umask may have taken bits away.
  fs.chmodSync(path, mode);
}

/** Between any two steps, the file holds the old text or the new, with at most some spaces after it. */
function overwrite(path: string, before: Buffer, after: Buffer): void {
  const size = Math.max(before.length, after.length);
  const padded = (content: Buffer): Buffer => Buffer.concat([content, Buffer.alloc(size - content.length, " ")]);
  const write = (content: Buffer): void => fs.writeFileSync(path, padded(content), { flag: "r+" });
  try {
    // If the disk or a limit leaves no room, this is the write that fails.
    write(before);
  } catch (error) {
    fs.truncateSync(path, before.length);
    throw error;
  }
  write(after);
  fs.truncateSync(path, after.length);
}
