import { WITH_ADVICE } from "../advice.ts";
import { claimantOf } from "../class/record.ts";
import type { Arguments, Class, ClassRecord, Problem } from "../class/record.ts";
import { fail } from "../errors.ts";
import type { Callee } from "../errors.ts";
import { missingMessage, unknownMessage } from "./messages.ts";
import { passedSpelling } from "./read.ts";

/** Everything that is wrong with the names in an object of arguments, in the order that it is reported. */
export function argumentProblems(record: ClassRecord, target: Class, args: Arguments): Problem[] {
  return [...unknownProblems(record, target, args), ...valueProblems(record, target, args)];
}

export function unknownProblems(record: ClassRecord, target: Class, args: Arguments): Problem[] {
  return Object.keys(args)
    .filter(
      (key) => !record.spec.ignoreUnknown && (isFixed(record, key) || !(record.rest || record.spellings.has(key))),
    )
    .map((key) => unknownProblem(target, key, WITH_ADVICE ? namesToOffer(record, key) : []));
}

function namesToOffer(record: ClassRecord, key: string): string[] {
  return isFixed(record, key) ? [] : [...record.spellings.keys()].filter((name) => !isFixed(record, name));
}

export function unknownProblem(callee: Callee, argument: string, names: string[]): Problem {
  return { code: "unknown_argument", argument, message: unknownMessage(callee, argument, names) };
}

/** What is missing, then what is in conflict. */
export function valueProblems(record: ClassRecord, target: Class, args: Arguments): Problem[] {
  const problems: Problem[] = [];
  for (const claim of record.claims) {
    if (claim.required) addIfMissing(problems, record, target, args, claim.name);
  }
  return record.moreProblems?.(record, target, args, problems) ?? problems;
}

/** Throws if a value that `record` reads is missing or in conflict. */
export function refuseValues(record: ClassRecord, target: Class, args: Arguments): void {
  const claimant = claimantOf(record, target);
  // A prepared copy has each value under all of its spellings, which is no conflict.
  throwProblems(
    valueProblems(claimant, target, args).filter(
      ({ code, argument }) => record.spellings.has(argument!) && (code === "missing_argument" || !claimant.prepare),
    ),
  );
}

export function isFixed(record: ClassRecord, name: string): boolean | undefined {
  return record.defaults?.get(record.spellings.get(name)?.[0] ?? name)?.fixed;
}

/** `alternative` is an argument that could be passed instead. */
export function addIfMissing(
  problems: Problem[],
  record: ClassRecord,
  target: Class,
  args: Arguments,
  name: string,
  alternative?: string,
): void {
  const argument = record.spellings.get(name)![0]!;
  const isSettled = record.defaults?.has(argument) || problems.some((other) => other.argument === argument);
  if (!isSettled && passedSpelling(record, args, name) === undefined) {
    problems.push(missingProblem(target, argument, WITH_ADVICE ? howToPass(record, argument, alternative) : undefined));
  }
}

function howToPass({ newArgs, positions, spellings }: ClassRecord, argument: string, alternative?: string): string {
  if (newArgs && !positions) return "Check the call, and that NEWARGS returns it";
  const isListed = (name: string): boolean => positions!.names.includes(name) || positions!.rest === name;
  if (positions && !positions.named && !spellings.get(argument)!.some(isListed)) {
    return `NEWARGS (${positions.names.join(", ")}) has no place for it. Write a NEWARGS that lists it, or that ends in { ... }`;
  }
  return alternative === undefined ? "Pass it" : `Pass it, or pass "${alternative}"`;
}

export function missingProblem(callee: Callee, argument: string, advice?: string): Problem {
  return { code: "missing_argument", argument, message: missingMessage(callee, argument, advice) };
}

/** Throws all the problems of the first kind as one error. */
export function throwProblems(problems: Problem[]): void {
  const code = problems[0]?.code;
  if (code) fail(code, problems.flatMap((problem) => (problem.code === code ? problem.message : [])).join("\n"));
}
