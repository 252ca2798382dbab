import { NEVER_PUBLIC } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Attribute, FieldSyntax, Name } from "../parse/syntax.ts";
import { camelCase } from "../text/identifiers.ts";
import { ValidAttributes } from "./attributes.ts";
import type { ClassWideAttributes } from "./class-wide.ts";
import type { AnalysisContext } from "./context.ts";
import { analyzeDelegation } from "./delegation.ts";
import { keyNamed } from "./methods.ts";
import type { Accessor, ClassModel, Field } from "./model.ts";
import { checkReadonlyAttributes, delegatedWrites } from "./readonly.ts";

export function analyzeFields(
  syntax: FieldSyntax,
  owner: ClassModel,
  classWide: ClassWideAttributes,
  context: AnalysisContext,
): Field[] {
  const attributes = new ValidAttributes(syntax.attributes, syntax.isCommon ? "common" : "field", context);
  classWide.addTo(attributes, syntax);
  checkCombinations(syntax, attributes, context.reporter);
  const { via, delegated } = analyzeDelegation(syntax, attributes, context);

  const fields = syntax.names.map((name): Field => {
    const publicName = attributes.get("name")?.names[0] ?? name;
    const param = attributes.get("param");
    return {
      kind: "field",
      name,
      owner,
      syntax,
      isCommon: syntax.isCommon,
      paramNames: param ? namesOr(param, publicName) : [],
      accessors: attributes
        .all("reader", "writer", "predicate", "clearer")
        .flatMap((attribute) => accessorsOf(attribute, publicName)),
      coerce: attributes.get("coerce")?.expressions[0],
      isa: attributes.get("isa")?.expressions,
      // A schema class checks all that comes from outside, even into a field that is `:private` or `:lazy`.
      isChecked: attributes.get("checked") !== undefined || (owner.isSchema && !!(param ?? syntax.item)),
      where: attributes.all("where").map(({ expressions }) => expressions),
      trigger: attributes.get("trigger")?.expressions[0],
      // Editors emit even a model with errors, so a field that cannot be lazy is not.
      isLazy: attributes.get("lazy") !== undefined && !!syntax.initializer && !syntax.signature,
      isWeak: attributes.get("weak") !== undefined,
      isPublic: attributes.get("public") !== undefined,
      visibility: attributes.get("public")?.names[0]?.text as Field["visibility"],
      isReadonly: attributes.get("readonly") !== undefined,
      overrides: attributes.get("override") !== undefined,
      via,
      delegated,
    };
  });
  if (attributes.isFromClass("readonly") && delegatedWrites(fields[0]!).length > 0) {
    for (const field of fields) field.isReadonly = false;
  }
  const [decorator] = syntax.decorators;
  if (decorator && !syntax.attributes.some(({ name }) => name.text === "public") && !fields[0]!.isPublic) {
    context.reporter.report(decorator, errors.decoratorOnCorinnaMember("a private field"));
  }
  checkPublic(attributes, context);
  checkOverride(fields[0]!, attributes, context.reporter);
  checkReadonlyAttributes(fields[0]!, attributes, context.reporter);
  return fields;
}

function namesOr(attribute: Attribute, fallback: Name): Name[] {
  return attribute.inside ? attribute.names : [fallback];
}

function accessorsOf(attribute: Attribute, publicName: Name): Accessor[] {
  const kind = attribute.name.text as "reader" | "writer" | "predicate" | "clearer";
  const prefix = { reader: "", writer: "", predicate: "has", clearer: "clear" }[kind];
  const { start, end } = attribute.name;
  const fallback = prefix ? { start, end, text: camelCase(prefix, publicName.text) } : publicName;
  const accessors = namesOr(attribute, fallback).map((name): Accessor => ({
    kind: kind === "writer" && attribute.inside ? "writerMethod" : kind,
    key: keyNamed("public", name, name.text),
  }));
  return attribute.trusted
    ? [...accessors, { kind, key: keyNamed("trusted", publicName, publicName.text) }]
    : accessors;
}

function checkCombinations(syntax: FieldSyntax, attributes: ValidAttributes, reporter: Reporter): void {
  const { initializer, signature } = syntax;
  const lazy = attributes.get("lazy");
  if (syntax.item) {
    for (const attribute of attributes.all("param", "lazy"))
      reporter.report(attribute, errors.notInList(attribute.name.text));
  } else if (lazy && signature) {
    reporter.report(lazy, errors.attributesExclude('":lazy"', "a signature", "Store the arguments in fields."));
  } else if (lazy && !initializer) {
    reporter.report(lazy, errors.attributeNeeds('":lazy"', 'an initializer, as in "field x :lazy = build()"'));
  } else if (signature && !initializer) {
    reporter.report(signature, errors.attributeNeeds("A signature", 'an initializer, as in "field x (:a) = a * 2"'));
  }
  if (initializer && initializer.operator !== "=" && !attributes.get("param") && attributes.areAllValid) {
    const problem = errors.attributeNeeds(`"${initializer.operator}"`, '":param". Add that, or write "="');
    reporter.report(initializer.operatorRange, problem);
  }
}

function checkPublic(attributes: ValidAttributes, { file, reporter }: AnalysisContext): void {
  const own = attributes.get("public");
  if (!own) return;
  const [visibility] = own.names;
  if (visibility && !file.dialect.typescript) {
    const need = `TypeScript. In JavaScript, write ":public" under a comment with "@${visibility.text}"`;
    reporter.report(own, errors.attributeNeeds(`":public(${visibility.text})"`, need));
  }
  for (const attribute of attributes.all(...NEVER_PUBLIC)) {
    const { text } = attribute.name;
    const fix = ["private", "reader", "writer"].includes(text)
      ? "Any code can read and write a public field. Remove one."
      : 'Outside code uses a public field directly. Write ":reader" or ":writer" in place of ":public".';
    reporter.report(attribute, errors.attributesExclude(`":${text}"`, '":public"', fix));
  }
}

function checkOverride(
  { isPublic, accessors, delegated }: Field,
  attributes: ValidAttributes,
  reporter: Reporter,
): void {
  const override = attributes.get("override");
  if (!override || isPublic || accessors.length + delegated.length > 0 || !attributes.areAllValid) return;
  const need = 'a member that can replace a parent\'s, as ":public", ":reader" or ":handles" gives';
  reporter.report(override, errors.attributeNeeds('":override"', need));
}
