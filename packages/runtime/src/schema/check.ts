// What a field's check method calls. With a `reading` it serves `from` and reports; without one it throws.
import { refusePromise, refuseValue, requirePass } from "../fields/checks.ts";
import type { FieldLabel } from "../fields/checks.ts";
import { readRoot, readType, reportIssue, spellPath, startReading } from "./reading.ts";
import type { Reading, TypeReference } from "./type.ts";

/** Checks a value against the field's type, and gives what to store. */
export function checkType(
  subject: object,
  field: FieldLabel,
  value: unknown,
  type: TypeReference,
  reading?: Reading,
): unknown {
  return reading ? readType(type, value, reading, argumentOf(field)) : requireType(subject, field, value, type);
}

function requireType(subject: object, field: FieldLabel, value: unknown, type: TypeReference): unknown {
  const reading = startReading(false, false);
  const result = readRoot(type, value, reading);
  const { issues } = reading;
  if (issues.length === 0) return result;
  const { path, message } = issues[0]!;
  refuseValue(subject, field, value, path.length ? `at ${spellPath(path)}, ${message}` : message, issues);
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
