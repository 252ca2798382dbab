import { parseClaims } from "../arguments/claims.ts";
import { createRecord } from "../class/create.ts";
import { adjustOrCleanUp } from "../class/destruct-blocks.ts";
import { inheritance, refuseDuplicateParams } from "../class/inherit.ts";
import { builderOf } from "../class/record.ts";
import type { Callback, ClaimList, Class, ClassRecord, ClassSpec, Registration } from "../class/record.ts";
import { linkToParent } from "./hand-up.ts";
import { complete, withFullProtocol } from "./register-full.ts";

/** Registers a class that has a parent or roles, or a role as applied to one consumer. */
export function registerSubclass(getOwner: () => Class, claims: ClaimList, given?: ClassSpec): Registration {
  const owner = getOwner();
  const spec = { extends: !given?.role, ...given, args: parseClaims(claims) };
  const described = createRecord(owner, spec, inheritance(owner, spec));
  const finish = (described.finish = finishAfterParent(described));
  const record = withFullProtocol(described);
  record.finishIfBuilder = (instance, target, handedTo) => {
    if (handedTo === record) return;
    const builder = target === owner ? record : builderOf(target);
    if (builder === record) finish(instance);
    else if (!builder) finishHanded(record, instance);
  };
  if (!spec.role && !spec.ownConstructor) linkToParent(record);
  refuseDuplicateParams(complete(record));
  return record;
}

function finishAfterParent(record: ClassRecord): Callback {
  const [finishAbove, adjust] = [record.above.finish, adjustOrCleanUp(record)];
  if (!adjust || !record.above.owner) return adjust ?? finishAbove;
  return (instance: object) => {
    finishAbove(instance);
    adjust(instance);
  };
}

/**
 * For a `new.target` that inherits no static members, as under `util.inherits`. An ancestor cannot then tell that a
 * subclass will finish it, and has finished itself unless it was handed its object.
 */
function finishHanded({ parent, parts }: ClassRecord, instance: object): void {
  if (parent) finishHanded(parent, instance);
  for (const { spec } of parts) spec.adjust?.(instance);
}
