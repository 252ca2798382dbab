// A class that needs every rule of its arguments: aliases, rests, defaults, NEWARGS, or a hierarchy.
import { parseClaims } from "../arguments/claims.ts";
import { refuseValues } from "../arguments/problems.ts";
import { isArguments, keyTest } from "../arguments/shape.ts";
import { applyFeatures, createRecord } from "../class/create.ts";
import type { Arguments, ClaimList, Class, ClassRecord, ClassSpec, Registration } from "../class/record.ts";
import { withProtocol } from "./protocol.ts";

/** Registers a class with no parent or role that is not plain. */
export function registerFullClass(getOwner: () => Class, claims: ClaimList, spec?: ClassSpec): Registration {
  const record = createRecord(getOwner(), { ...spec, args: parseClaims(claims) });
  record.finish = spec?.adjust ?? record.above.finish;
  return complete(withFullProtocol(record));
}

export function withFullProtocol(record: ClassRecord): Registration {
  record.admitsInFull = true;
  return withProtocol(record, keyTestOf(record), fullRefusal(record));
}

export function fullRefusal(record: ClassRecord): Registration["refuse"] {
  return (target, args) => refuseValues(record, target, args as Arguments);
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
