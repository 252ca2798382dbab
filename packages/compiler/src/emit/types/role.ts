// A role in typed output. Its value has the type of an abstract class, so `:does` can read its members and arguments.
import type * as t from "@babel/types";
import { getBindingIdentifiers } from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { defineRole, roleList } from "../class/role.ts";
import { block, call, js, lines, moved, object, slice, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { implementsClause, mergedInterface } from "./class.ts";
import { baseType, roleTypes } from "./heritage.ts";
import { parameterNames } from "./methods.ts";
import { anySelfType, generic, redeclaredTypeParameters, typeArguments, writtenTypeParameters } from "./syntax.ts";

/** The role's class. What it reaches through `super` is its consumer's business, so that may be any method. */
function roleClass(owner: ClassContext, parent: Code, modifiers: Code): Code {
  const { name, typeParameters, body } = owner.model.syntax;
  const isGeneric = typeArguments(owner).length > 0;
  const { tokens } = owner.file.model.syntax;
  const reached = new Set<string>();
  for (let index = tokens.indexAt(body.start); tokens.start(index) < body.end; index++) {
    if (tokens.is(index, "super") && tokens.is(index + 1, ".") && tokens.is(index + 3, "(")) {
      reached.add(tokens.text(index + 2));
    }
  }
  const unknown = reached.size > 0 && js` & ${object([...reached].map((method) => `${method}(...args: any[]): any`))}`;
  const title = owner.selfKind === "given" ? owner.self : slice(name!);
  const heritage = js`extends ${parent}<${baseType(owner)}${unknown}>${implementsClause(owner)}`;
  const declaration = js`${modifiers}abstract class ${title}${isGeneric && slice(typeParameters!)} ${heritage} ${moved(body)}`;
  return [declaration, mergedInterface(owner, modifiers)];
}

/** `type R<T> = ...`, since a constant declares no type. */
function instanceAlias(owner: ClassContext, modifiers: Code, instance: Code): Code {
  const name = owner.model.syntax.name!;
  return js`${modifiers}type ${slice(name)}${redeclaredTypeParameters(owner, writtenTypeParameters(owner))} = ${instance};`;
}

/** The form that runs. */
export function typedRoleFactory(owner: ClassContext, parent: string): Code {
  const { file } = owner;
  const chain = generic(file.type("RoleChain"), "unknown", roleTypes(owner));
  const layer = js`(${parent}: ${chain}) => ${block([roleClass(owner, parent, undefined), js`return ${owner.self};`])}`;
  // The trailing comma keeps them from reading as JSX.
  return defineRole(owner, layer, redeclaredTypeParameters(owner, writtenTypeParameters(owner), ",>"));
}

export function typedRoleAlias(owner: ClassContext, modifiers: Code): Code {
  const { file, model } = owner;
  const value = generic(`typeof ${model.syntax.name!.text}`, ...typeArguments(owner, writtenTypeParameters(owner)));
  return instanceAlias(owner, modifiers, generic(file.type("InstanceOf"), generic(file.type("Applied"), value)));
}

/**
 * The form for a top-level role that only the type checker reads. A class inside a function has no name that a
 * declaration file could use, and is refused there if it has a private member.
 */
export function roleAsDeclaration(owner: ClassContext, modifiers: Code): Code {
  const { file, model } = owner;
  const { typeParameters, parameterList, parameters } = model.syntax;
  const name = model.syntax.name!;
  const parent = call(owner.helper("withRoles"), roleList(owner));
  if (!parameterList) return roleClass(owner, parent, modifiers);

  // A function, merged with a namespace that holds the class and has the parameters as constants.
  const typeNames = typeArguments(owner);
  const bindings = parameters.flatMap((parameter) => Object.values(getBindingIdentifiers(parameter)));
  const values = call(owner.helper("resultOf"), js`${slice(parameterList)} => (${object(parameterNames(parameters))})`);
  const classType = generic(file.type("Applied"), generic(`typeof ${name.text}`, ...typeNames));
  const members = [
    ...typeNames.map((parameter) => unchecked(js`type ${parameter} = any;`)),
    bindings.length > 0 && js`const ${object(bindings.map((binding) => slice(nameOnly(binding))))} = ${values};`,
    roleClass(owner, parent, "export "),
    unchecked(js`export interface Class${redeclaredTypeParameters(owner)} extends ${classType} {}`),
    unchecked(js`export declare const prototype: ${anySelfType(owner)};`),
  ];
  const isDefault = model.statement!.type === "ExportDefaultDeclaration";
  const exported = !isDefault && modifiers;
  const signature = js`${typeParameters && slice(typeParameters)}${slice(parameterList)}`;
  const result = generic(`${name.text}.Class`, ...typeNames);
  return lines([
    unchecked(js`${exported}function ${slice(name)}${signature}: ${result} { throw 0; }`),
    js`${unchecked(js`${exported}namespace ${slice(name)}`)} ${block(members)}`,
    unchecked(instanceAlias(owner, exported, generic(`${name.text}.${name.text}`, ...typeNames))),
    isDefault && js`export default ${name.text};`,
  ]);
}

/** An identifier's range takes in its type. */
function nameOnly(identifier: t.Identifier): Range {
  const { start } = ranged(identifier);
  return { start, end: start + identifier.name.length };
}
