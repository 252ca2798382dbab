// What a field's check method calls. With a `reading` it serves `from` and reports; without one it throws.
import { refusePromise, refuseValue, requirePass } from "../fields/checks.ts";
import type { FieldLabel } from "../fields/checks.ts";
import { readRoot, reportIssue, spellIssue } from "./reading.ts";
import type { Reading } from "./reading.ts";
import type { CheckedType } from "./type.ts";

/** Checks a value against the field's type, and gives what to store. */
export function checkType(
  subject: object,
  field: FieldLabel,
  value: unknown,
  type: CheckedType,
  reading?: Reading,
): unknown {
  return reading ? type.read(value, reading, argumentOf(field)) : requireType(subject, field, value, type);
}

function requireType(subject: object, field: FieldLabel, value: unknown, type: CheckedType): unknown {
  const { value: result, issues } = readRoot(type, value, false, false);
  return issues ? refuseValue(subject, field, value, spellIssue(issues[0]!), issues) : result;
}

/** Judges what a `:where` test returned, and says whether to go on. */
export function checkPass(
  subject: object,
  field: FieldLabel,
  value: unknown,
  verdict: unknown,
  reading: Reading | undefined,
  demand: string = "must pass its :where test",
): boolean {
  if (verdict === true) return true;
  if (!reading) requirePass(subject, field, value, verdict, demand);
  else if (verdict) refusePromise(subject, field, value, verdict);
  else reportIssue(reading, demand, argumentOf(field));
  return !!verdict;
}

function argumentOf(field: FieldLabel): string {
  return typeof field === "string" ? field : field[1];
}
