// Text after the view that is never checked. It answers what a mapper has no other way to: the outline of a class in
// the user's terms, and hover and completion for Corinna's words, which become properties of an object that has them.
import type { ClassSyntax, FileSyntax, Options, Range } from "@corinna/compiler";
import { namesOf } from "../stand-in/ranges.ts";
import { sitesOf } from "../view/sites.ts";
import { MEMBER_KEYWORDS } from "../view/vocabulary.ts";
import type { Word } from "../view/vocabulary.ts";
import { FEATURE, KIND } from "./protocol.ts";
import type { Segment } from "./protocol.ts";
import type { Muted } from "./segments.ts";

const LAYOUT = FEATURE.outline | FEATURE.folding;
const IDENTIFIER = /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export class Appendix {
  text = "";
  readonly segments: Segment[] = [];
  /** Where the view itself must not answer. */
  readonly muted: Muted[] = [];
  readonly #source: string;
  readonly #offset: number;

  /** `offset` is the length of the view. */
  constructor(syntax: FileSyntax, options: Options, offset: number) {
    this.#source = syntax.source;
    this.#offset = offset;
    this.#write("\n");
    for (const owner of syntax.classes) this.#addOutline(owner);
    this.#addWords(syntax, options);
  }

  #addOutline(owner: ClassSyntax): void {
    const { node, name, body, ordinaryMembers } = owner;
    const whole = { start: Math.min(node.start, owner.keyword.start), end: body.end };
    this.muted.push({ ...whole, features: FEATURE.outline });
    this.#write(";(");
    this.#stand("class ", whole);
    if (name) this.#copy(name, LAYOUT);
    this.#stand(" {\n", body);

    const ordinary = ordinaryMembers.flatMap((member) =>
      "key" in member ? [{ member, names: [member.key as Range], isMethod: "params" in member }] : [],
    );
    const own = owner.members.map((member) => ({
      member,
      names: namesOf(member),
      isMethod: !["field", "default", "trust"].includes(member.kind),
    }));
    for (const { member, names, isMethod } of [...ordinary, ...own].sort((a, b) => a.member.start - b.member.start)) {
      for (const each of names.filter((each) => IDENTIFIER.test(this.#textOf(each)))) {
        // An entry's range is that of its declaration, so that must start and end with text that stands for the member.
        this.#stand("public ", member);
        this.#copy(each, LAYOUT);
        this.#stand(isMethod ? "() {\n}\n" : ";\n", member);
      }
    }
    this.#stand("}", body);
    this.#write(");\n");
  }

  #addWords(syntax: FileSyntax, options: Options): void {
    const tables = new Map<string, string>();
    const add = (range: Range, words: readonly Word[], features: number): void => {
      const members = words
        .map(({ name, example, meaning }) => `/** ${meaning} */ ${JSON.stringify(name)}: ${JSON.stringify(example)};`)
        .join("\n");
      if (!tables.has(members)) {
        tables.set(members, `words${tables.size}`);
        this.#write(`let ${tables.get(members)}!: {\n${members}\n};\n`);
      }
      this.#write(`${tables.get(members)}.`);
      this.#copy(range, features);
      this.#write(range.start === range.end ? " missing;\n" : ";\n");
      // The cursor is at the end of a word, which is also the start of what follows.
      if (features & FEATURE.completion)
        this.muted.push({ start: range.start, end: range.end + 1, features: FEATURE.completion });
    };

    this.#write("{\n");
    for (const site of sitesOf(syntax, options)) {
      const [words, text] = [site.words(), this.#textOf(site)];
      if (words.length === 0 || (text && !IDENTIFIER.test(text))) continue;
      const shows = words.some(({ name }) => name === text) ? FEATURE.hover : FEATURE.none;
      add(site, words, site.kind === "keyword" ? shows : shows | FEATURE.completion);
    }
    // The start of a keyword reads as a property with neither type nor value.
    for (const member of syntax.classes.flatMap(({ ordinaryMembers }) => ordinaryMembers)) {
      const text = member.type === "ClassProperty" ? this.#textOf(member) : "";
      if (text.length > 1 && MEMBER_KEYWORDS.some(({ name }) => name.startsWith(text)))
        add(member, MEMBER_KEYWORDS, FEATURE.completion);
    }
    this.#write("}\n");
  }

  #textOf({ start, end }: Range): string {
    return this.#source.slice(start, end);
  }

  #write(text: string): void {
    this.text += text;
  }

  #copy(range: Range, features: number): void {
    this.#map(this.#textOf(range), range, KIND.verbatim, features);
  }

  #stand(text: string, range: Range): void {
    this.#map(text, range, KIND.atom, LAYOUT);
  }

  #map(text: string, { start, end }: Range, kind: number, features: number): void {
    this.segments.push([this.#offset + this.text.length, text.length, start, end - start, kind, features]);
    this.#write(text);
  }
}
