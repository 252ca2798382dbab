import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { ancestors } from "../paths.ts";

export function nearestConfig(folder: string): string | undefined {
  return ancestors(resolve(folder))
    .map((each) => join(each, "tsconfig.json"))
    .find(existsSync);
}

/** A reference names a config, or its folder. */
export function configPathOf(reference: string): string {
  return reference.endsWith(".json") ? resolve(reference) : resolve(reference, "tsconfig.json");
}
