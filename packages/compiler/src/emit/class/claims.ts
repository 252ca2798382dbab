// The named arguments that one class takes, and the inline tests of their values.
import { isRequired } from "../../analyze/model.ts";
import type { ClassModel, Field } from "../../analyze/model.ts";
import type { Entry, Signature } from "../../parse/syntax.ts";
import { join, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { ClassContext } from "./context.ts";

/** A `:param` field, or a signature that always runs. */
export type Claim = { field: Field; signature?: Signature } | { field?: undefined; signature: Signature };

/** How some code reads an argument, by its name. */
export type ArgumentReader = (name: string) => Code;

const ON_EVERY_OBJECT = new Set(
  `constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf __proto__
  __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__`.split(/\s+/),
);

/** Such a name counts only as an own key, so destructuring cannot read it. */
export function isOnEveryObject(name: string): boolean {
  return ON_EVERY_OBJECT.has(name);
}

export function claimsOf({ fields, adjusts, superArgs }: ClassModel): Claim[] {
  const ofFields = fields.flatMap((field): Claim[] => {
    const { signature } = field.syntax;
    return field.paramNames.length > 0 ? [{ field, signature }] : signature ? [{ signature }] : [];
  });
  const ofHooks = [superArgs, ...adjusts].flatMap((hook) => (hook?.signature ? [{ signature: hook.signature }] : []));
  const startOf = ({ field, signature }: Claim): number => field?.name.start ?? signature!.start;
  return [...ofFields, ...ofHooks].sort((a, b) => startOf(a) - startOf(b));
}

export function claimedNames(claims: Claim[]): string[] {
  const names = claims.flatMap(({ field, signature }) => [
    ...(field?.paramNames ?? []),
    ...(signature?.entries.map(({ name }) => name) ?? []),
  ]);
  return [...new Set(names.map(({ text }) => text))];
}

export function takesRest(claims: Claim[]): boolean {
  return claims.some(({ signature }) => signature?.rest);
}

export function hasAliases(claims: Claim[]): boolean {
  return claims.some(({ field }) => field && field.paramNames.length > 1);
}

export function isEntryRequired({ isOptional, value }: Entry): boolean {
  return !isOptional && !value;
}

/** The first of a `:param`'s names that has a value. */
export function paramValue(owner: ClassContext, field: Field, read: ArgumentReader): Code {
  const values = field.paramNames.map(({ text }) => read(text));
  const last = values.pop();
  if (values.length === 0) return last;
  return js`(${values.map((value) => js`${value} !== ${owner.file.undefined} ? ${value} : `)}${last})`;
}

/** The test that a `:param` stores its argument, and so does not run its initializer. */
export function isStored(owner: ClassContext, field: Field, read: ArgumentReader): Code {
  const value = paramValue(owner, field, read);
  const operator = field.syntax.initializer?.operator;
  return operator === "||=" ? value : js`${value} ${operator === "??=" ? "!= null" : `!== ${owner.file.undefined}`}`;
}

/** Conditions under which something may be missing or in conflict. The runtime then looks closely. */
export function doubts(owner: ClassContext, claims: Claim[], read: ArgumentReader): Code[] {
  const isAbsent = (name: string): Code => js`${read(name)} === ${owner.file.undefined}`;
  const isPassed = (name: string): Code => js`${read(name)} !== ${owner.file.undefined}`;

  return claims.flatMap(({ field, signature }): Code[] => {
    const entries = signature?.entries ?? [];
    const missing = entries.filter(isEntryRequired).map(({ name }) => isAbsent(name.text));
    if (!field) return missing;

    const names = field.paramNames.map(({ text }) => text);
    const count = names.map((name) => js`+(${isPassed(name)})`);
    const conflict = names.length > 2 ? js`${join(count, " + ")} > 1` : join(names.map(isPassed), " && ");
    const found = names.length > 1 ? [conflict] : [];
    if (isRequired(field)) found.push(js`${paramValue(owner, field, read)} === ${owner.file.undefined}`);
    if (entries.length > 0) {
      const conflicts = join(
        entries.map(({ name }) => isPassed(name.text)),
        " || ",
      );
      found.push(
        js`(${isStored(owner, field, read)} ? ${conflicts} : ${missing.length > 0 ? join(missing, " || ") : "false"})`,
      );
    }
    return found;
  });
}
