import type { MemberKey } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { dot, js, named, object, propertyKey, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";

/** The key as it stands in a class body. */
export function memberKey(owner: ClassContext, key: MemberKey): Code {
  if (key.kind === "public") return named(key, propertyKey(key.text));
  return key.kind === "private"
    ? named(key, `#${key.text}`)
    : js`[${key.kind === "trusted" ? named(key, owner.file.trustedKey(key.text)) : slice(key)}]`;
}

/** To the type checker, a trusted member is a protected one. */
export function visibility(owner: ClassContext, key: MemberKey): Code {
  return owner.file.typing && key.kind === "trusted" && "protected ";
}

/** The key as an expression. A private one has none. */
export function keyValue(owner: ClassContext, key: MemberKey): Code {
  if (key.kind === "computed") return slice(key);
  return key.kind === "trusted" ? owner.file.trustedKey(key.text) : quote(key.text);
}

/** What follows an object to read the member. */
export function keyAccess(owner: ClassContext, key: MemberKey): Code {
  return key.kind === "public" ? dot(key.text) : js`[${keyValue(owner, key)}]`;
}

/** A member as the class's spec names it. */
export function memberName(owner: ClassContext, key: MemberKey, isCommon: boolean, ...more: Code[]): Code {
  return object([js`key: ${keyValue(owner, key)}`, isCommon && "common: true", ...more]);
}
