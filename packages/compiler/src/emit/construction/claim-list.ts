// A class's or method's named arguments, as the runtime's `ClaimList`.
import { hasChecks, isRequired } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import { isEntryRequired } from "../../plan/claims.ts";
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
      field ? [paramItem(owner, field)] : signature.entries.map((entry) => entryItem(entry, false)),
    ),
  );
}

/** A method's entries. The runtime applies their operators, since a pattern's default knows only `undefined`. */
export function entryList(entries: Entry[]): Code {
  return listOf(entries.map((entry) => entryItem(entry, true)));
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

function entryItem(entry: Entry, withOperator: boolean): Item {
  const operator = withOperator && entry.operator !== "=" && entry.operator;
  if (operator || !isWord(entry.name.text)) return { code: describeEntry(entry, operator) };
  return { word: `:${entry.name.text}${isEntryRequired(entry) ? "" : "?"}` };
}

function describeEntry(entry: Entry, operator?: string | false): Code {
  return object([
    js`name: ${quote(entry.name.text)}`,
    "entry: true",
    isEntryRequired(entry) && "required: true",
    operator && js`operator: ${quote(operator)}`,
  ]);
}

function paramItem(owner: ClassContext, field: Field): Item {
  const [name, ...aliases] = field.paramNames.map(({ text }) => text);
  const { initializer, signature } = field.syntax;
  if (isWord(name!) && aliases.length === 0 && !signature && !hasChecks(field)) {
    return { word: isRequired(field) ? name! : `${name}?` };
  }
  const locals = owner.locals();
  const [value, subject] = [locals.fresh("value"), locals.fresh("subject")];
  const code = object([
    js`name: ${quote(name!)}`,
    aliases.length > 0 && js`aliases: [${list(aliases.map(quote))}]`,
    isRequired(field) && "required: true",
    initializer && initializer.operator !== "=" && js`operator: ${quote(initializer.operator)}`,
    signature && js`signature: [${list(signature.entries.map((entry) => describeEntry(entry)))}]`,
    hasChecks(field) && js`check: (${value}, ${subject}) => ${checked(owner, field, value, subject)}`,
  ]);
  return { code };
}
