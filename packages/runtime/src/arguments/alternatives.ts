// Two ways to say one thing: aliases, and a `:param` with a signature.
import { WITH_ADVICE } from "../advice.ts";
import type { Arguments, Claim, Class, ClassRecord, Feature, Problem } from "../class/record.ts";
import { STEP_ALTERNATIVES } from "../class/steps.ts";
import { nameOf } from "../errors.ts";
import { allClaims, passedEntries, yieldsToSignature } from "./claims.ts";
import { prepareArguments } from "./prepare.ts";
import { addIfMissing } from "./problems.ts";
import { passedSpelling, readArgument, storedSpelling } from "./read.ts";

export const alternativesFeature: Feature = {
  step: STEP_ALTERNATIVES,
  apply(record) {
    record.moreProblems = alternativeProblems;
    // A signature reads one spelling, and has to see a value that came under another.
    if (allClaims(record).some((claim) => claim.entry && record.spellings.get(claim.name)!.length > 1)) {
      prepareArguments(record);
    }
  },
};

function alternativeProblems(record: ClassRecord, target: Class, args: Arguments, found: Problem[]): Problem[] {
  const conflicts: Problem[] = [];
  const conflict = (first: string, argument: string): number =>
    conflicts.push({
      code: "conflicting_arguments",
      argument,
      message: `${nameOf(target)} got both "${first}" and "${argument}".${WITH_ADVICE ? " Pass only one." : ""}`,
    });

  for (const claim of record.claims) {
    const [first, ...others] = claim.aliases
      ? record.spellings.get(claim.name)!.filter((name) => readArgument(args, name) !== undefined)
      : [];
    for (const other of others) conflict(first!, other);
    if (!claim.signature) continue;

    const stored = storedSpelling(record, args, claim);
    const entries = passedEntries(record, args, claim);
    if (stored !== undefined) {
      for (const entry of entries) conflict(stored, entry);
    } else if (!takesDefault(record, args, claim)) {
      for (const entry of claim.signature) {
        if (entry.required) addIfMissing(found, record, target, args, entry.name, claim.name);
      }
    }
  }
  return [...found, ...conflicts];
}

function takesDefault(record: ClassRecord, args: Arguments, claim: Claim): boolean | undefined {
  return (
    record.defaults?.has(claim.name) &&
    passedSpelling(record, args, claim.name) === undefined &&
    !yieldsToSignature(record, args, claim.name)
  );
}
