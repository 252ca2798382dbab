// Attributes that a class gives to all its fields. `class A :reader { field x; }` is `class A { field x :reader; }`.
import { ATTRIBUTES } from "../attributes.ts";
import type { Attribute, ClassSyntax, FieldSyntax } from "../parse/syntax.ts";
import type { ValidAttributes } from "./attributes.ts";
import { keyOf } from "./methods.ts";

interface Offer {
  /** Its range is in the class's head. */
  attribute: Attribute;
  /** A field that has one of these does not take it. */
  passesBy: string[];
}

export class ClassWideAttributes {
  readonly #offers: Offer[];
  /** The public names of the instance's written members, and whether only a setter has the name. */
  readonly #isOnlySetter = new Map<string, boolean>();

  constructor(syntax: ClassSyntax, attributes: ValidAttributes, source: string) {
    // `:public` goes first, since a field that takes it has no use for a reader.
    const written = [...attributes.all("public"), ...attributes.except("public")];
    this.#offers = written.flatMap((attribute) =>
      Object.entries(ATTRIBUTES.get(attribute.name.text)!.givesFields ?? {}).map(([text, passesBy]) => ({
        attribute: { ...attribute, name: { ...attribute.name, text } },
        passesBy,
      })),
    );
    // In a class with a list, the items are the only arguments.
    if (syntax.classParameters) this.#offers = this.#offers.filter(({ attribute }) => attribute.name.text !== "param");
    if (this.#offers.length === 0) return;

    const methods = syntax.members.flatMap((member) => (member.kind === "method" ? [member.node] : []));
    for (const member of [...syntax.ordinaryMembers, ...methods]) {
      if (!("key" in member) || member.static || ("declare" in member && member.declare)) continue;
      const { kind, text } = keyOf(member, source);
      const isSetter = "kind" in member && member.kind === "set";
      if (kind === "public") this.#isOnlySetter.set(text, isSetter && this.#isOnlySetter.get(text) !== false);
    }
  }

  /** Adds those that the field can have, and has not written itself. */
  addTo(own: ValidAttributes, field: FieldSyntax): void {
    if (field.isCommon) return;
    for (const { attribute, passesBy } of this.#offers) {
      const { text } = attribute.name;
      if (own.all(text, ...passesBy).length === 0 && !this.#wouldClash(text, own, field)) own.add(attribute);
    }
  }

  #wouldClash(attribute: string, own: ValidAttributes, { names }: FieldSyntax): boolean {
    if (attribute === "public") return names.some(({ text }) => this.#isOnlySetter.has(text));
    if (attribute !== "reader") return false;
    return (own.get("name")?.names ?? names).some(({ text }) => this.#isOnlySetter.get(text) === false);
  }
}
