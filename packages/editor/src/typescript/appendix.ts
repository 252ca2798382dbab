// Text after the view that is never checked. It answers what a mapper has no other way to: the outline of a class in
// the user's terms, and hover and completion for Corinna's words, which become properties of an object that has them.
import type { ClassSyntax, Options, Range } from "@corinna/compiler";
import type { ClassModel, FileModel } from "@corinna/compiler/tooling";
import { membersOf, namesOf } from "../stand-in/ranges.ts";
import { argumentWordsOf, declaredArguments } from "../view/argument-names.ts";
import { newNamesOf, sitesOf } from "../view/sites.ts";
import type { Site } from "../view/sites.ts";
import { MEMBER_KEYWORDS } from "../view/vocabulary.ts";
import type { Word } from "../view/vocabulary.ts";
import { fieldsBeingTyped } from "./bare-names.ts";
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
  constructor(model: FileModel, options: Options, offset: number) {
    const { syntax } = model;
    this.#source = syntax.source;
    this.#offset = offset;
    this.#write("\n");
    for (const owner of syntax.classes) this.#addOutline(owner);
    this.#addWords(model, options);
    // A cursor just before a bare name is also at the `this` that the view has there, which must not be renamed.
    for (const { node, spelling } of model.fieldUses) {
      if (spelling === "bare") this.muted.push({ start: node.start - 1, end: node.start, features: FEATURE.rename });
    }
    // A default after `??=` has moved away from the comma or parenthesis that follows it.
    for (const { default: given, end } of syntax.classes.flatMap((owner) => owner.classParameters?.items ?? [])) {
      if (given && given.operator !== "=") this.muted.push({ start: end, end: end + 1, features: FEATURE.completion });
    }
    for (const owner of model.classes) this.#tieArguments(owner);
    for (const name of fieldsBeingTyped(model)) this.#write(`declare let ${name}: any;\n`);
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
    const own = membersOf(owner).map((member) => ({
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

  #addWords({ syntax, classes }: FileModel, options: Options): void {
    const tables = new Map<string, string>();
    const add = (range: Range, words: readonly Word[], features: number): void => {
      const members = words
        .map(({ name, example, meaning }) => `/** ${meaning} */ ${JSON.stringify(name)}: ${JSON.stringify(example)};`)
        .join("\n");
      if (!tables.has(members)) {
        tables.set(members, `words${tables.size}`);
        // With an index signature, no comma accepts an entry in place of a new name.
        this.#write(`let ${tables.get(members)}!: {\n${members}\n[name: string]: unknown;\n};\n`);
      }
      this.#write(`${tables.get(members)}.`);
      this.#copy(range, features);
      this.#write(range.start === range.end ? " missing;\n" : ";\n");
      // The cursor is at the end of a word, which is also the start of what follows.
      if (features & FEATURE.completion)
        this.muted.push({ start: range.start, end: range.end + 1, features: FEATURE.completion });
    };

    this.#write("{\n");
    const sites = sitesOf(syntax, options);
    const starts = new Set(sites.map(({ start }) => start));
    for (const { start, end } of newNamesOf(syntax)) {
      if (!starts.has(start)) this.muted.push({ start, end: end + 1, features: FEATURE.completion });
    }
    for (const site of sites) {
      const text = this.#textOf(site);
      const words = site.kind === "position" ? ownArgumentsLike(text, classes, site) : site.words();
      if (words.length === 0 || (text && !IDENTIFIER.test(text))) continue;
      const shows =
        site.kind !== "position" && site.kind !== "item" && words.some(({ name }) => name === text)
          ? FEATURE.hover
          : FEATURE.none;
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

  /** Makes the words of a class that name a field's argument into uses of one property, so that a rename finds them. */
  #tieArguments(owner: ClassModel): void {
    const words = argumentWordsOf(owner).filter(({ method, isShorthand }) => !method && !isShorthand);
    for (const { text } of owner.fields.flatMap(({ paramNames }) => paramNames)) {
      const [first, ...others] = words.filter((word) => word.text === text);
      if (others.length === 0 || !IDENTIFIER.test(text)) continue;
      this.#write("(holder: { ");
      this.#copy(first!, FEATURE.rename);
      this.#write(": unknown }) => {");
      for (const word of others) {
        this.#write(" holder.");
        this.#copy(word, FEATURE.rename);
        this.#write(";");
      }
      this.#write(" };\n");
    }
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

/** Only one place can answer, and the view's knows the inherited arguments. So this is empty unless an own one fits. */
function ownArgumentsLike(typed: string, classes: ClassModel[], { owner }: Site): Word[] {
  const names = new Set(declaredArguments(classes.find(({ syntax }) => syntax === owner)!).map(({ text }) => text));
  const words = [...names].map((name) => ({ name, example: name, meaning: "An argument of this class." }));
  return words.some(({ name }) => name.startsWith(typed)) ? words : [];
}
