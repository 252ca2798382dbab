// Writes files whole or not at all. Each is drafted beside its place and then renamed, so that a reader finds the old
// content or the new, never a part.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { HostError } from "@corinna/host";
import { displayPath } from "./paths.ts";
import { systemReason } from "./report.ts";

export type Content = string | Uint8Array | { copyOf: string } | { linkTo: string };

export interface FileToWrite {
  path: string;
  content: Content;
  mode?: number;
}

const DRAFT = /^\.corinna-(\d+)-\d+\.tmp$/;
const STOP_SIGNALS: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];
const sweptFolders = new Set<string>();
let drafts = 0;
let isHoldingSignals = false;

/** Writes all of the files, or leaves each as it was and throws a `HostError` that names the one at fault. */
export function writeWhole(...files: FileToWrite[]): void {
  holdSignals();
  const steps = files.map((file) => ({ file, draft: draftBeside(file.path), backup: draftBeside(file.path) }));
  const replaced: typeof steps = [];
  let current = "";
  try {
    for (const { file, draft, backup } of steps) {
      current = file.path;
      prepareFolder(dirname(current));
      create(draft, file);
      // Nothing can fail after the last rename, so that file needs no way back.
      if (file !== files.at(-1)) keep(current, backup);
    }
    for (const step of steps) {
      current = step.file.path;
      fs.renameSync(step.draft, current);
      replaced.push(step);
    }
  } catch (cause) {
    for (const { file, backup } of replaced) {
      if (fs.lstatSync(backup, { throwIfNoEntry: false })) fs.renameSync(backup, file.path);
      else fs.unlinkSync(file.path);
    }
    throw new HostError(`${displayPath(current)}: Cannot write this file: ${systemReason(cause)}.`, { cause });
  } finally {
    for (const { draft, backup } of steps) [draft, backup].forEach(discard);
  }
}

function draftBeside(path: string): string {
  return join(dirname(path), `.corinna-${process.pid}-${drafts++}.tmp`);
}

function create(path: string, { content, mode }: Omit<FileToWrite, "path">): void {
  if (typeof content === "string" || content instanceof Uint8Array) return fs.writeFileSync(path, content, { mode });
  if ("linkTo" in content) return fs.symlinkSync(content.linkTo, path);
  fs.copyFileSync(content.copyOf, path);
  if (mode !== undefined) fs.chmodSync(path, mode);
}

function keep(path: string, backup: string): void {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) create(backup, { content: { linkTo: fs.readlinkSync(path) } });
  else if (stats?.isFile()) create(backup, { content: { copyOf: path } });
}

function discard(path: string): void {
  try {
    fs.unlinkSync(path);
  } catch {
    // It was renamed, or never made.
  }
}

/** Makes the folder, and clears it of the drafts of a run that was killed outright. */
function prepareFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  if (sweptFolders.has(folder)) return;
  sweptFolders.add(folder);
  for (const name of fs.readdirSync(folder)) {
    const owner = Number(DRAFT.exec(name)?.[1]);
    // In a container, each run may have the same id.
    if (owner && (owner === process.pid || !isRunning(owner))) discard(join(folder, name));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * A signal with a listener waits for the event loop, so Ctrl-C ends the process after this run of writes. The listeners
 * stay, since a signal that comes just as they are removed is lost.
 */
function holdSignals(): void {
  if (isHoldingSignals) return;
  isHoldingSignals = true;
  // A listener does not keep the loop alive, and it takes one more turn to read a signal that is waiting.
  process.once("beforeExit", () => setImmediate(() => {}));
  for (const signal of STOP_SIGNALS) process.once(signal, () => process.kill(process.pid, signal));
}
