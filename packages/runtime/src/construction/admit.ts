// How a call becomes an object of named arguments. The fast paths in `fits`, `fitsPositions` and `shortcuts.ts` must
// give what this gives, which test/properties/fast-paths.test.js checks.
import { WITH_ADVICE } from "../advice.ts";
import { unknownMessage } from "../arguments/messages.ts";
import { requireArguments } from "../arguments/shape.ts";
import { isBuilder } from "../class/record.ts";
import type { Arguments, Class, ClassRecord } from "../class/record.ts";
import { failWithAll } from "../errors.ts";

/** `given` is what `record`'s constructor got, while `target` is being constructed. */
export function admitCall(record: ClassRecord, target: Class, given: ArrayLike<unknown>): Arguments {
  return isBuilder(record, target) && !record.relays
    ? checkNames(record, target, readCall(record, target, given))
    : (record.receive ?? takeHanded)(record, target, given);
}

/** Runs `NEWARGS`, if there is one. */
export function readCall({ newArgs }: ClassRecord, target: Class, given: ArrayLike<unknown>): Arguments {
  return requireArguments(target, newArgs ? [newArgs.apply(target, given as unknown[])] : given);
}

/** Refuses unknown names and adds the defaults. Each constructor looks for its own missing values. */
export function checkNames(record: ClassRecord, target: Class, args: Arguments): Arguments {
  if (record.prepare) return record.prepare(record, target, args, true);
  failWithAll(
    "unknown_argument",
    Object.keys(args)
      .filter((key) => !(record.rest || record.spec.ignoreUnknown || record.spellings.has(key)))
      // Not a spread: at ES5 this would be a small class's only one, and webpack 5.114's minifier then drops its helper.
      .map((key) => unknownMessage(target, key, WITH_ADVICE ? Array.from(record.spellings.keys()) : undefined)),
  );
  return args;
}

/** Takes an object that a class further down has admitted, and so may have names that only that class knows. */
export function takeHanded(record: ClassRecord, target: Class, given: ArrayLike<unknown>): Arguments {
  const args = requireArguments(record.owner, [given[0]]);
  return record.prepare?.(record, target, args, false) ?? args;
}
