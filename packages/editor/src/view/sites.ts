// The places in a file where a word is one of Corinna's, or is chosen from a list that the checker does not know.
import { ATTRIBUTES } from "@corinna/compiler";
import type { Attribute, ClassSyntax, FieldSyntax, FileSyntax, MemberSyntax, Options, Range } from "@corinna/compiler";
import { membersOf, namesOf } from "../stand-in/ranges.ts";
import { entriesOf, positionsIn, returnedKeysIn } from "./argument-names.ts";
import { attributeWords, choiceWords, FIELD, kindWords, MEMBER_KEYWORDS, operationWords, ROLE } from "./vocabulary.ts";
import type { Word } from "./vocabulary.ts";

export interface Site extends Range {
  kind:
    | "keyword"
    | "attribute"
    /** A word of ours in an attribute's parentheses, as in `:via(Array)`. */
    | "choice"
    /** A member of a field's value. */
    | "delegate"
    /** An argument: in `default`, in the list of `NEWARGS`, or as a key of what its body returns. */
    | "default"
    | "position"
    | "returned"
    /** A method's name, which may be that of one to wrap or replace. */
    | "method"
    /** The first word of an item in a class's list, which may become `field`. */
    | "item"
    /** A name after `trust`. */
    | "trusted";
  /** The words of ours that can stand here. */
  words: () => readonly Word[];
  owner?: ClassSyntax;
  field?: FieldSyntax;
}

const keywords = (): Word[] => [...MEMBER_KEYWORDS, ROLE];
const trusted = (): Word[] => attributeWords().filter(({ name }) => name === "trusted");
const none = (): Word[] => [];

export function sitesOf(syntax: FileSyntax, options: Options): Site[] {
  return [
    ...syntax.classes.flatMap((owner) => [
      ...at(owner.isRole ? [owner.keyword] : [], { kind: "keyword", words: keywords }),
      ...attributeSites(syntax, owner.attributes, owner.isRole ? "role" : "class", owner),
      ...at(itemStartsIn(owner), { kind: "item", words: () => [FIELD] }),
      ...at(positionsIn(owner), { kind: "position", words: none, owner }),
      ...at(returnedKeysIn(owner), { kind: "returned", words: none, owner }),
      ...membersOf(owner).flatMap((member) => memberSites(syntax, owner, member, options)),
    ]),
    ...at(
      [...syntax.localFields.values()].map(({ keyword }) => keyword),
      { kind: "keyword", words: keywords },
    ),
  ];
}

/** The places in heads where the user makes up a name, so that nothing is to be offered. */
export function newNamesOf({ classes, localFields }: FileSyntax): Range[] {
  const ofMember = (member: MemberSyntax): Range[] => [
    ...(member.kind === "field" ? member.names : []),
    ...entriesOf(member).flatMap(({ name, local }) => [name, local]),
    ...("signature" in member && member.signature?.rest ? [member.signature.rest.local] : []),
    ...("attributes" in member ? member.attributes : []).flatMap(({ names, delegations }) => [
      ...names,
      ...delegations.flatMap(({ local }) => (local.computed ? [] : local)),
    ]),
  ];
  return [
    ...classes.flatMap((owner) => membersOf(owner).flatMap(ofMember)),
    ...[...localFields.values()].flatMap(({ names }) => names),
  ];
}

function itemStartsIn({ classParameters }: ClassSyntax): Range[] {
  return (classParameters?.items ?? []).flatMap(({ field, node, start }) => {
    const name = node.type === "AssignmentPattern" ? node.left : node;
    return !field && name.type === "Identifier" ? [{ start, end: start + name.name.length }] : [];
  });
}

function at(ranges: Range[], site: Omit<Site, keyof Range>): Site[] {
  return ranges.map(({ start, end }) => ({ start, end, ...site }));
}

function attributeSites({ tokens }: FileSyntax, attributes: Attribute[], place: string, owner: ClassSyntax): Site[] {
  const refused = owner.classParameters ? ["param"] : ["super"];
  const isItem = attributes.some(({ start }) => start < (owner.classParameters?.end ?? 0));
  const words = (): Word[] =>
    attributeWords(place).filter(({ name }) => !refused.includes(name) && !(isItem && name === "lazy"));
  return attributes.flatMap(({ name, inside }) => {
    const sites = at([name], { kind: "attribute", words });
    const rule = ATTRIBUTES.get(name.text);
    if (!inside || rule?.takes !== "names") return sites;
    // By the tokens, since the tree leaves out a word that is wrong so far.
    for (let index = tokens.indexAt(inside.start); tokens.start(index) < inside.end; index++) {
      if (tokens.kind(index) !== "word") continue;
      const range = [tokens.range(index)];
      if (rule.words) sites.push(...at(range, { kind: "choice", words: () => choiceWords(name.text) }));
      else if (tokens.is(index - 1, ":")) sites.push(...at(range, { kind: "attribute", words: trusted }));
    }
    return sites;
  });
}

function memberSites(syntax: FileSyntax, owner: ClassSyntax, member: MemberSyntax, options: Options): Site[] {
  const sites = at(keywordsOf(syntax, member), { kind: "keyword", words: keywords });
  switch (member.kind) {
    case "field":
      return [...sites, ...fieldSites(syntax, owner, member, options)];
    case "method":
      return [
        ...sites,
        ...at([member.key], { kind: "method", words: none, owner }),
        ...attributeSites(syntax, member.attributes, "method", owner),
      ];
    case "default":
      return [
        ...sites,
        ...at([member.name], { kind: "default", words: none, owner }),
        ...attributeSites(syntax, member.attributes, "default", owner),
      ];
    case "trust":
      return [...sites, ...at(member.names, { kind: "trusted", words: none, owner })];
    default:
      return sites;
  }
}

function fieldSites(syntax: FileSyntax, owner: ClassSyntax, field: FieldSyntax, options: Options): Site[] {
  const viaAttribute = field.attributes.find(({ name }) => name.text === "via");
  const via = viaAttribute?.names[0];
  const remotes = field.attributes
    .filter(({ name }) => ATTRIBUTES.get(name.text)?.takes === "delegations")
    .flatMap((attribute) => [...attribute.delegations.map(({ remote }) => remote), ...gapIn(syntax, attribute)]);
  return [
    ...attributeSites(syntax, field.attributes, field.isCommon ? "common" : "field", owner),
    ...at(via ? [via] : gapIn(syntax, viaAttribute), { kind: "choice", words: () => kindWords(options) }),
    ...at(remotes, { kind: "delegate", words: () => (via ? operationWords(via.text, options) : []), field }),
  ];
}

/** The end of a list, if another item can be typed there. */
function gapIn({ source }: FileSyntax, attribute: Attribute | undefined): Range[] {
  const { start, end } = attribute?.inside ?? {};
  return end !== undefined && /(?:^|,)\s*$/.test(source.slice(start, end)) ? [{ start: end, end }] : [];
}

/** The words of ours before a member's name, as in `common multi method`. */
function keywordsOf({ tokens }: FileSyntax, member: MemberSyntax): Range[] {
  const isHook = member.kind !== "default" && "name" in member;
  if (isHook) return [member.name];
  const [name] = namesOf(member);
  const found: Range[] = [];
  for (
    let index = tokens.indexAt(member.start);
    name && tokens.end(index) <= name.start && index < tokens.count;
    index++
  ) {
    if (MEMBER_KEYWORDS.some((word) => tokens.is(index, word.name))) found.push(tokens.range(index));
  }
  return found;
}
