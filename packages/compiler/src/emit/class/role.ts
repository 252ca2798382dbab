// The statements that make a role, which typed and untyped output share.
import { js, lines, list, pureCall, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { ClassContext } from "./context.ts";

/** The arguments of `:does`, as an array. */
export function roleList({ types, model }: ClassContext): Code {
  return js`[${list(types?.ofClass.heritage().roles ?? model.roles.map(slice))}]`;
}

/**
 * `layer` is a function from a parent to a class, which the runtime calls once for each consumer.
 * `typeParameters` go on the function of a role with parameters.
 */
export function roleValue(owner: ClassContext, layer: Code, typeParameters?: Code): Code {
  const { name, parameterList } = owner.model.syntax;
  const title = quote(name!.text);
  const role = pureCall(owner.helper("registerRole"), title, roleList(owner), layer);
  if (!parameterList) return role;
  return pureCall(owner.helper("defineRoleFamily"), title, js`${typeParameters}${slice(parameterList)} => ${role}`);
}

/** `beside` makes another declaration of the same name, from the keywords that it needs. */
export function declareRole(
  owner: ClassContext,
  modifiers: string,
  value: Code,
  beside?: (modifiers: Code) => Code,
): Code {
  const name = owner.model.syntax.name!;
  const isDefault = modifiers === "export default ";
  const exported = !isDefault && modifiers;
  return lines([
    js`${exported}const ${slice(name)} = ${value};`,
    beside?.(exported),
    isDefault && js`export default ${name.text};`,
  ]);
}
