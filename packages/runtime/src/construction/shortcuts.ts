// Quicker ways to what `admitCall` gives, for the usual call of a class that cannot use the caller's object as it is.
import { requireArguments, keyTest } from "../arguments/shape.ts";
import type { Arguments, Callback, Class, ClassRecord, Default } from "../class/record.ts";
import { isFirstRelease } from "../released/records.ts";
import { checkNames } from "./admit.ts";

/** `shortcut` gets a call of the class itself. If it gives nothing, it must have had no effect. */
export function addShortcut(record: ClassRecord, shortcut: Callback): void {
  const { owner, admit } = record;
  if (!admit) return;
  record.admit = (target: Class, ...given: unknown[]) =>
    (target === owner && shortcut(...given)) || admit(target, ...given);
}

/** If no loop looks at the keys of what `NEWARGS` returns, the engine need not make the object at all. */
export function newArgsShortcut(record: ClassRecord, isKnown: (args: unknown) => boolean): Callback {
  const { owner, newArgs, prepare } = record;
  return (...given: unknown[]) => {
    const args = newArgs!.call(owner, ...given);
    return !prepare && isKnown(args) ? args : checkNames(record, owner, requireArguments(owner, [args]));
  };
}

/** Undefined if the hierarchy needs more than its defaults filled in. */
export function defaultsShortcut(record: ClassRecord, defaults: Map<string, Default>): Callback | undefined {
  const { owner, spec, lineage, spellings } = record;
  const names = [...spellings.keys()];
  const needsMore =
    record.moreProblems ||
    record.newArgs ||
    record.relays ||
    names.some((name) => name in Object.prototype) ||
    lineage.some((part) => part.spec.watches || isFirstRelease(part));
  if (needsMore) return undefined;
  const open = names.filter((name) => !defaults.get(name)?.fixed);
  const hasKnownKeys = keyTest(open);
  const withDefaults = spec.withDefaults ?? copyingByName(record, defaults, open);
  return function (args: unknown) {
    return arguments.length === 1 && hasKnownKeys(args) && withDefaults.call(owner, args);
  };
}

/** A `withDefaults` for a class whose file does not show all the names. `open` are those that are not fixed. */
function copyingByName({ claims, spellings }: ClassRecord, defaults: Map<string, Default>, open: string[]): Callback {
  const required = open.map(
    (name) => !defaults.has(name) && claims.some((claim) => claim.required && claim.name === name),
  );
  const fallbacks = [...spellings.keys()].flatMap((name) => defaults.get(name) ?? []);
  return function (this: Class, args: Arguments) {
    const copy: Arguments = Object.assign({}, args);
    for (let index = 0; index < open.length; index++) {
      const name = open[index]!;
      // The copy lacks what is inherited or not enumerable.
      if (copy[name] === undefined && (required[index] || name in args)) return false;
    }
    for (const { name, value } of fallbacks) if (copy[name] === undefined) copy[name] = value.call(this);
    return copy;
  };
}
