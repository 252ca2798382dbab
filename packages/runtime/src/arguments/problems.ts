import type { Arguments, Class, ClassRecord, Problem } from "../class/record.ts";
import { fail, nameOf } from "../errors.ts";
import { nearest } from "./nearest.ts";
import { passedSpelling } from "./read.ts";

/** Everything that is wrong with the names in an object of arguments, in the order that it is reported. */
export function argumentProblems(record: ClassRecord, target: Class, args: Arguments): Problem[] {
  const problems: Problem[] = [];
  for (const key of record.spec.ignoreUnknown ? [] : Object.keys(args)) {
    if (isFixed(record, key) || !(record.rest || record.spellings.has(key))) {
      const [name] = nearest(
        key,
        [...record.spellings.keys()].filter((known) => !isFixed(record, known)),
      );
      const advice = isFixed(record, key) || name === undefined ? "Leave it out." : `Did you mean "${name}"?`;
      problems.push({
        code: "unknown_argument",
        argument: key,
        message: `${nameOf(target)} has no argument ${JSON.stringify(key)}. ${advice}`,
      });
    }
  }
  for (const claim of record.claims) {
    if (claim.required) addIfMissing(problems, record, target, args, claim.name);
  }
  return record.moreProblems?.(record, target, args, problems) ?? problems;
}

export function isFixed(record: ClassRecord, name: string): boolean | undefined {
  return record.defaults?.get(record.spellings.get(name)?.[0] ?? name)?.fixed;
}

export function addIfMissing(
  problems: Problem[],
  record: ClassRecord,
  target: Class,
  args: Arguments,
  name: string,
  advice = "",
): void {
  if (passedSpelling(record, args, name) !== undefined) return;
  const argument = record.spellings.get(name)![0]!;
  const code = "missing_argument";
  if (record.defaults?.has(argument) || problems.some((other) => other.code === code && other.argument === argument)) {
    return;
  }
  problems.push({ code, argument, message: `${nameOf(target)} needs the argument "${argument}". Pass it${advice}.` });
}

/** Throws all the problems of the first kind as one error. */
export function throwProblems(problems: Problem[]): void {
  const code = problems[0]?.code;
  if (code) fail(code, problems.flatMap((problem) => (problem.code === code ? problem.message : [])).join("\n"));
}
