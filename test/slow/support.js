import { join } from "node:path";
import { expect } from "vitest";
import { scratch } from "../support/scratch.js";

export const installed = (name) => join(import.meta.dirname, "node_modules", name);

/** A project with some of this folder's packages, which lasts as long as the test. */
export function projectWith(names, files) {
  return scratch(files, { packages: Object.fromEntries(names.map((name) => [name, installed(name)])) });
}

/** Runs a command that must succeed, and gives what it printed. */
export async function succeed(project, command, ...args) {
  const { status, output } = await project.run(command, args);
  expect(status, output).toBe(0);
  return output.trim();
}
