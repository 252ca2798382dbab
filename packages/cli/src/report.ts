import { getSystemErrorMap } from "node:util";
import { isUserError } from "@corinna/host";
import { displayPath } from "./paths.ts";

/**
 * The text for a fault in the user's files, or one that the system reports. Any other error is ours, and is thrown.
 * `file` is the one that was being read.
 */
export function describeError(error: unknown, file?: string): string {
  if (isUserError(error)) return error.message;
  const reason = systemReason(error);
  const { path = file, message } = error as NodeJS.ErrnoException;
  return path === undefined ? message : `${displayPath(path)}: Cannot read this: ${reason}.`;
}

/** Why a call to the system failed, as in "permission denied (EACCES)". Any other error is thrown. */
export function systemReason(error: unknown): string {
  if (!(error instanceof Error && "syscall" in error)) throw error;
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return `a folder is in its place (${code})`;
  if (code === "EEXIST" || code === "ENOTDIR") return `a file is in the place of its folder (${code})`;
  return `${getSystemErrorMap().get(errno!)?.[1] ?? message} (${code})`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
