// A plain class: one with no parent or NEWARGS, whose arguments have one name and one claim each. Most bundles need
// no more of the runtime than this, so it is kept small, and `full.ts` adds the other rules.
import { WITH_ADVICE } from "../advice.ts";
import { parseClaims } from "../arguments/claims.ts";
import { missingMessage, unknownMessage } from "../arguments/messages.ts";
import { keyTest, requireArguments } from "../arguments/shape.ts";
import { BUILDER, RECORD, builderOf } from "../class/record.ts";
import type { Arguments, ClaimList, Class, ClassSpec, Registration } from "../class/record.ts";
import { fail } from "../errors.ts";

/**
 * It runs as the first static initializer, so methods exist and static data does not. The class comes from a function,
 * because bundlers keep an unused class that passes itself as an argument.
 */
export function registerClass(getOwner: () => Class, list: ClaimList, spec?: ClassSpec): Registration {
  const owner = getOwner();
  const claims = parseClaims(list).map((claim) => ({ ...claim, owner }));
  const spellings = new Map(claims.map(({ name }) => [name, [name]]));
  // Not a spread: at ES5 this would be a small class's only one, and webpack 5.114's minifier then drops its helper.
  const names = Array.from(spellings.keys());
  const hasKnownKeys = keyTest(names);
  const finish: (instance: object) => void = spec?.adjust ?? (() => {});
  const isBuilder = (target: Class): boolean => target === owner || (builderOf(target) ?? record) === record;
  const refuseAny = (code: string, messages: string[]): unknown => messages.length && fail(code, messages.join("\n"));

  const record = {
    owner,
    spec: { ...spec, args: claims },
    claims,
    spellings,
    features: [],
    above: {},
    forwards: false,
    takes: (key: string) => spellings.has(key),
    finish,
    fits: (args: unknown, handedTo: unknown, count: number) => handedTo === record || (count < 2 && hasKnownKeys(args)),
    admit(target: Class, ...given: unknown[]) {
      const args = requireArguments(target, isBuilder(target) ? given : [given[0]]);
      const unknown = Object.keys(args).filter((key) => isBuilder(target) && !spellings.has(key));
      refuseAny(
        "unknown_argument",
        unknown.map((key) => unknownMessage(target, key, WITH_ADVICE ? names : undefined)),
      );
      return args;
    },
    refuse(target: Class, args: Arguments) {
      const missing = claims.filter(
        ({ name, required }) => required && args[name] === undefined && !builderOf(target)?.defaults?.has(name),
      );
      refuseAny(
        "missing_argument",
        missing.map(({ name }) => missingMessage(target, name)),
      );
    },
    finishIfBuilder(instance: object, target: Class, handedTo: unknown) {
      if (handedTo !== record && isBuilder(target)) finish(instance);
    },
  } as unknown as Registration;
  record.lineage = record.parts = [record];
  Object.defineProperty(owner, RECORD, { value: record });
  if (!spec?.ownConstructor) Object.defineProperty(owner, BUILDER, { value: record });
  for (const feature of spec?.features ?? []) (record.features[feature.step] = feature).apply(record);
  return record;
}
