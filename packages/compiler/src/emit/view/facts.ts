// What a class tells the type checker about itself, for the checks of its descendants. The runtime's types/facts.ts
// says what each kind of fact means.
import { hasNewArgs } from "../../analyze/call.ts";
import { isNewlyTrusted, offeredAccessor, propertiesOf, requiresValue } from "../../analyze/members.ts";
import { waits } from "../../analyze/model.ts";
import { keyOf, labelOf, sided } from "../../analyze/methods.ts";
import { isModifier } from "../../analyze/model.ts";
import type { ClassModel, MemberKey, Method } from "../../analyze/model.ts";
import type { OrdinaryMember } from "../../parse/syntax.ts";
import { echo, join, js, list, quote, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "../types/context.ts";
import { declareStatic, generic, union } from "../types/syntax.ts";

interface Member {
  key: MemberKey;
  isCommon: boolean;
}

/** None for a private member, or one whose key only running the code would tell. */
export function factName({ key, isCommon }: Member): string[] {
  const isKnown = key.kind === "computed" ? /^Symbol\.\w+$/.test(key.text) : key.kind !== "private";
  return isKnown ? [sided(labelOf(key), isCommon)] : [];
}

function ordinaryName({ file }: TypedClass, member: OrdinaryMember): string[] {
  return "key" in member ? factName({ key: keyOf(member, file.source), isCommon: !!member.static }) : [];
}

function methodsWhere({ methods }: ClassModel, test: (method: Method) => boolean): Member[] {
  return methods.filter(test).map(({ key, syntax }) => ({ key, isCommon: syntax.isCommon }));
}

/** The methods and accessors that it defines. */
export function definedNames(owner: TypedClass): string[] {
  const { model } = owner;
  const generated = model.fields.flatMap(({ accessors, delegated, isCommon }) =>
    [...accessors, ...delegated].map(({ key }) => ({ key, isCommon })),
  );
  return [
    ...[...generated, ...methodsWhere(model, ({ form }) => form === "plain" || form === "variant")].flatMap(factName),
    ...model.syntax.ordinaryMembers
      .filter(
        (member) =>
          member.type === "ClassAccessorProperty" || (member.type === "ClassMethod" && member.kind !== "constructor"),
      )
      .flatMap((member) => ordinaryName(owner, member)),
  ];
}

/** Static ones are left out, since they are where a static method would be. */
export function propertyNames(owner: TypedClass): string[] {
  const { syntax, fields } = owner.model;
  return [
    ...syntax.ordinaryMembers
      .filter((member) => member.type === "ClassProperty" && !member.static && !member.declare && !member.abstract)
      .flatMap((member) => ordinaryName(owner, member)),
    ...fields.filter(({ isPublic, isCommon }) => isPublic && !isCommon).map(({ name }) => name.text),
  ];
}

/** The names by which it takes part in a conflict of roles. */
export function memberNames(owner: TypedClass): string[] {
  return [...definedNames(owner), ...propertiesOf(owner.model).map(({ key, isCommon }) => sided(key, isCommon))];
}

export function wrappedNames({ model }: TypedClass): string[] {
  return methodsWhere(model, (method) => isModifier(method) && method.key.kind !== "computed").flatMap(factName);
}

export function offeredMembers({ model }: TypedClass): Member[] {
  const ofFields = model.fields.flatMap((field) => {
    const offered = offeredAccessor(field);
    return offered ? [{ key: offered.key, isCommon: field.isCommon }] : [];
  });
  return [...methodsWhere(model, isNewlyTrusted), ...ofFields];
}

function dataObstacle({ model, plan }: TypedClass): string | undefined {
  if (hasNewArgs(model) || model.parentArguments.kind === "list") return "NEWARGS or SUPERARGS";
  if (model.defaults.some(({ isFixed }) => isFixed)) return "a :fixed default";
  if (plan.claims.some(({ signature }) => signature?.entries.length || signature?.rest)) return "a signature";
  if (waits(model)) return "an async ADJUST";
  return plan.claims.some(({ field }) => field) && !model.isData ? "a :param and no :data" : undefined;
}

export function ownFacts(owner: TypedClass, only?: string): Code[] {
  const { model } = owner;
  const { isRole, name } = model.syntax;
  const { properties, publicFields } = owner.plan.registration;
  const obstacle = dataObstacle(owner);
  const facts: Record<string, string[]> = {
    param: model.fields.flatMap(({ paramNames }) => paramNames.map(({ text }) => text)),
    needs: owner.plan.signature.named.enforced,
    member: isRole ? memberNames(owner) : [],
    property: propertyNames(owner),
    requires: methodsWhere(model, (method) => method.form === "abstract" && !requiresValue(method)).flatMap(factName),
    "requires value": methodsWhere(model, requiresValue).flatMap(factName),
    holds: [...properties.filter(({ isCommon }) => !isCommon).map(({ key }) => key), ...publicFields],
    wraps: isRole ? wrappedNames(owner) : [],
    trusts: isRole ? model.trusts.map(({ text }) => `#${text}`) : [],
    overrides: methodsWhere(model, ({ overrides, key }) => isRole && overrides && key.kind !== "computed").flatMap(
      factName,
    ),
    offers: offeredMembers(owner).flatMap(factName),
    data: model.isData ? [""] : [],
    schema: model.isSchema ? [""] : [],
    unchecked:
      model.isData && !model.isSchema && model.fields.some(({ paramNames }) => paramNames.length > 0) ? [""] : [],
    obstacle: obstacle ? [obstacle] : [],
  };
  const title = quote(name?.text ?? "a class");
  return Object.entries(facts).map(
    ([kind, names]) =>
      names.length > 0 &&
      (only ?? kind) === kind &&
      generic(owner.file.type("Facts"), quote(kind), union(names), title),
  );
}

export function parentFacts({ file, model, heritage: { parent } }: TypedClass): Code {
  if (!parent) return "never";
  const facts = generic(file.type("FactsOf"), parent.erased);
  return model.parentArguments.kind === "list" ? generic(file.type("WithoutParams"), facts) : facts;
}

export function roleFacts({ file, heritage: { roles } }: TypedClass): Code {
  const each = roles.map(({ erased }) => generic(file.type("FactsOf"), erased));
  return each.length > 0 ? join(each, " | ") : "never";
}

export function inheritedFacts(owner: TypedClass): Code {
  return js`${parentFacts(owner)} | ${roleFacts(owner)}`;
}

export function hasAncestors({ heritage }: TypedClass): boolean {
  return !!heritage.parent || heritage.roles.length > 0;
}

/** The runtime's `AncestorsFirst` says what this is for. Only a look-up that is spelled out here costs no depth. */
export function ancestorsMember({ file, heritage: { parent, roles } }: TypedClass): Code {
  const types = [...(parent ? [parent] : []), ...roles].flatMap(({ erased }) => [
    js`(${erased} & { "~ancestors": true })["~ancestors"]`,
    generic(file.type("ArgumentsOf"), erased),
    generic(file.type("FactsOf"), erased),
  ]);
  return types.length > 0 && echo(js`declare static "~ancestors": ${file.type("AfterResolving")}<[${list(types)}]>;`);
}

export function factsMember(owner: TypedClass): Code {
  const { file, model } = owner;
  const form = model.syntax.isRole ? "role" : model.isAbstract ? "abstract" : "class";
  const defined = model.syntax.isRole ? memberNames(owner) : definedNames(owner);
  const inherited =
    model.call.kind === "parameters" && model.roles.length > 0
      ? js`${parentFacts(owner)} | ${generic(file.type("WithoutParams"), roleFacts(owner))}`
      : inheritedFacts(owner);
  const passed = hasAncestors(owner) && generic(file.type("Passed"), inherited, union(defined), quote(form));
  const facts = [...ownFacts(owner), passed];
  return facts.some(Boolean) && unchecked(declareStatic(owner, "~facts", js`() => [${join(facts, " | ")}]`));
}
