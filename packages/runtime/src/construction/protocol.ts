import { isBuilder } from "../class/record.ts";
import type { Class, ClassRecord, Registration } from "../class/record.ts";
import { takesNothing } from "../released/records.ts";
import { admitCall } from "./admit.ts";

/** Gives a record the functions that every generated constructor may call. Its `finish` must be there already. */
export function withProtocol(
  record: ClassRecord,
  hasKnownKeys: (args: unknown) => boolean,
  refuse: Registration["refuse"],
): Registration {
  const { owner, finish } = record;
  const fits = (args: unknown, handedTo: unknown, count: number): boolean =>
    handedTo === record || (count < 2 && hasKnownKeys(args));
  return Object.assign(record, {
    takes: takesNothing,
    fits,
    admit: (target: Class, ...given: unknown[]) => admitCall(record, target, given),
    take: (target: Class, length: number, args: unknown, handedTo: unknown) =>
      fits(args, handedTo, length) ? args : admitCall(record, target, { 0: args, length }),
    refuse,
    finishIfBuilder(instance: object, target: Class, handedTo?: unknown) {
      if (handedTo !== record && (target === owner || isBuilder(record, target))) finish(instance);
    },
  }) as Registration;
}
