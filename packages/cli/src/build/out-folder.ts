import { rmSync } from "node:fs";
import { displayPath } from "../paths.ts";
import { describeError } from "../report.ts";
import { writeWhole } from "../write-whole.ts";
import type { Folders } from "./folders.ts";
import { isAlreadyWritten, Ledger } from "./ledger.ts";
import type { OutputFile } from "./output-file.ts";
import { unrecordedOutputs } from "./unrecorded.ts";

/** A file of the user's that lies where an output would go. */
export interface Obstacle {
  path: string;
  reason: string;
}

const REASONS = {
  ours: "ejected from another folder",
  edited: "edited since it was written",
  unknown: "not written by us",
};

/** OUT during one build. It knows which files there are ours to replace or remove. */
export class OutFolder {
  readonly ledger: Ledger;
  readonly isUnrecordedOutput: (path: string) => boolean;

  constructor(folders: Folders) {
    this.ledger = new Ledger(folders.out);
    this.isUnrecordedOutput = unrecordedOutputs(folders, this.ledger);
  }

  obstacles(files: OutputFile[]): Obstacle[] {
    return files.flatMap((file) => {
      const { path } = file;
      const standing = this.ledger.standing(path);
      const isReplaceable = standing === "ours" && !this.ledger.hasOtherOrigin(file);
      if (standing === "absent" || isReplaceable || isAlreadyWritten(file)) return [];
      if (standing === "unknown" && this.isUnrecordedOutput(path)) return [];
      return [{ path, reason: REASONS[standing] }];
    });
  }

  /** Writes each group whole or not at all, and gives the errors of those that failed. */
  write(groups: OutputFile[][]): Map<OutputFile[], string> {
    const failures = new Map<OutputFile[], string>();
    this.ledger.announce(groups.flat());
    for (const group of groups) {
      try {
        writeWhole(...group);
      } catch (error) {
        failures.set(group, describeError(error));
      }
    }
    this.ledger.confirm(groups.filter((group) => !failures.has(group)).flat());
    return failures;
  }

  /** Removes those that we wrote and that are still as we wrote them, and gives their paths. */
  remove(paths: string[]): string[] {
    const ours = paths.filter((path) => this.ledger.standing(path) === "ours");
    for (const path of ours) rmSync(path);
    this.ledger.confirm(ours.map((path) => ({ path })));
    return ours;
  }
}

export function describeObstacles(obstacles: Obstacle[]): string {
  const lines = obstacles.map(({ path, reason }) => `  ${displayPath(path)} (${reason})`);
  const [these, them] = obstacles.length === 1 ? ["this file", "it"] : ["these files", "them"];
  return [
    `corinna: Nothing was written, because ${these} would be lost:`,
    ...lines,
    `Move ${them} away, name another OUT, or pass --force to replace ${them}.`,
  ].join("\n");
}
