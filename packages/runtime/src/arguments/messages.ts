import { WITH_ADVICE } from "../advice.ts";
import { titleOf } from "../errors.ts";
import type { Callee } from "../errors.ts";
import { likelyMeant } from "./nearest.ts";

/** `names` are those that it does take. */
export function unknownMessage(callee: Callee, key: string, names?: string[]): string {
  return `${titleOf(callee)} has no argument ${JSON.stringify(key)}.${WITH_ADVICE ? nameAdvice(key, names!) : ""}`;
}

function nameAdvice(key: string, names: string[]): string {
  const meant = likelyMeant(key, names);
  if (meant !== undefined) return ` Did you mean "${meant}"?`;
  return names.length > 0 ? ` It takes ${names.map((name) => `"${name}"`).join(", ")}.` : " Leave it out.";
}

export function missingMessage(callee: Callee, name: string, advice?: string): string {
  return `${titleOf(callee)} needs the argument "${name}".${WITH_ADVICE ? ` ${advice ?? "Pass it"}.` : ""}`;
}
