// A role in typed output. Its value has the type of an abstract class, so `:does` can read its members and arguments.
import { declareRole, roleValue } from "../class/role.ts";
import { block, js, moved, object, propertyKey, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { implementsClause, mergedInterface } from "./class.ts";
import type { TypedClass } from "./context.ts";
import { baseType, roleTypes } from "./heritage.ts";
import { generic, redeclaredTypeParameters, typeArguments, writtenTypeParameters } from "./syntax.ts";

/** The role's class. What it overrides or reaches through `super` is its consumer's business, so that may be any method. */
export function roleClass(owner: TypedClass, parent: Code, modifiers: Code): Code {
  const { name, typeParameters, body } = owner.model.syntax;
  const isGeneric = typeArguments(owner).length > 0;
  const { tokens } = owner.file.model.syntax;
  const overriding = owner.model.methods.filter(
    ({ overrides, key, syntax }) => overrides && key.kind === "public" && !syntax.isCommon,
  );
  const reached = new Set(overriding.map(({ key }) => propertyKey(key.text)));
  for (let index = tokens.indexAt(body.start); tokens.start(index) < body.end; index++) {
    if (tokens.is(index, "super") && tokens.is(index + 1, ".") && tokens.is(index + 3, "(")) {
      reached.add(tokens.text(index + 2));
    }
  }
  const unknown = reached.size > 0 && js` & ${object([...reached].map((method) => `${method}(...args: any[]): any`))}`;
  const title = owner.isRoleFactory ? owner.self : slice(name!);
  const heritage = js`extends ${parent}<${baseType(owner)}${unknown}>${implementsClause(owner)}`;
  const declaration = js`${modifiers}abstract class ${title}${isGeneric && slice(typeParameters!)} ${heritage} ${moved(body)}`;
  return [declaration, mergedInterface(owner, modifiers)];
}

/** `type R<T> = ...`, since a constant declares no type. */
export function instanceAlias(owner: TypedClass, modifiers: Code, instance: Code): Code {
  const name = owner.model.syntax.name!;
  return js`${modifiers}type ${slice(name)}${redeclaredTypeParameters(owner, writtenTypeParameters(owner))} = ${instance};`;
}

/** The form that runs. */
export function declareTypedRole(owner: TypedClass, modifiers: string): Code {
  const { file } = owner;
  const parent = owner.plan.parentVariable!;
  const chain = generic(file.type("RoleChain"), "unknown", roleTypes(owner));
  const layer = js`(${parent}: ${chain}) => ${block([roleClass(owner, parent, undefined), js`return ${owner.self};`])}`;
  // The trailing comma keeps them from reading as JSX.
  const value = roleValue(owner, layer, redeclaredTypeParameters(owner, writtenTypeParameters(owner), ",>"));
  return declareRole(owner, modifiers, value, (exported) => typedRoleAlias(owner, exported));
}

function typedRoleAlias(owner: TypedClass, modifiers: Code): Code {
  const { file, model } = owner;
  const value = generic(`typeof ${model.syntax.name!.text}`, ...typeArguments(owner, writtenTypeParameters(owner)));
  return instanceAlias(owner, modifiers, generic(file.type("InstanceOf"), generic(file.type("Applied"), value)));
}
