import type { Arguments, Class, ClassRecord, Default, Feature } from "../class/record.ts";
import { STEP_DEFAULTS } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";
import { prepareArguments } from "./prepare.ts";
import { keyTest } from "./shape.ts";

export const defaultsFeature: Feature = {
  step: STEP_DEFAULTS,
  apply(record) {
    const defaults = new Map<string, Default>();
    // A subclass may have made the name an alias.
    for (const [name, entry] of (!record.spec.superArgs && record.parts[0]!.above.defaults) || []) {
      defaults.set(record.spellings.get(name)![0]!, entry);
    }
    for (const { spec, above } of record.parts) {
      for (const entry of spec.defaults ?? []) {
        const spellings = above.spellings?.has(entry.name) && record.spellings.get(entry.name);
        if (!spellings) {
          fail(
            "nothing_to_override",
            `${nameOf(record.owner)} has a default for "${entry.name}", which no parent or role takes. Check the name.`,
          );
        }
        defaults.set(spellings[0]!, entry);
      }
    }
    record.defaults = defaults;
    prepareArguments(record);
    admitQuickly(record, defaults);
  },
};

/**
 * A quick way to the result of `prepare` for the usual call, in a hierarchy where nothing needs more than the defaults
 * filled in. On any doubt it starts again the long way, before any default has run.
 */
function admitQuickly(record: ClassRecord, defaults: Map<string, Default>): void {
  const { owner, admit, claims, lineage, spellings } = record;
  const names = [...spellings.keys()];
  const isPlain =
    !record.moreProblems && !record.newArgs && !record.relays && !names.some((name) => name in Object.prototype);
  if (!admit || !isPlain || lineage.some((part) => part.spec.watches || !part.fits)) return;
  const open = names.filter((name) => !defaults.get(name)?.fixed);
  const required = open.map(
    (name) => !defaults.has(name) && claims.some((claim) => claim.required && claim.name === name),
  );
  const fallbacks = names.flatMap((name) => defaults.get(name) ?? []);
  const hasKnownKeys = keyTest(open);

  record.admit = (target: Class, ...given: unknown[]) => {
    const args = given[0] as Arguments;
    if (target !== owner || given.length !== 1 || !hasKnownKeys(args)) return admit(target, ...given);
    const copy: Arguments = Object.assign({}, args);
    for (let index = 0; index < open.length; index++) {
      const name = open[index]!;
      if (copy[name] !== undefined) continue;
      // The copy lacks what is inherited or not enumerable.
      if (required[index] || name in args) return admit(target, args);
    }
    for (const { name, value } of fallbacks) if (copy[name] === undefined) copy[name] = value.call(target);
    return copy;
  };
}
