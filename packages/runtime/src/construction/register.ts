import { parseClaims } from "../arguments/claims.ts";
import { refuseValues } from "../arguments/problems.ts";
import { keyTest } from "../arguments/shape.ts";
import { applyFeatures, createRecord } from "../class/create.ts";
import { builderOf } from "../class/record.ts";
import type { Arguments, ClaimList, Class, ClassRecord, ClassSpec, Registration } from "../class/record.ts";
import { checkNames, readCall, takeHanded } from "./admit.ts";

/**
 * Registers a class with no parent or role. It runs as the first static initializer, so methods exist and static data
 * does not. The class comes from a function, because bundlers keep an unused class that passes itself as an argument.
 */
export function registerClass(getOwner: () => Class, claims: ClaimList, spec?: ClassSpec): Registration {
  return applyFeatures(withProtocol(createRecord(getOwner(), { ...spec, args: parseClaims(claims) })));
}

/** Adds the steps that every generated constructor takes. Features and subclasses add the others. */
export function withProtocol(record: ClassRecord): Registration {
  const { owner, spellings } = record;
  const { adjust, ignoreUnknown } = record.spec;
  const finishAbove = record.above.finish;
  const hasKnownKeys = keyTest(spellings.keys(), record.rest || ignoreUnknown);
  const isBuilder = (target: Class): boolean => target === owner || (builderOf(target) ?? record) === record;
  const finish = adjust
    ? (instance: object) => {
        finishAbove(instance);
        adjust(instance);
      }
    : finishAbove;

  return Object.assign(record, {
    takes: (key: string) => spellings.has(key),
    finish,
    fits: (args: unknown, handedTo: unknown, count: number) =>
      handedTo === record || (count < 2 && record.direct && hasKnownKeys(args)),
    admit: (target: Class, ...given: unknown[]) =>
      isBuilder(target)
        ? checkNames(record, target, readCall(record, target, given))
        : (record.receive ?? takeHanded)(record, target, given),
    refuse: (target: Class, args: unknown) => refuseValues(record, target, args as Arguments),
    finishIfBuilder(instance: object, target: Class, handedTo?: unknown) {
      if (handedTo !== record && isBuilder(target)) finish(instance);
    },
  }) as Registration;
}
