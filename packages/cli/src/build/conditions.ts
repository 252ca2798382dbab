// An import of `#name` that becomes a path no longer follows the conditions under which the program is run.
import { join } from "node:path";
import { nearestPackage, readSource } from "@corinna/host";
import { displayPath } from "../paths.ts";
import { nodesChoice, secondChoice } from "../resolver.ts";
import type { Request } from "../resolver.ts";

/** The build has settled these, or Node never has them. */
const SETTLED = new Set(["import", "require", "default", "node", "types"]);

/** A condition in the importer's package.json under which the request would find another file than `file`. */
export function lostCondition(request: Request, file: string): string | undefined {
  const manifest = nearestPackage(join(request.folder, "file"))?.path;
  if (!manifest) return undefined;
  const { imports, exports } = JSON.parse(readSource(manifest));
  return [...new Set(conditionsIn([imports, exports]))].find((condition) => {
    const other = nodesChoice({ ...request, condition }) ?? secondChoice({ ...request, condition });
    return other !== undefined && other !== file;
  });
}

export function describeLostCondition(name: string, condition: string, file: string): string {
  return (
    `In OUT, "${name}" always means ${displayPath(file)}, even under the condition "${condition}". To keep the choice, ` +
    `have package.json name the files in OUT. To make the other one, build with NODE_OPTIONS=--conditions=${condition}.`
  );
}

function conditionsIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  const own = Array.isArray(value) ? [] : Object.keys(value).filter((key) => !/^[.#]/.test(key) && !SETTLED.has(key));
  return [...own, ...Object.values(value).flatMap(conditionsIn)];
}
