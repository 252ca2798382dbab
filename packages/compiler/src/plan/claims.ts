// The named arguments that one class takes.
import type { ClassModel } from "../analyze/model.ts";
import type { Claim } from "./plan.ts";

const ON_EVERY_OBJECT = new Set(
  `constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf __proto__
  __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__`.split(/\s+/),
);

/** Such a name counts only as an own key, so destructuring cannot read it. */
export function isOnEveryObject(name: string): boolean {
  return ON_EVERY_OBJECT.has(name);
}

export function claimsOf({ fields, adjusts, parentArguments }: ClassModel): Claim[] {
  const ofFields = fields.flatMap((field): Claim[] => {
    const { signature } = field.syntax;
    return field.paramNames.length > 0 ? [{ field, signature }] : signature ? [{ signature }] : [];
  });
  const ofHooks = [parentArguments.syntax, ...adjusts].flatMap((hook) =>
    hook?.signature ? [{ signature: hook.signature }] : [],
  );
  const startOf = ({ field, signature }: Claim): number => field?.name.start ?? signature!.start;
  return [...ofFields, ...ofHooks].sort((a, b) => startOf(a) - startOf(b));
}

/** Each name as often as it is claimed. */
export function claimedNames(claims: Claim[]): string[] {
  return claims.flatMap(({ field, signature }) => [
    ...(field?.paramNames.map(({ text }) => text) ?? []),
    ...(signature?.entries.map(({ name }) => name.text) ?? []),
  ]);
}

export function takesRest(claims: Claim[]): boolean {
  return claims.some(({ signature }) => signature?.rest);
}

/** Whether a value can be passed in two ways: under an alias, or through a `:param`'s signature. */
export function hasAlternatives(claims: Claim[]): boolean {
  return claims.some(({ field, signature }) => field && (signature || field.paramNames.length > 1));
}
