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
  return Object.assign(record, {
    takes: takesNothing,
    fits: (args: unknown, handedTo: unknown, count: number) => handedTo === record || (count < 2 && hasKnownKeys(args)),
    admit: (target: Class, ...given: unknown[]) => admitCall(record, target, given),
    take: (target: Class, count: number, args: unknown, handedTo: unknown) =>
      record.fits!(args, handedTo, count) ? args : admitCall(record, target, Object.assign([args], { length: count })),
    refuse,
    finishIfBuilder(instance: object, target: Class, handedTo?: unknown) {
      if (handedTo !== record && (target === owner || isBuilder(record, target))) finish(instance);
    },
  }) as Registration;
}
