import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import { boundIdentifiers } from "../../parse/tree.ts";
import type { Range } from "../../text/range.ts";
import { roleList } from "../class/role.ts";
import { block, call, js, lines, object, slice, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "../types/context.ts";
import { instanceAlias, roleClass } from "../types/role.ts";
import { anySelfType, generic, redeclaredTypeParameters, typeArguments } from "../types/syntax.ts";

/**
 * The form for a top-level role that only the type checker reads. A class inside a function has no name that a
 * declaration file could use, and is refused there if it has a private member.
 */
export function roleAsDeclaration(owner: TypedClass, modifiers: Code): Code {
  const { file, model } = owner;
  const { typeParameters, parameterList, parameters } = model.syntax;
  const name = model.syntax.name!;
  const parent = call(owner.helper("withRoles"), roleList(owner));
  if (!parameterList) return roleClass(owner, parent, modifiers);

  // A function, merged with a namespace that holds the class and has the parameters as constants.
  const typeNames = typeArguments(owner);
  const bindings = parameters.flatMap(boundIdentifiers);
  const values = call(
    owner.helper("resultOf"),
    js`${slice(parameterList)} => (${object(bindings.map((binding) => binding.name))})`,
  );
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
