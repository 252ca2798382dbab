// Small pieces of type syntax.
import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import { partitionPoint } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { echo, js, list, moved, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { userType } from "../expressions.ts";
import type { TypedClass } from "./context.ts";

export function generic(name: Code, ...args: Code[]): Code {
  return args.some(Boolean) ? js`${name}<${list(args)}>` : name;
}

/** `"a" | "b"` */
export function union(names: string[]): string {
  return [...new Set(names)].map(quote).join(" | ") || "never";
}

/** A static member for the checker alone. Its type is a function's, which lets a subclass have any other in its place. */
export function declareStatic({ file }: TypedClass, key: string, functionType: Code): Code {
  return js`declare static ${quote(key)}: ${generic(file.type("Replaceable"), functionType)};`;
}

/** The type parameters of the emitted class. Those of a role's function are in sight everywhere in it. */
function typeParametersOf(owner: TypedClass): t.TSTypeParameter[] {
  return owner.isRoleFactory && owner.model.syntax.parameterList ? [] : writtenTypeParameters(owner);
}

export function writtenTypeParameters({ model }: TypedClass): t.TSTypeParameter[] {
  const { typeParameters } = model.syntax.node;
  return typeParameters?.type === "TSTypeParameterDeclaration" ? typeParameters.params : [];
}

/** The class's type parameters again, for a static method or an alias, which cannot see the class's own. */
export function redeclaredTypeParameters(
  owner: TypedClass,
  parameters: t.TSTypeParameter[] = typeParametersOf(owner),
  end = ">",
): Code {
  const declared = parameters.map(({ name, constraint, default: fallback }) => {
    const bound = !!constraint && js` extends ${slice(ranged(constraint))}`;
    return js`${name}${bound}${!!fallback && js` = ${slice(ranged(fallback))}`}`;
  });
  return declared.length > 0 && js`<${list(declared)}${end}`;
}

export function typeArguments(owner: TypedClass, parameters: t.TSTypeParameter[] = typeParametersOf(owner)): string[] {
  return parameters.map(({ name }) => name);
}

/**
 * `type` with each of the class's type parameters standing for its constraint, so that a conditional type about it is
 * decided inside the class too. Undefined if there are none, or a constraint needs one of them.
 */
export function withoutTypeParameters(owner: TypedClass, type: Code): Code {
  const parameters = writtenTypeParameters(owner);
  const names = typeArguments(owner, parameters);
  const bounds = parameters.map(({ constraint }) => constraint && ranged(constraint));
  const words = bounds.flatMap((bound) => (bound ? [...owner.file.wordsIn(bound)] : []));
  if (names.length === 0 || words.some((word) => names.includes(word))) return undefined;
  const written = bounds.map((bound) => bound && userType(owner.file, bound));
  const inferred = names.map((name, index) => js`infer ${name}${!!written[index] && js` extends ${written[index]!}`}`);
  return js`([${list(written.map((bound) => bound ?? "unknown"))}] extends [${list(inferred)}] ? [${list([type, ...names])}][0] : never)`;
}

/** `type` for a static member, where `any` stands for each of the class's type parameters. */
export function withAnyTypeArguments(owner: TypedClass, type: Code): Code {
  const names = typeArguments(owner);
  if (names.length === 0) return type;
  const inferred = typeParametersOf(owner).map(({ name, constraint }) => {
    const bound = constraint && ranged(constraint);
    const needsOthers = bound && names.some((other) => owner.file.wordsIn(bound).has(other));
    return js`infer ${name}${!!bound && js` extends ${needsOthers ? "never" : echo(userType(owner.file, bound))}`}`;
  });
  return js`([${list(names.map(() => "any"))}] extends [${list(inferred)}] ? [${list([type, ...names])}][0] : never)`;
}

/** The type of `this` in the class's instance or common code. */
export function selfType(owner: TypedClass, isCommon = false): Code {
  if (!owner.typeName) return "any";
  return isCommon ? `typeof ${owner.typeName}` : generic(owner.typeName, ...typeArguments(owner));
}

/** The same, where the class's type parameters are out of sight. */
export function anySelfType(owner: TypedClass, isCommon = false): Code {
  return isCommon || !owner.typeName
    ? selfType(owner, true)
    : generic(owner.typeName, ...typeArguments(owner).map(() => "any"));
}

/** The name of a string key, in quotes, with the name inside standing for the user's. */
export function quotedName(name: Range & { text: string }, file: FileContext): Code {
  return file.source.slice(name.start, name.end) === name.text ? js`"${slice(name)}"` : quote(name.text);
}

/** The JSDoc comment that stands right before `offset`. */
export function commentBefore(file: FileContext, offset: number): Range | undefined {
  const { comments } = file.model.syntax.tokens;
  const comment = comments[partitionPoint(comments, ({ end }) => end <= offset) - 1];
  const isAttached = comment && /^\s*$/.test(file.source.slice(comment.end, offset));
  return isAttached && file.source.startsWith("/**", comment.start) ? comment : undefined;
}

export function documentation(file: FileContext, range: Range): Code {
  const comment = commentBefore(file, range.start);
  return comment && moved(comment);
}
