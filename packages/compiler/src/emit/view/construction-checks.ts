// Makes a type error of a class that can be defined, but throws whenever it is constructed or a member is used.
import { hasNewArgs } from "../../analyze/call.ts";
import type { Field } from "../../analyze/model.ts";
import type { MemberSyntax } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import { echo, join, quote, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "../types/context.ts";
import { valueType } from "../types/fields.ts";
import { anyArguments, hasWrittenResult } from "../types/new-args.ts";
import { declareStatic, generic, union, withAnyTypeArguments } from "../types/syntax.ts";
import { overlap } from "./agreement.ts";
import { refuse } from "./definition-checks.ts";
import { ownFacts, roleFacts } from "./facts.ts";

/** For the check of a subclass that inherits the class's `NEWARGS`. */
export function suppliesMember(owner: TypedClass): Code {
  const { supplied } = owner.plan.signature;
  return (
    hasNewArgs(owner.model) &&
    unchecked(declareStatic(owner, "~supplies", `() => ${supplied ? union(supplied) : "string"}`))
  );
}

/** The subclasses of an abstract class may fill in what its `NEWARGS` leaves out. */
function suppliedCheck(owner: TypedClass, place: Range, supplied: Code): Code {
  const { model, plan, heritage } = owner;
  if (model.isAbstract) return undefined;
  const parent = plan.signature.named.inherited?.fromParent ? heritage.parent!.erased : "unknown";
  const own = join([...ownFacts(owner, "needs"), "never"], " | ");
  return refuse(owner, place, "NotSupplied", echo(anyArguments(owner)), own, parent, roleFacts(owner), supplied);
}

/** An inherited `NEWARGS` must give what the class and its roles require. */
export function inheritedNewArgsCheck(owner: TypedClass): Code {
  const { model, plan, heritage, file } = owner;
  const { parameters } = plan.signature;
  if (parameters.kind !== "inherited" || !parameters.mayRelay) return undefined;
  const supplied = generic(file.type("SuppliedBy"), heritage.parent!.erased);
  return suppliedCheck(owner, model.syntax.name ?? model.syntax.keyword, supplied);
}

/** A body with no written result needs neither check, since it is given the type of the named arguments. */
export function newArgsChecks(owner: TypedClass, member: MemberSyntax): Code[] {
  const { call } = owner.model;
  const { supplied } = owner.plan.signature;
  if (member !== call.syntax || (call.kind === "body" && !hasWrittenResult(owner, call.syntax))) return [];
  const result = `ReturnType<typeof ${owner.typeName}.NEWARGS>`;
  return [
    supplied && suppliedCheck(owner, member, union(supplied)),
    call.kind === "body" && owner.typeName && overlap(member, result, generic("Partial", anyArguments(owner))),
  ];
}

/** A field that only its clearer can empty passes, as one that is written `x!` does. */
export function delegateCheck(owner: TypedClass, field: Field): Code {
  const { delegated } = owner.planOf(field);
  const [member] = [...delegated].find(([, { operation }]) => !operation || operation.needsValue) ?? [];
  if (!member) return undefined;
  const type = field.syntax.isOptional ? "undefined" : withAnyTypeArguments(owner, valueType(owner, field));
  return refuse(owner, member.syntax, "EmptyDelegate", echo(type), quote(field.name.text));
}
