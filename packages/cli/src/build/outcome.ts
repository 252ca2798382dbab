import type { Outcome } from "./builder.ts";

export function reportOutcome(verb: string, { compiled, copied, removed, errors }: Outcome, out: string): void {
  for (const error of new Set(errors)) console.error(`${error}\n`);
  const extras = Object.entries({ copied, removed, failed: errors.length }).filter(([, count]) => count > 0);
  const parts = extras.map(([what, count]) => `, ${count} ${what}`);
  console.log(`${verb} ${compiled} ${compiled === 1 ? "file" : "files"} into ${out}${parts.join("")}.`);
}
