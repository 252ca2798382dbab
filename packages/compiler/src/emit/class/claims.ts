// The named arguments that one class takes: how its spec lists them, and the inline tests for the passing path.
import { hasChecks, isRequired } from "../../analyze/model.ts";
import type { ClassModel, Field } from "../../analyze/model.ts";
import type { Entry, Signature } from "../../parse/syntax.ts";
import { join, js, list, object, quote, tallArray } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { checked } from "../fields/checks.ts";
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

export function describeClaims(owner: ClassContext, claims: Claim[]): void {
  const described = claims.flatMap(({ field, signature }) =>
    field ? [describeParam(owner, field)] : signature.entries.map(describeEntry),
  );
  if (described.length > 0) owner.spec.push(js`args: ${tallArray(described)}`);
  if (takesRest(claims)) owner.spec.push("rest: true");
  if (owner.file.options.unknownArguments === "ignore") owner.spec.push("ignoreUnknown: true");
  if (hasAliases(claims) || claims.some(({ field, signature }) => field && signature)) {
    owner.features.add("alternativesFeature");
  }
  owner.spec.push(keyFilter(owner, claims));
}

function describeEntry(entry: Entry): Code {
  return object([js`name: ${quote(entry.name.text)}`, "entry: true", isEntryRequired(entry) && "required: true"]);
}

function describeParam(owner: ClassContext, field: Field): Code {
  const [name, ...aliases] = field.paramNames.map(({ text }) => quote(text));
  const { initializer, signature } = field.syntax;
  const locals = owner.locals();
  const [value, subject] = [locals.fresh("value"), locals.fresh("subject")];
  return object([
    js`name: ${name}`,
    aliases.length > 0 && js`aliases: [${list(aliases)}]`,
    isRequired(field) && "required: true",
    initializer && initializer.operator !== "=" && js`operator: ${quote(initializer.operator)}`,
    signature && js`signature: [${list(signature.entries.map(describeEntry))}]`,
    hasChecks(field) && js`check: (${value}, ${subject}) => ${checked(owner, field, value, subject)}`,
  ]);
}

/** The test for keys that subclasses ask. It is code and not data so that the engine can inline it. */
function keyFilter(owner: ClassContext, claims: Claim[]): Code {
  const { superArgs } = owner.model;
  const names = claimedNames(claims);
  if (takesRest(claims)) return "takes: () => true";
  if (names.length === 0) return superArgs && "takes: () => false";

  const key = owner.locals().fresh("key");
  const above = owner.isDerived && !superArgs && `${owner.record}.above.takes(${key})`;
  return js`takes: (${key}) => ${join([...names.map((name) => `${key} === ${quote(name)}`), above], " || ")}`;
}
