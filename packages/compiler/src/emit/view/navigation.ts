// Code that exists only so that an editor can rename and complete. It is never run, and never checked.
//
// TypeScript renames only text that is the same on both sides of the mapping, which `x` and `#x` are not. So every
// mention of a field is repeated here as a mention of one ordinary symbol: its reader or argument, or else a variable.
import { isGuarded } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Block, Name } from "../../parse/syntax.ts";
import { isVariableName } from "../../text/identifiers.ts";
import type { Range } from "../../text/range.ts";
import { block, js, link, quote, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { storageName } from "../fields/storage.ts";
import { prependStatement } from "../references/instance.ts";
import type { TypedClass } from "../types/context.ts";
import { anySelfType, generic, selfType } from "../types/syntax.ts";
import { memberLinks, mentionAll, positionsOf } from "./member-links.ts";

/** Keeps the output's size linear in the input's. */
const MOST_OFFERED = 64;

function isSamePlace(a: Range, b: Range): boolean {
  return a.start === b.start;
}

/** The type that ties each reader to the argument that has its name from the same word. */
export function linkedNames(owner: TypedClass): Code {
  if (owner.heritage.isMixin || owner.model.call.syntax?.kind === "positions") return undefined;
  const names = owner.model.fields.flatMap((field) => {
    const [name] = field.paramNames;
    const members = [
      ...(field.isPublic && !field.visibility ? [field.name] : []),
      ...field.accessors.map(({ key }) => key).filter(({ kind }) => kind === "public"),
    ];
    return name && members.some((key) => isSamePlace(key, name)) ? [quote(name.text)] : [];
  });
  return names.length > 0 && generic(owner.file.type("SameNames"), selfType(owner, true), names.join(" | "));
}

/** The words that mention each field, without any object or `#`. */
function mentionsOfFields({ plan }: TypedClass): Map<object, Range[]> {
  const mentions = new Map<object, Range[]>();
  for (const { field, node, spelling } of plan.uses) {
    const { start, end } = "property" in node ? ranged(node.property) : node;
    if (!mentions.has(field)) mentions.set(field, []);
    mentions.get(field)!.push({ start: spelling === "private" ? start + 1 : start, end });
  }
  return mentions;
}

export function renameLinks(owner: TypedClass): Code {
  const { fields } = owner.model;
  const mentions = mentionsOfFields(owner);
  const argumentsType = (): Code => generic(owner.file.type("FirstArgument"), selfType(owner, true));

  const ofFields = fields.map((field) => {
    const hasOwnName = (name: Name): boolean => isSamePlace(name, field.name);
    const positions = field.paramNames.some(hasOwnName)
      ? positionsOf(owner).filter(({ text }) => text === field.name.text)
      : [];
    const places = [field.name, ...(mentions.get(field) ?? []), ...positions];
    if (field.isPublic || field.accessors.some(({ key }) => key.kind === "public" && hasOwnName(key))) {
      return mentionAll(anySelfType(owner, field.isCommon), places);
    }
    const isArgument = field.paramNames.some(hasOwnName) && !owner.model.call.syntax;
    if (isArgument) return mentionAll(argumentsType(), places);
    // Naming its storage would count as a use, so only a field that a method reads or writes gets its type, for a hover.
    if (!field.isLazy && !isGuarded(field)) return mentionAll(js`{ ${link(field.name)}: unknown }`, places);
    const holder = js`{ ${link(field.name)}: typeof self.${storageName(field)} }`;
    return js`(self: ${anySelfType(owner, field.isCommon)}) => ${mentionAll(holder, places)}`;
  });
  const ofEntries = owner.plan.claims.flatMap(({ signature }) =>
    (signature?.entries ?? [])
      .filter(({ name, local }) => name === local)
      .map((entry) => mentionAll(argumentsType(), [entry.name, ...(owner.model.entryUses.get(entry) ?? [])])),
  );
  const all = [...ofFields, ...ofEntries, ...memberLinks(owner)].filter(Boolean);
  return all.length > 0 && unchecked(js`static ${block(all)}`);
}

/** Declares the fields as variables at the top of each body, so that their bare names are offered there. */
export function offerBareNames(owner: TypedClass): void {
  const { file, model } = owner;
  const localNames = new Set(model.localFields.flatMap(({ fields }) => fields.map(({ name }) => name.text)));
  const offer = (body: Block, range: Range, isStatic: boolean): void => {
    // A name that the member mentions at all may be one of its own variables, or mean something outside.
    const words = file.wordsIn(range);
    const isFree = ({ name: { text } }: Field): boolean =>
      isVariableName(text) &&
      text !== owner.self &&
      !(words.has(text) && (file.model.boundNames.has(text) || localNames.has(text) || model.outerNames.has(text)));
    const offered = model.fields
      .filter((field) => (field.isCommon || !isStatic) && isFree(field))
      .slice(0, MOST_OFFERED);
    const declarations = offered.map(
      ({ name, syntax: { type } }) => `${name.text}: ${type ? file.source.slice(type.start, type.end) : "any"}`,
    );
    if (offered.length > 0) prependStatement(file, body, unchecked(`let ${declarations.join(", ")};`));
  };

  for (const member of model.syntax.ordinaryMembers) {
    if (member.type === "ClassMethod" || member.type === "ClassPrivateMethod") {
      offer(ranged(member.body), member, !!member.static);
    }
  }
  for (const member of model.syntax.members) {
    if (member.kind === "method" && member.body) offer(member.body, member, member.isCommon);
    if (member.kind === "hook") offer(member.body, member, member.name.text.endsWith("ARGS"));
  }
}
