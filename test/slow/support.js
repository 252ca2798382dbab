import { join } from "node:path";
import { scratch } from "../support/scratch.js";

export const installed = (name) => join(import.meta.dirname, "node_modules", name);

/** A project with some of this folder's packages, which lasts as long as the test. */
export function projectWith(names, files) {
  return scratch(files, { packages: Object.fromEntries(names.map((name) => [name, installed(name)])) });
}
