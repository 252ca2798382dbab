// The copy of the arguments that a hierarchy reads when the caller's object is not enough.
import type { Arguments, Claim, Class, ClassRecord } from "../class/record.ts";
import { argumentProblems, throwProblems } from "./problems.ts";
import { passedSpellings, readArgument } from "./read.ts";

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

export function prepareArguments(record: ClassRecord, target: Class, args: Prepared, fromCaller: boolean): Arguments {
  if (!fromCaller && args[DEFAULTED]) return args;
  let copy = { ...args };
  const put = (name: string, value: unknown): void => {
    if (name === "__proto__") copy = { ...copy, [name]: value };
    else copy[name] = value;
  };
  if (fromCaller) throwProblems(argumentProblems(record, target, args));

  const defaulted: string[] = [];
  for (const [name, spellings] of record.spellings) {
    if (name !== spellings[0]) continue;
    const fallback = record.defaults?.get(name);
    const [passed] = fallback?.fixed && fromCaller ? [] : passedSpellings(record, args, name);
    let value = passed === undefined ? undefined : args[passed];
    if (passed === undefined && fallback && !yieldsToSignature(record, args, name)) {
      value = fallback.value.call(target);
      defaulted.push(name);
    }
    if (value === undefined && !fallback) continue;
    for (const spelling of spellings) put(spelling, value);
  }
  return Object.defineProperty(copy, DEFAULTED, { value: defaulted });
}

/** A caller who passes the entries of a `:param`'s signature wants them used, unless something else needs the default. */
export function yieldsToSignature(record: ClassRecord, args: Arguments, name: string): boolean {
  return record.claims.some(
    (claim) => claim.name === name && passedEntries(record, args, claim).length && isClaimedOnce(record, name),
  );
}

/** Whether a value came from `default`, which fires no trigger. */
export function isDefaulted(args: Prepared, name: string): boolean {
  return !!args[DEFAULTED]?.includes(name);
}
