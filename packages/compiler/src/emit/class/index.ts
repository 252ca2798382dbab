import { fieldsInList } from "../../analyze/class-parameters.ts";
import type { MemberSyntax } from "../../parse/syntax.ts";
import { lines } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { emitConstructor, guardOwnConstructor } from "../construction/constructor.ts";
import { adjustmentFields } from "../construction/adjust.ts";
import { emitForwarding, emitNewArgs, emitPositions } from "../construction/new-args.ts";
import { earlyMembers, emitField } from "../fields/declaration.ts";
import { editInitializer } from "../fields/initializer.ts";
import { localFieldMembers } from "../fields/local.ts";
import { detachedBodies } from "../methods/bodies.ts";
import { emitMethod } from "../methods/method.ts";
import { signatureCheckers } from "../methods/named.ts";
import { schemaPart } from "../schema/part.ts";
import { typeTableMembers } from "../schema/types.ts";
import type { ClassContext } from "./context.ts";
import { emitHead } from "./head.ts";
import { emitDefault, emitHook } from "./hooks.ts";
import { layOutBody } from "./layout.ts";
import { layOutListBody } from "./list-layout.ts";
import { emitRegistration, setAlias } from "./registration.ts";

export function emitClass(owner: ClassContext): void {
  const members = emitMembers(owner);
  const constructor = owner.plan.construction && emitConstructor(owner, owner.plan.construction);
  guardOwnConstructor(owner);

  // These must exist before any initializer of the user's runs.
  const early = [
    ...detachedBodies(owner),
    ...signatureCheckers(owner),
    ...owner.model.fields.flatMap((field) => earlyMembers(owner, field)),
    ...typeTableMembers(owner),
    schemaPart(owner),
    emitRegistration(owner),
    ...localFieldMembers(owner),
    ...adjustmentFields(owner),
  ];
  const headComments = emitHead(owner);
  const [first, ...typeMembers] = owner.types?.ofClass.members() ?? [];
  const top = [...headComments, setAlias(owner), first, ...early, ...typeMembers];
  if (owner.model.call.kind === "parameters") layOutListBody(owner, top, members, constructor);
  else layOutBody(owner, lines(top), members, constructor);
}

function emitMembers(owner: ClassContext): Map<MemberSyntax, Code[]> {
  const { syntax, fields, methods } = owner.model;
  const members = new Map(
    [...fieldsInList(syntax), ...syntax.members].map((member) => [member, emitOtherMember(owner, member)]),
  );
  for (const field of fields) {
    if (field.name === field.syntax.names[0]) editInitializer(owner, field);
    members.get(field.syntax)!.push(...emitField(owner, field));
  }
  for (const method of methods) members.get(method.syntax)!.push(...emitMethod(owner, method));
  for (const [member, parts] of members) parts.push(owner.types?.ofClass.checksOf?.(member));
  return members;
}

function emitOtherMember(owner: ClassContext, member: MemberSyntax): Code[] {
  // Beside a list, ADJUST is in the constructor, and what deals with named arguments has been refused.
  const isElsewhere = member.kind !== "trust" && !(member.kind === "hook" && member.name.text === "DESTRUCT");
  if (isElsewhere && owner.model.call.kind === "parameters") return [];
  switch (member.kind) {
    case "hook":
      return member.name.text === "NEWARGS" ? emitNewArgs(owner, member) : [emitHook(owner, member)];
    case "positions":
      return emitPositions(owner, member);
    case "forwarding":
      return [emitForwarding(owner, member)];
    case "default":
      return [emitDefault(owner, member)];
    case "trust":
      return [`/* trusts ${member.names.map(({ text }) => `#${text}`).join(", ")} */`];
    default:
      return [];
  }
}
