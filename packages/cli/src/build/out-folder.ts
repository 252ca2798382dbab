import { rmSync } from "node:fs";
import { displayPath } from "../paths.ts";
import { describeError } from "../report.ts";
import { writeWhole } from "../write-whole.ts";
import type { FileToWrite } from "../write-whole.ts";
import type { Folders } from "./folders.ts";
import { isAlreadyWritten, Ledger } from "./ledger.ts";
import { unrecordedOutputs } from "./unrecorded.ts";

/** A file of the user's that lies where an output would go. */
export interface Obstacle {
  path: string;
  isEdited: boolean;
}

/** OUT during one build. It knows which files there are ours to replace or remove. */
export class OutFolder {
  readonly ledger: Ledger;
  readonly isUnrecordedOutput: (path: string) => boolean;

  constructor(folders: Folders) {
    this.ledger = new Ledger(folders.out);
    this.isUnrecordedOutput = unrecordedOutputs(folders, this.ledger);
  }

  obstacles(files: FileToWrite[]): Obstacle[] {
    return files.flatMap((file) => {
      const { path } = file;
      const standing = this.ledger.standing(path);
      if (standing === "absent" || standing === "ours" || isAlreadyWritten(file)) return [];
      if (standing === "unknown" && this.isUnrecordedOutput(path)) return [];
      return [{ path, isEdited: standing === "edited" }];
    });
  }

  /** Writes each group whole or not at all, and gives the errors of those that failed. */
  write(groups: FileToWrite[][]): Map<FileToWrite[], string> {
    const failures = new Map<FileToWrite[], string>();
    this.ledger.announce(groups.flat());
    for (const group of groups) {
      try {
        writeWhole(...group);
      } catch (error) {
        failures.set(group, describeError(error));
      }
    }
    this.ledger.confirm(groups.flatMap((group) => (failures.has(group) ? [] : group.map(({ path }) => path))));
    return failures;
  }

  /** Removes those that we wrote and that are still as we wrote them, and gives their paths. */
  remove(paths: string[]): string[] {
    const ours = paths.filter((path) => this.ledger.standing(path) === "ours");
    for (const path of ours) rmSync(path);
    this.ledger.confirm(ours);
    return ours;
  }
}

export function describeObstacles(obstacles: Obstacle[]): string {
  const lines = obstacles.map(
    ({ path, isEdited }) =>
      `  ${displayPath(path)} (${isEdited ? "edited since it was written" : "not written by us"})`,
  );
  const [these, them] = obstacles.length === 1 ? ["this file", "it"] : ["these files", "them"];
  return [
    `corinna: Nothing was written, because ${these} would be lost:`,
    ...lines,
    `Move ${them} away, name another OUT, or pass --force to replace ${them}.`,
  ].join("\n");
}
