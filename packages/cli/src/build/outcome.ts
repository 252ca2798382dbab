import { describeObstacles } from "./out-folder.ts";
import type { Obstacle } from "./out-folder.ts";

export interface Outcome {
  compiled: number;
  copied: number;
  removed: number;
  /** Of every file, whether or not it was built this time. */
  errors: string[];
  warnings: string[];
  /** If there are any, nothing was written. */
  obstacles: Obstacle[];
}

/** Gives the exit status. */
export function reportOutcome(verb: string, outcome: Outcome, out: string): number {
  const { compiled, copied, removed, errors, warnings, obstacles } = outcome;
  if (obstacles.length > 0) {
    console.error(describeObstacles(obstacles));
    return 1;
  }
  for (const text of new Set([...warnings, ...errors])) console.error(`${text}\n`);
  const extras = Object.entries({ copied, removed, failed: errors.length }).filter(([, count]) => count > 0);
  const parts = extras.map(([what, count]) => `, ${count} ${what}`);
  console.log(`${verb} ${compiled} ${compiled === 1 ? "file" : "files"} into ${out}${parts.join("")}.`);
  return errors.length > 0 ? 1 : 0;
}
