// The copy of the arguments that a hierarchy reads when the caller's object is not enough.
import type { Arguments, Claim, Class, ClassRecord } from "../class/record.ts";
import { argumentProblems, isFixed, throwProblems } from "./problems.ts";
import { passedSpelling, readArgument } from "./read.ts";

/** On a prepared copy: the canonical names whose values are defaults. */
const DEFAULTED: unique symbol = /* @__PURE__ */ Symbol.for("corinna.defaulted");

type Prepared = Arguments & { [DEFAULTED]?: string[] };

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

/** The caller's arguments as plain data, so that a getter runs once and what is checked is what is used. */
function snapshot(record: ClassRecord, args: Arguments): Arguments {
  let copy = { ...args };
  for (const name of record.spellings.keys()) {
    const inherited = Object.hasOwn(copy, name) || isFixed(record, name) ? undefined : readArgument(args, name);
    if (inherited !== undefined) copy = { ...copy, [name]: inherited };
  }
  return copy;
}

export function prepareArguments(record: ClassRecord, target: Class, given: Prepared, fromCaller: boolean): Arguments {
  const args: Prepared = fromCaller ? snapshot(record, given) : given;
  if (fromCaller) throwProblems(argumentProblems(record, target, args));
  // Only a rest needs the names that nothing claims.
  let copy: Arguments = record.rest || !fromCaller || record.spec.ignoreUnknown ? { ...args } : {};
  const defaulted = [...((!fromCaller && args[DEFAULTED]) || [])];

  for (const [name, spellings] of record.spellings) {
    if (name !== spellings[0]) continue;
    const fallback = record.defaults?.get(name);
    const passed = fallback?.fixed && fromCaller ? undefined : passedSpelling(record, args, name);
    let value = passed === undefined ? undefined : args[passed];
    if (passed === undefined) {
      if (!fallback || defaulted.includes(name) || yieldsToSignature(record, args, name)) continue;
      value = fallback.value.call(target);
      defaulted.push(name);
    }
    for (const spelling of spellings) {
      if (spelling === "__proto__") copy = { ...copy, [spelling]: value };
      else copy[spelling] = value;
    }
  }
  // Marking is slow. It matters to a trigger, and to a parent that would run an empty default again.
  const needsMark =
    defaulted.some((name) => copy[name] === undefined) || record.lineage.some(({ spec }) => spec.watches);
  return needsMark ? Object.defineProperty(copy, DEFAULTED, { value: defaulted }) : copy;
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

/** Whether a value came from `default`, which fires no trigger. */
export function isDefaulted(args: Prepared, name: string): boolean {
  return !!args[DEFAULTED]?.includes(name);
}
