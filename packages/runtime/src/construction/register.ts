// A plain class: one with no parent or NEWARGS, whose arguments have one name and one claim each. Most bundles need
// no more of the runtime than this, so it makes its record and finds missing values without the other rules.
import { parseClaims } from "../arguments/claims.ts";
import { missingMessage } from "../arguments/messages.ts";
import { keyTest } from "../arguments/shape.ts";
import { BUILDER, RECORD, builderOf } from "../class/record.ts";
import type { Arguments, ClaimList, Class, ClassRecord, ClassSpec, Registration } from "../class/record.ts";
import { failWithAll } from "../errors.ts";
import { withProtocol } from "./protocol.ts";

/**
 * It runs as the first static initializer, so methods exist and static data does not. The class comes from a function,
 * because bundlers keep an unused class that passes itself as an argument.
 */
export function registerClass(getOwner: () => Class, list: ClaimList, spec?: ClassSpec): Registration {
  const owner = getOwner();
  const claims = parseClaims(list).map((claim) => ({ ...claim, owner }));
  const described = {
    owner,
    spec: { ...spec, args: claims },
    claims,
    spellings: new Map(claims.map(({ name }) => [name, [name]])),
    features: [],
    above: {},
    forwards: false,
    finish: spec?.adjust ?? (() => {}),
  } as unknown as ClassRecord;
  const record = withProtocol(described, keyTest(claims.map(({ name }) => name)), (target, args) => {
    const missing = claims.filter(
      ({ name, required }) =>
        required && (args as Arguments)[name] === undefined && !builderOf(target)?.defaults?.has(name),
    );
    failWithAll(
      "missing_argument",
      missing.map(({ name }) => missingMessage(target, name)),
    );
  });
  record.lineage = record.parts = [record];
  Object.defineProperty(owner, RECORD, { value: record });
  if (!spec?.ownConstructor) Object.defineProperty(owner, BUILDER, { value: record });
  for (const feature of spec?.features ?? []) (record.features[feature.step] = feature).apply(record);
  return record;
}
