import type { Arguments, Claim, ClaimList, ClassRecord } from "../class/record.ts";
import { readArgument } from "./read.ts";

export function parseClaims(list: ClaimList): Claim[] {
  return [list].flat().flatMap((item): Claim | Claim[] =>
    typeof item === "string"
      ? (item.match(/\S+/g) ?? []).map((word) => ({
          name: word.replace(/[:?]/g, ""),
          entry: word[0] === ":",
          required: !word.endsWith("?"),
        }))
      : item,
  );
}

export function allClaims(record: ClassRecord): Claim[] {
  return record.claims.flatMap((claim) => [claim, ...(claim.signature ?? [])]);
}

/** The entries of a `:param`'s signature that were passed and that nothing else claims. */
export function passedEntries(record: ClassRecord, args: Arguments, claim: Claim): string[] {
  return (claim.signature ?? [])
    .map((entry) => entry.name)
    .filter((name) => readArgument(args, name) !== undefined)
    .filter((name) => isClaimedOnce(record, name));
}

function isClaimedOnce(record: ClassRecord, name: string): boolean {
  return allClaims(record).filter((claim) => record.spellings.get(name)!.includes(claim.name)).length < 2;
}

/** A caller who passes the entries of a `:param`'s signature wants them used, unless something else needs the default. */
export function yieldsToSignature(record: ClassRecord, args: Arguments, name: string): boolean {
  return record.claims.some(
    (claim) =>
      claim.name === name &&
      claim.signature &&
      passedEntries(record, args, claim).length &&
      isClaimedOnce(record, name),
  );
}
