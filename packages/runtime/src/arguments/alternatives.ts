// Two ways to say one thing: aliases, and a `:param` with a signature.
import type { Arguments, Claim, Class, ClassRecord, Feature, Problem } from "../class/record.ts";
import { STEP_ALTERNATIVES } from "../class/steps.ts";
import { nameOf } from "../errors.ts";
import { allClaims, passedEntries, prepareArguments, yieldsToSignature } from "./prepare.ts";
import { addIfMissing } from "./problems.ts";
import { passedSpellings, storedSpelling } from "./read.ts";

export const alternativesFeature: Feature = {
  step: STEP_ALTERNATIVES,
  apply(record) {
    record.moreProblems = alternativeProblems;
    // A signature reads one spelling, and has to see a value that came under another.
    if (allClaims(record).some((claim) => claim.entry && record.spellings.get(claim.name)!.length > 1)) {
      record.prepare = prepareArguments;
      record.direct = false;
    }
  },
};

function alternativeProblems(record: ClassRecord, target: Class, args: Arguments): Problem[] {
  const missing: Problem[] = [];
  const conflicts: Problem[] = [];
  const conflict = (first: string, argument: string): number =>
    conflicts.push({
      code: "conflicting_arguments",
      argument,
      message: `${nameOf(target)} got both "${first}" and "${argument}". Pass only one.`,
    });

  for (const claim of record.claims) {
    const [first, ...others] = claim.aliases ? passedSpellings(record, args, claim.name) : [];
    for (const other of others) conflict(first!, other);
    if (!claim.signature) continue;

    const stored = storedSpelling(record, args, claim);
    const entries = passedEntries(record, args, claim);
    if (stored !== undefined) {
      for (const entry of entries) conflict(stored, entry);
    } else if (!takesDefault(record, args, claim)) {
      for (const entry of claim.signature) {
        if (entry.required && !isAlwaysRequired(record, entry.name)) {
          addIfMissing(missing, record, target, args, entry.name, `, or pass "${claim.name}"`);
        }
      }
    }
  }
  return [...missing, ...conflicts];
}

function takesDefault(record: ClassRecord, args: Arguments, claim: Claim): boolean | undefined {
  return (
    record.defaults?.has(claim.name) &&
    !passedSpellings(record, args, claim.name).length &&
    !yieldsToSignature(record, args, claim.name)
  );
}

export function isAlwaysRequired(record: ClassRecord, name: string): boolean {
  return record.claims.some((claim) => claim.required && record.spellings.get(name)!.includes(claim.name));
}
