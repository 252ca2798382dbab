// The checks that a view has, and code that runs does without.
import { isOrdinary } from "../../analyze/class-parameters.ts";
import type { MemberSyntax } from "../../parse/syntax.ts";
import type { TypeScriptTypes } from "../annotations.ts";
import { at, echo, join, js, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { prependStatement } from "../references/instance.ts";
import type { TypedClass } from "../types/context.ts";
import { isInGenericScope } from "../types/mixin.ts";
import { redeclaredTypeParameters, selfType } from "../types/syntax.ts";
import { replaceThis } from "../types/this-type.ts";
import { aroundResult, fieldAgreement, modifierAgreement, overridesInPart, partialOverrides } from "./agreement.ts";
import { delegateCheck, inheritedNewArgsCheck, newArgsChecks, suppliesMember } from "./construction-checks.ts";
import { hierarchyChecks, memberChecks } from "./definition-checks.ts";
import { ancestorsMember, factsMember } from "./facts.ts";
import { adjustInConstructor, exposeWrites, guardUses, viewedDeclaration } from "./flow.ts";

export function withChecks(owner: TypedClass, types: TypeScriptTypes): TypeScriptTypes {
  const isDecidable = !isInGenericScope(owner);
  return {
    ...types,
    ofClass: {
      ...types.ofClass,
      beforeFields: () => adjustInConstructor(owner),
      neverRuns: true,
      checksOf: (member) => placeChecks(owner, member, isDecidable),
      members() {
        exposeWrites(owner);
        const [, ...others] = types.ofClass.members();
        return isDecidable && !isOrdinary(owner.model)
          ? [
              asMember(inScope(owner, [...hierarchyChecks(owner), inheritedNewArgsCheck(owner)])),
              ...others,
              factsMember(owner),
              ancestorsMember(owner),
              suppliesMember(owner),
            ]
          : [undefined, ...others, suppliesMember(owner)];
      },
    },
    ofField: (field) => ({
      ...types.ofField(field),
      declaration: (hasValue) => viewedDeclaration(owner, field, hasValue),
      memberName: types.ofClass.override && overridesInPart(field) ? unchecked : undefined,
    }),
    ofMethod: (method) => ({ ...types.ofMethod(method), result: () => isDecidable && aroundResult(owner, method) }),
  };
}

/** A member's checks start on its own line, so that a `@ts-expect-error` above it reaches them. */
function placeChecks(owner: TypedClass, member: MemberSyntax, isDecidable: boolean): Code {
  const fields = owner.model.fields.filter(({ syntax }) => syntax === member);
  const methods = owner.model.methods.filter(({ syntax }) => syntax === member);
  const checks = (): Code[] => [
    ...memberChecks(owner, member),
    ...newArgsChecks(owner, member),
    ...fields.flatMap((field) => [
      ...fieldAgreement(owner, field),
      ...partialOverrides(owner, field),
      delegateCheck(owner, field),
    ]),
    ...methods.flatMap((method) => modifierAgreement(owner, method)),
  ];
  const uses = fields.flatMap((field) => guardUses(owner, field, "_instance"));
  const statement = inScope(owner, [...uses, ...(isDecidable ? checks() : [])]);
  if (member.kind !== "method" || !member.body) return asMember(statement);
  if (statement) prependStatement(owner.file, member.body, at(member.key, statement));
  return undefined;
}

/** A statement in which the class's type parameters are in sight, wherever it stands. */
function inScope(owner: TypedClass, checks: Code[]): Code {
  const head = echo(js`${redeclaredTypeParameters(owner, undefined, ",>")}(_instance: ${selfType(owner)})`);
  return checks.some(Boolean) && js`${head} => { ${replaceThis(owner.file, join(checks, " "), "any")} };`;
}

function asMember(statement: Code): Code {
  return statement && js`static { ${statement} }`;
}
