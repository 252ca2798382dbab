// The places in a file where a word is one of Corinna's, or is chosen from a list that the checker does not know.
import { ATTRIBUTES } from "@corinna/compiler";
import type { Attribute, ClassSyntax, FieldSyntax, FileSyntax, MemberSyntax, Options, Range } from "@corinna/compiler";
import { namesOf } from "../stand-in/ranges.ts";
import { attributeWords, kindWords, MEMBER_KEYWORDS, operationWords, ROLE } from "./vocabulary.ts";
import type { Word } from "./vocabulary.ts";

export interface Site extends Range {
  /** `delegate` is a member of a field's value, `argument` one that `default` names, and `wrapped` a modifier's method. */
  kind: "keyword" | "attribute" | "kind" | "delegate" | "argument" | "wrapped";
  /** The words of ours that can stand here. */
  words: () => readonly Word[];
  owner?: ClassSyntax;
  field?: FieldSyntax;
}

const keywords = (): Word[] => [...MEMBER_KEYWORDS, ROLE];
const none = (): Word[] => [];

export function sitesOf(syntax: FileSyntax, options: Options): Site[] {
  const sites: Site[] = [];
  const add = ({ start, end }: Range, site: Omit<Site, keyof Range>): number => sites.push({ start, end, ...site });
  const addAttributes = (attributes: Attribute[], place: string): void => {
    for (const { name, trusted } of attributes) {
      add(name, { kind: "attribute", words: () => attributeWords(place) });
      if (trusted)
        add(
          { start: trusted.end - "trusted".length, end: trusted.end },
          { kind: "attribute", words: () => attributeWords().filter((word) => word.name === "trusted") },
        );
    }
  };

  for (const owner of syntax.classes) {
    if (owner.isRole) add(owner.keyword, { kind: "keyword", words: keywords });
    addAttributes(owner.attributes, owner.isRole ? "role" : "class");
    for (const member of owner.members) {
      for (const range of keywordsOf(syntax, member)) add(range, { kind: "keyword", words: keywords });
      if ("attributes" in member)
        addAttributes(member.attributes, member.kind === "field" && member.isCommon ? "common" : member.kind);
      if (member.kind === "default") add(member.name, { kind: "argument", words: none, owner });
      if (
        member.kind === "method" &&
        member.attributes.some(({ name }) => /^(?:before|after|around|override)$/.test(name.text))
      ) {
        add(member.key, { kind: "wrapped", words: none, owner });
      }
      if (member.kind !== "field") continue;
      const viaAttribute = member.attributes.find(({ name }) => name.text === "via");
      const via = viaAttribute?.names[0];
      for (const range of via ? [via] : gapIn(syntax, viaAttribute))
        add(range, { kind: "kind", words: () => kindWords(options) });
      for (const attribute of member.attributes.filter(
        ({ name }) => ATTRIBUTES.get(name.text)?.takes === "delegations",
      )) {
        for (const range of [...attribute.delegations.map(({ remote }) => remote), ...gapIn(syntax, attribute)]) {
          add(range, { kind: "delegate", words: () => (via ? operationWords(via.text, options) : []), field: member });
        }
      }
    }
  }
  for (const { keyword } of syntax.localFields.values()) add(keyword, { kind: "keyword", words: keywords });
  return sites;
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
