// How a class's spec lists its named arguments.
import { hasChecks, isRequired } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import { join, js, list, object, quote, tallArray } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { checked } from "../fields/checks.ts";
import { claimedNames, hasAliases, isEntryRequired, takesRest } from "./claims.ts";
import type { Claim } from "./claims.ts";
import type { ClassContext } from "./context.ts";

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
