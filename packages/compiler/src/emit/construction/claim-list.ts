// A class's or method's named arguments, as the runtime's `ClaimList`.
import { hasChecks, isEnforced, isEntryRequired } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { js, list, object, quote, tallArray } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { checked } from "../fields/checks.ts";

/** A claim that a word can say, or else an object. */
type Item = { word: string } | { code: Code };

const isWord = (name: string): boolean => /^[^\s:?]+$/.test(name);

export function claimList(owner: ClassContext): Code {
  return listOf(
    owner.plan.claims.flatMap(({ field, signature }) =>
      field
        ? [paramItem(owner, field)]
        : signature.entries.map((entry) => entryItem(entry, isEnforced(owner.model, entry))),
    ),
  );
}

/** A method's entries. The runtime applies their operators, since a pattern's default knows only `undefined`. */
export function entryList(entries: Entry[]): Code {
  return listOf(
    entries.map((entry) => entryItem(entry, isEntryRequired(entry), entry.operator !== "=" && entry.operator)),
  );
}

function listOf(items: Item[]): Code {
  const groups: (string[] | { code: Code })[] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if ("code" in item) groups.push(item);
    else if (Array.isArray(last)) last.push(item.word);
    else groups.push([item.word]);
  }
  const parts = groups.map((group) => (Array.isArray(group) ? quote(group.join(" ")) : group.code));
  return groups.every(Array.isArray) ? (parts[0] ?? '""') : tallArray(parts);
}

function entryItem(entry: Entry, isRequired: boolean, operator?: string | false): Item {
  if (operator || !isWord(entry.name.text)) return { code: describeEntry(entry, isRequired, operator) };
  return { word: `:${entry.name.text}${isRequired ? "" : "?"}` };
}

function describeEntry(entry: Entry, isRequired: boolean, operator?: string | false): Code {
  return object([
    js`name: ${quote(entry.name.text)}`,
    "entry: true",
    isRequired && "required: true",
    operator && js`operator: ${quote(operator)}`,
  ]);
}

function paramItem(owner: ClassContext, field: Field): Item {
  const [name, ...aliases] = field.paramNames.map(({ text }) => text);
  const { initializer, signature } = field.syntax;
  if (isWord(name!) && aliases.length === 0 && !signature && !hasChecks(field)) {
    return { word: isEnforced(owner.model, field) ? name! : `${name}?` };
  }
  const locals = owner.locals();
  const [value, subject] = [locals.fresh("value"), locals.fresh("subject")];
  const code = object([
    js`name: ${quote(name!)}`,
    aliases.length > 0 && js`aliases: [${list(aliases.map(quote))}]`,
    isEnforced(owner.model, field) && "required: true",
    initializer && initializer.operator !== "=" && js`operator: ${quote(initializer.operator)}`,
    signature &&
      js`signature: [${list(signature.entries.map((entry) => describeEntry(entry, isEnforced(owner.model, entry))))}]`,
    hasChecks(field) && js`check: (${value}, ${subject}) => ${checked(owner, field, value, subject)}`,
  ]);
  return { code };
}
