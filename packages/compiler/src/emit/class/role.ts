// The expression that makes a role, which typed and untyped output share.
import { js, list, pureCall, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { ClassContext } from "./context.ts";

/** The arguments of `:does`, as an array. */
export function roleList({ heritage }: ClassContext): Code {
  return js`[${list(heritage.roles.map(({ value }) => value))}]`;
}

/**
 * `layer` is a function from a parent to a class, which the runtime calls once for each consumer.
 * `typeParameters` go on the function of a role with parameters.
 */
export function defineRole(owner: ClassContext, layer: Code, typeParameters?: Code): Code {
  const { name, parameterList } = owner.model.syntax;
  const title = quote(name!.text);
  const role = pureCall(owner.helper("defineRole"), title, roleList(owner), layer);
  if (!parameterList) return role;
  return pureCall(owner.helper("defineRoleFamily"), title, js`${typeParameters}${slice(parameterList)} => ${role}`);
}
