import { writeSync } from "node:fs";
import { INSTALLED_FILE } from "@corinna/host/extensions";
import { nodeFlags } from "../node-flags.ts";

const shown = new Set<string>();

/** Prints the warnings of a file that is about to run, unless it is a package's or Node's own are turned off. */
export function showWarnings(warnings: string[], filename: string): void {
  if (warnings.length === 0 || shown.has(filename) || INSTALLED_FILE.test(filename)) return;
  shown.add(filename);
  if (process.env.NODE_NO_WARNINGS === "1" || nodeFlags().includes("--no-warnings")) return;
  try {
    // From the hooks thread, `console` could lose the text to a program that exits at once.
    writeSync(2, warnings.map((warning) => `${warning}\n\n`).join(""));
  } catch {
    // A closed or full pipe must not stop the program.
  }
}
