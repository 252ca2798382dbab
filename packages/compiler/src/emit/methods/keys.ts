import type { MemberKey, Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { dot, js, named, object, propertyKey, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { typed } from "../type-only.ts";

/** A method, or a member that a field generates. */
export type Keyed = Method | { key: MemberKey };

function keyVariable({ plan }: ClassContext, member: Keyed): string | undefined {
  return "form" in member ? plan.methods.get(member.variants?.[0] ?? member)!.keyVariable : undefined;
}

/** The key as it stands in a class body. */
export function memberKey(owner: ClassContext, member: Keyed): Code {
  const { key } = member;
  if (key.kind === "public") return named(key, propertyKey(key.text));
  if (key.kind === "private") return named(key, `#${key.text}`);
  if (key.kind === "trusted") return js`[${named(key, owner.trustedKey(key.text))}]`;
  const variable = keyVariable(owner, member);
  return js`[${variable && `${variable} = `}${slice(key)}]`;
}

/** To the type checker, a trusted member is a protected one. */
export function visibility(owner: ClassContext, key: MemberKey): Code {
  return key.kind === "trusted" && typed(owner, "protected ");
}

/** The key as an expression. A private one has none. */
export function keyValue(owner: ClassContext, member: Keyed): Code {
  const { key } = member;
  if (key.kind === "computed") return keyVariable(owner, member) ?? slice(key);
  return key.kind === "trusted" ? owner.trustedKey(key.text) : quote(key.text);
}

/** What follows an object to read the member. */
export function keyAccess(owner: ClassContext, member: Keyed): Code {
  return member.key.kind === "public" ? dot(member.key.text) : js`[${keyValue(owner, member)}]`;
}

/** A member as the class's spec names it. */
export function memberName(owner: ClassContext, member: Keyed, isCommon: boolean, ...more: Code[]): Code {
  return object([js`key: ${keyValue(owner, member)}`, isCommon && "common: true", ...more]);
}
