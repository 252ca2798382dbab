import { ATTRIBUTES, PERL_ATTRIBUTES } from "../attributes.ts";
import type { AttributePlace, AttributeRule } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import type { Problem } from "../diagnostics/catalogue.ts";
import { likelyMeant } from "../diagnostics/spelling.ts";
import type { Attribute } from "../parse/syntax.ts";
import type { AnalysisContext } from "./context.ts";
import { unwrap } from "./scope/usage.ts";

const LIKE_A_TYPE =
  /^(?:[A-Z]|(?:any|bigint|boolean|never|null|number|object|string|symbol|this|undefined|unknown|void)$)/;
const NEVER_A_FUNCTION = /Literal$|^(?:Array|Object|Unary|Binary)Expression$/;

/** The attributes of one head that are known, in their place and well formed. The others are reported. */
export class ValidAttributes {
  readonly #valid: Attribute[] = [];
  readonly #written: Attribute[];
  readonly #fromClass: Attribute[] = [];
  readonly #hasTypes: boolean;

  constructor(written: Attribute[], place: AttributePlace, { file, reporter }: AnalysisContext) {
    this.#written = written;
    this.#hasTypes = file.dialect.typescript || file.dialect.flow;
    for (const attribute of written) {
      const problem = this.#problemWith(attribute, place);
      if (problem) reporter.report(attribute, problem);
      else this.#valid.push(attribute);
    }
  }

  get(name: string): Attribute | undefined {
    return this.#valid.find((attribute) => attribute.name.text === name);
  }

  all(...names: string[]): Attribute[] {
    return this.#valid.filter((attribute) => names.includes(attribute.name.text));
  }

  except(name: string): Attribute[] {
    return this.#valid.filter((attribute) => attribute.name.text !== name);
  }

  /** Takes one that the class gives to all its fields. */
  add(attribute: Attribute): void {
    this.#valid.push(attribute);
    this.#fromClass.push(attribute);
  }

  isFromClass(name: string): boolean {
    return this.#fromClass.some((attribute) => attribute.name.text === name);
  }

  /** When one is wrong, complaints about what it would have supplied are only noise. */
  get areAllValid(): boolean {
    return this.#valid.length === this.#written.length + this.#fromClass.length;
  }

  #problemWith(attribute: Attribute, place: AttributePlace): Problem | undefined {
    const name = attribute.name.text;
    const rule = ATTRIBUTES.get(name);
    if (!rule || (PERL_ATTRIBUTES.has(name) && !rule.places.includes(place))) {
      return unknown(attribute, place, this.#hasTypes && this.#written[0] === attribute);
    }
    const isOnClass = place === "class" || place === "role";
    if (name === "reader" && isOnClass && attribute.names.length > 0) {
      return errors.malformedAttribute(name, ":reader, since each field has its own name");
    }
    if (name === "isa" && isOnClass) {
      const [parent] = attribute.expressions;
      return errors.isaOnClass(parent?.type === "Identifier" ? parent.name : "Parent");
    }
    if (!rule.places.includes(place)) return errors.attributeOutOfPlace(name, place, rule.places);
    if (!rule.repeats && this.get(name)) {
      return errors.repeatedAttribute(name, !!attribute.inside && !!this.get(name)!.inside && !rule.max);
    }
    return isWellFormed(attribute, rule) ? undefined : errors.malformedAttribute(name, rule.example);
  }
}

function unknown(attribute: Attribute, place: AttributePlace, isWhereTypeGoes: boolean): Problem {
  const name = attribute.name.text;
  if (name === "extends") return errors.extendsAsAttribute();
  const advice = PERL_ATTRIBUTES.get(name);
  if (advice) return errors.perlAttribute(name, advice);
  const fitting = [...ATTRIBUTES].filter(([, rule]) => rule.places.includes(place)).map(([known]) => known);
  const takesType = isWhereTypeGoes && ["field", "common", "method"].includes(place);
  const mayBeType = takesType && !attribute.inside && LIKE_A_TYPE.test(name);
  const meant = mayBeType ? fitting.find((known) => known === name.toLowerCase()) : likelyMeant(name, fitting);
  return errors.withFix(errors.unknownAttribute(name, meant, fitting, mayBeType), attribute.name, meant);
}

function isWellFormed(attribute: Attribute, rule: AttributeRule): boolean {
  const { takes, min = 0, max = Infinity, words, takesFunction } = rule;
  if (!takes) return !attribute.inside;
  if (takes === "expressions" && !attribute.inside) return false;
  if (words && !attribute.names.every(({ text }) => words.includes(text))) return false;
  const count = attribute[takes].length;
  if (attribute.isMalformed || count < min || count > max) return false;
  if (attribute.inside && count === 0 && !attribute.trusted && attribute.name.text !== "super") return false;
  if (attribute.trusted && !["reader", "writer"].includes(attribute.name.text)) return false;
  if (takesFunction && NEVER_A_FUNCTION.test(unwrap(attribute.expressions[0]!).type)) return false;
  return max === Infinity || attribute.expressions.every((argument) => argument.type !== "SpreadElement");
}
