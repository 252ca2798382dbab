// Makes a type error of each error that the runtime would throw when the class is defined.
import { labelOf } from "../../analyze/methods.ts";
import type { Method } from "../../analyze/model.ts";
import type { MemberSyntax } from "../../parse/syntax.ts";
import { contains } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { at, join, js, list, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "../types/context.ts";
import { baseStaticsType, baseType } from "../types/heritage.ts";
import { anySelfType, generic, union } from "../types/syntax.ts";
import * as facts from "./facts.ts";
import { positionsOf } from "./member-links.ts";

/** `check` is a type of the runtime's that gives the error's message, or `never`. */
export function refuse({ file }: TypedClass, place: Range, check: string, ...args: Code[]): Code {
  const problem = generic(file.type("Definite"), generic(file.type(check), ...args));
  return at(place, js`null! as ${generic(file.type("Refuse"), problem)};`);
}

function bothSides(owner: TypedClass): Code[] {
  return [anySelfType(owner), anySelfType(owner, true)];
}

function erasedRoles({ heritage }: TypedClass): Code {
  return js`[${list(heritage.roles.map(({ erased }) => erased))}]`;
}

function namesTakenByRoles(owner: TypedClass): Code {
  return generic(owner.file.type("NameIn"), generic(owner.file.type("Inherited"), "unknown", erasedRoles(owner)));
}

/** The checks whose errors belong to the class as a whole. */
export function hierarchyChecks(owner: TypedClass): Code[] {
  const { model, heritage } = owner;
  if (!facts.hasAncestors(owner)) return [];
  const check = (name: string, ...args: Code[]): Code =>
    refuse(owner, model.syntax.name ?? model.syntax.keyword, name, ...args);
  const [parent, roles, all] = [facts.parentFacts(owner), facts.roleFacts(owner), facts.inheritedFacts(owner)];
  const isData = check("NotData", join([...facts.ownFacts(owner), all], " | "));
  if (model.syntax.isRole) return [isData, ...roleChecks(owner)];

  const parentClass = heritage.parent?.erased ?? "unknown";
  const { kind } = model.parentArguments;
  const members = [facts.propertyNames, facts.definedNames, facts.wrappedNames].map((find) => union(find(owner)));
  return [
    isData,
    ...roleChecks(owner),
    check(
      "PropertyForMethod",
      join([...facts.ownFacts(owner, "holds"), all], " | "),
      parentClass,
      ...members,
      String(model.isAbstract),
    ),
    (kind === "named" || kind === "relay") &&
      check("ParentNeedsArguments", parentClass, kind === "relay" ? namesTakenByRoles(owner) : "string"),
    ...(model.roles.length === 0
      ? []
      : [
          model.call.kind === "parameters"
            ? check("RolesNeedArguments", generic(owner.file.type("Inherited"), "unknown", erasedRoles(owner)))
            : check("DuplicateParams", parent, roles),
          model.call.kind === "parameters" && check("RoleWaits", erasedRoles(owner)),
          model.call.kind === "parameters" && !model.isData && check("RoleIsData", roles),
          check("RoleConflict", all, union(facts.memberNames(owner))),
          check("NothingToOverride", all, parentClass),
          check("NothingToWrap", roles, ...bothSides(owner)),
          check("NotTrusted", roles, ...bothSides(owner), "never"),
          check("TrustedClashes", parent, roles),
        ]),
  ];
}

/** Each argument of `:does` must be a role, and another one than those before it. */
function roleChecks(owner: TypedClass): Code[] {
  const { roles } = owner.model;
  const callees = roles.map(
    (role) => role.type === "CallExpression" && role.callee.type === "Identifier" && role.callee.name,
  );
  return roles.flatMap((role, index) => {
    const { erased } = owner.heritage.roles[index]!;
    const callee = callees[index];
    const isRepeated = callee && callees.indexOf(callee) < index && !owner.model.syntax.isRole;
    return [
      refuse(owner, role, "NotARole", erased),
      isRepeated && refuse(owner, role, "CalledTwice", erased, quote(callee), union(facts.memberNames(owner))),
    ];
  });
}

/** The checks of one member against what the class inherits. A role leaves most of them to its consumer. */
export function memberChecks(owner: TypedClass, member: MemberSyntax): Code[] {
  const { fields, methods, syntax } = owner.model;
  if (member.kind === "trust") {
    const names = syntax.isRole ? [] : member.names;
    return names.map((name) => refuse(owner, name, "NotTrusted", "never", ...bothSides(owner), quote(`#${name.text}`)));
  }
  const overrides = methods.map((method) => method.syntax === member && overrideCheck(owner, method));
  if (!facts.hasAncestors(owner)) return overrides;
  if (member.kind === "positions") return positionChecks(owner);

  const check = (place: Range, name: string, argument: Code): Code =>
    refuse(owner, place, name, facts.inheritedFacts(owner), argument);
  const offered = syntax.isRole ? [] : facts.offeredMembers(owner).filter(({ key }) => contains(member, key));
  return [
    ...overrides,
    ...fields
      .flatMap((field) => (field.syntax === member ? field.paramNames : []))
      .map((name) => check(name, "DuplicateParam", quote(name.text))),
    ...offered.map((each) => check(each.key, "TrustedClash", union(facts.factName(each)))),
  ];
}

function positionChecks(owner: TypedClass): Code[] {
  const { model, plan, heritage } = owner;
  const { own, choices, takesRest } = plan.signature.named;
  if (takesRest) return [];
  const claimed = [...own, ...choices.flat(2)].map(({ name }) => name.text);
  const parent = (model.parentArguments.kind !== "list" && heritage.parent?.erased) || "unknown";
  return positionsOf(owner)
    .filter(({ text }) => !claimed.includes(text))
    .map((name) =>
      refuse(owner, name, "UnknownPosition", facts.inheritedFacts(owner), parent, erasedRoles(owner), quote(name.text)),
    );
}

function overrideCheck(owner: TypedClass, { overrides, key, form, syntax: { isCommon } }: Method): Code {
  const { model, heritage } = owner;
  // Where the keyword is written, TypeScript checks it.
  const hasKeyword = form === "plain" && owner.types!.ofClass.override;
  // The types lose the protected static members of a role.
  const isOutOfSight = isCommon && key.kind === "trusted" && model.roles.length > 0;
  if (!overrides || hasKeyword || isOutOfSight || model.syntax.isRole || key.kind === "computed") return undefined;
  const base = isCommon ? js`${heritage.parent?.type ?? "Function"} & ${baseStaticsType(owner)}` : baseType(owner);
  return at(key, js`null! as (${base})[${quote(labelOf(key))}];`);
}
