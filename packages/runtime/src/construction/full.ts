// The steps of construction with all of their rules: aliases, defaults, NEWARGS, and calls from further down.
import { parseClaims } from "../arguments/claims.ts";
import { refuseValues } from "../arguments/problems.ts";
import { isArguments, keyTest } from "../arguments/shape.ts";
import { applyFeatures, createRecord } from "../class/create.ts";
import { builderOf } from "../class/record.ts";
import type { Arguments, ClaimList, Class, ClassRecord, ClassSpec, Registration } from "../class/record.ts";
import { checkNames, readCall, takeHanded } from "./admit.ts";

/** Registers a class with no parent or role that is not plain. */
export function registerFullClass(getOwner: () => Class, claims: ClaimList, spec?: ClassSpec): Registration {
  return complete(withAllRules(createRecord(getOwner(), { ...spec, args: parseClaims(claims) })));
}

/** Applies the features, any of which may find that the caller's object cannot be used as it is. */
export function complete(record: Registration): Registration {
  applyFeatures(record);
  if (!record.direct) record.fits = (_args, handedTo) => handedTo === record;
  return record;
}

/** A quick test that a value is an object whose names the class takes. */
export function keyTestOf({ rest, spec, spellings }: ClassRecord): (args: unknown) => boolean {
  return rest || spec.ignoreUnknown ? isArguments : keyTest([...spellings.keys()]);
}

/** Features and subclasses add the remaining steps. */
export function withAllRules(record: ClassRecord): Registration {
  const { owner, spellings } = record;
  const { adjust } = record.spec;
  const finishAbove = record.above.finish;
  const hasKnownKeys = keyTestOf(record);
  const isBuilder = (target: Class): boolean => target === owner || (builderOf(target) ?? record) === record;
  const finish =
    adjust && record.above.owner
      ? (instance: object) => {
          finishAbove(instance);
          adjust(instance);
        }
      : (adjust ?? finishAbove);

  return Object.assign(record, {
    takes: (key: string) => spellings.has(key),
    finish,
    fits: (args: unknown, handedTo: unknown, count: number) => handedTo === record || (count < 2 && hasKnownKeys(args)),
    finishIfBuilder(instance: object, target: Class, handedTo?: unknown) {
      if (handedTo !== record && isBuilder(target)) finish(instance);
    },
    ...admissionOf(record),
  }) as Registration;
}

/** The steps that a plain class needs in full once it has a subclass. */
export function admissionOf(record: ClassRecord): Pick<Registration, "admit" | "refuse" | "admitsInFull"> {
  return {
    admitsInFull: true,
    admit: (target: Class, ...given: unknown[]) =>
      (builderOf(target) ?? record) === record
        ? checkNames(record, target, readCall(record, target, given))
        : (record.receive ?? takeHanded)(record, target, given),
    refuse: (target, args) => refuseValues(record, target, args as Arguments),
  };
}
