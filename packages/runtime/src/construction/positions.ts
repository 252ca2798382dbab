// A NEWARGS with no body.
import { isFixed, throwProblems, unknownProblem } from "../arguments/problems.ts";
import { readArgument, writeArgument } from "../arguments/read.ts";
import { isArguments, keyTest } from "../arguments/shape.ts";
import { builderOf } from "../class/record.ts";
import type { Arguments, Callback, Class, ClassRecord, Feature, Positions } from "../class/record.ts";
import { STEP_POSITIONS } from "../class/steps.ts";
import { fail, nameOf, typeOf } from "../errors.ts";
import { newArgsSource } from "./new-args.ts";

export const positionsFeature: Feature = {
  step: STEP_POSITIONS,
  apply(record) {
    const base = record.parts[0]!.above;
    if (base.owner && !record.spec.callsParent && !record.spec.ownConstructor) base.isHandedObjects = true;
    const source = newArgsSource(record);
    const positions = source?.spec.positions;
    if (!positions) return;
    record.positions = positions;
    if (source === record) refuseUnknownPositions(record, positions);

    const { owner } = record;
    const { names } = positions;
    const canonical = names.map((name) => record.spellings.get(name)?.[0] ?? name);
    const required = canonical.filter((name) => isRequired(record, name));
    const needed = canonical.lastIndexOf(required.at(-1)!) + 1;
    const hasFixed = canonical.some((name) => isFixed(record, name));
    const toNamed = (source.owner as Class & { NEWARGS: Callback }).NEWARGS;

    record.newArgs = function (this: Class, ...given: unknown[]) {
      const args = toNamed.call(this, ...given);
      // What the call did not reach was not passed, and may then be missing, or supplied by a class further up.
      if (given.length < needed || hasFixed) for (const name of names.slice(given.length)) delete args[name];
      return args;
    };
    // A position that the call reaches is not missing, even if it holds `undefined`.
    const { moreProblems } = record;
    record.moreProblems = (claimant, target, args, found) =>
      (moreProblems?.(claimant, target, args, found) ?? found).filter(({ code, argument }) => {
        const index = canonical.indexOf(argument!);
        return code !== "missing_argument" || !required.includes(argument!) || !Object.hasOwn(args, names[index]!);
      });

    const others = [...record.spellings].filter(([, [name]]) => !canonical.includes(name!)).map(([name]) => name);
    const hasOtherKeys = keyTest(others);
    record.fitsPositions = (target, count, named) =>
      count >= needed &&
      !record.prepare &&
      (!record.isHandedObjects || target === owner || builderOf(target) === record) &&
      (named === undefined || hasOtherKeys(named));
  },
};

function isRequired({ claims, spellings, defaults }: ClassRecord, name: string): boolean {
  return !defaults?.has(name) && claims.some((claim) => claim.required && spellings.get(claim.name)![0] === name);
}

function refuseUnknownPositions({ owner, spellings, rest: takesRest }: ClassRecord, { names, rest }: Positions): void {
  const unknown = [...names, ...(rest === undefined ? [] : [rest])].filter(
    (name) => !takesRest && !spellings.has(name),
  );
  throwProblems(
    unknown.map((name) => unknownProblem({ name: `For its NEWARGS, ${nameOf(owner)}` }, name, [...spellings.keys()])),
  );
}

/** Adds what a caller passed for `{ ... }` to the values of the positions. */
export function withNamed<Named>(target: Class, positional: Arguments, named: unknown): Named {
  if (named === undefined) return positional as Named;
  if (!isArguments(named)) {
    const place = `after ${Object.keys(positional).join(", ") || "nothing"}`;
    fail("bad_arguments", `${nameOf(target)} takes an object of named arguments ${place}, not ${typeOf(named)}.`);
  }
  const spellings = builderOf(target)?.spellings;
  const args = { ...named };
  for (const name of spellings?.keys() ?? []) {
    const inherited = Object.hasOwn(args, name) ? undefined : readArgument(named, name);
    if (inherited !== undefined) writeArgument(args, name, inherited);
  }
  for (const name of Object.keys(positional)) {
    const repeated = (spellings?.get(name) ?? [name]).find((spelling) => readArgument(args, spelling) !== undefined);
    if (repeated !== undefined) {
      fail(
        "conflicting_arguments",
        `${nameOf(target)} takes "${repeated}" by position, and got it by name. Pass it by position.`,
      );
    }
    writeArgument(args, name, positional[name]);
  }
  return args as Named;
}
