import { parseClaims } from "../arguments/claims.ts";
import { abandonOnError } from "../class/destruct-blocks.ts";
import { createRecord } from "../class/create.ts";
import { inheritance, refuseDuplicateParams } from "../class/inherit.ts";
import type { ClaimList, Class, ClassSpec, Registration } from "../class/record.ts";
import { complete, withAllRules } from "./full.ts";
import { linkToParent } from "./hand-up.ts";

/** Registers a class that has a parent or roles, or a role as applied to one consumer. */
export function registerSubclass(getOwner: () => Class, claims: ClaimList, given?: ClassSpec): Registration {
  const owner = getOwner();
  const spec = { extends: !given?.role, ...given, args: parseClaims(claims) };
  const record = createRecord(owner, spec, inheritance(owner, spec));
  spec.adjust &&= abandonOnError(spec.adjust, record.lineage.slice(0, -1));
  const registration = withAllRules(record);
  if (!spec.role && !spec.ownConstructor) linkToParent(registration);
  refuseDuplicateParams(complete(registration));
  return registration;
}
