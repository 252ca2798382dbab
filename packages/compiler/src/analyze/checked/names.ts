// What a name in a type means: something that the file spells out, or a value.
import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import { enumChecks } from "./literals.ts";
import { Uncheckable, unionOf } from "./type-check.ts";
import type { TypeCheck, ValueCheck } from "./type-check.ts";
import type { ScopedType, TypeDeclaration, TypeScope } from "./type-scope.ts";

export type Spelt = t.TSTypeAliasDeclaration | t.TSInterfaceDeclaration;

export type Meaning =
  | { kind: "argument"; type: ScopedType }
  /** An alias, or the parts of an interface. */
  | { kind: "spelt"; parts: Spelt[]; scope: TypeScope }
  | { kind: "enum"; check: TypeCheck }
  /** `scope` is where its value is looked up. */
  | { kind: "value"; scope: TypeScope; declaration?: t.Class }
  | { kind: "global"; name: string };

/** `A.B.C` gives the three words. */
export function wordsOf(name: t.Node): string[] {
  if (name.type === "TSQualifiedName") return [...wordsOf(name.left), name.right.name];
  if (name.type === "Identifier" && name.name !== "this") return [name.name];
  throw new Uncheckable(name, "is no name");
}

function only<Type extends TypeDeclaration["type"]>(
  declarations: TypeDeclaration[],
  ...types: Type[]
): (TypeDeclaration & { type: Type })[] {
  return declarations.filter((each): each is TypeDeclaration & { type: Type } => types.includes(each.type as Type));
}

export function meaningOf(name: t.Node, from: TypeScope): Meaning {
  const words = wordsOf(name);
  const outermost = from.declaringType(words[0]!);
  if (!outermost) return words.length > 1 ? { kind: "value", scope: from } : { kind: "global", name: words[0]! };

  let scope = outermost;
  for (const [index, word] of words.entries()) {
    const declarations = scope.own(word) ?? [];
    const [first] = declarations;
    const after = words.slice(index + 1);
    if (first?.type === "TypeArgument") return { kind: "argument", type: first.argument };
    if (first?.type === "TypeParameter") throw new Uncheckable(name, "is a type parameter");
    if (first?.type === "TypeImport") throw new Uncheckable(name, 'is imported with "type", so it has no value');

    const members = enumChecks(scope.prefix + word, only(declarations, "TSEnumDeclaration"));
    const member = after.length === 1 && members.get(after[0]!);
    if (member) return { kind: "enum", check: member };
    if (after.length > 0) {
      scope = scope.inside(word, only(declarations, "TSModuleDeclaration"));
      continue;
    }
    if (members.size > 0) return { kind: "enum", check: unionOf([...members.values()]) };
    const [declaration] = only(declarations, "ClassDeclaration");
    const parts = only(declarations, "TSTypeAliasDeclaration", "TSInterfaceDeclaration");
    if (declaration) return { kind: "value", scope: outermost, declaration };
    if (parts.length > 0) return { kind: "spelt", parts, scope };
  }
  return { kind: "value", scope: outermost };
}

/** The value that `name` has in `scope`, for code that stands in `classScope`. */
export function valueCheck(name: t.Node, scope: TypeScope, classScope: TypeScope): ValueCheck {
  const words = wordsOf(name);
  const declaring = scope.declaringValue(words[0]!);
  if (!declaring?.prefix && declaring !== classScope.declaringValue(words[0]!)) {
    throw new Uncheckable(name, "is hidden by a variable where the class stands");
  }
  const { start, end } = ranged(name);
  return { kind: "value", name: (declaring?.prefix ?? "") + words.join("."), mention: { start, end } };
}

/** The scope inside an alias or interface, where its type parameters stand for the given arguments. */
export function scopeInside(declaration: Spelt, outer: TypeScope, given: ScopedType[]): TypeScope {
  const bound: [string, ScopedType][] = [];
  for (const [index, parameter] of (declaration.typeParameters?.params ?? []).entries()) {
    const argument =
      given[index] ?? (parameter.default && { node: parameter.default, scope: outer.withArguments(bound) });
    if (!argument) throw new Uncheckable(declaration.id, "lacks a type argument");
    bound.push([parameter.name, argument]);
  }
  return outer.withArguments(bound);
}

export function typeArgumentsOf(
  node: t.TSTypeReference | t.TSExpressionWithTypeArguments,
  scope: TypeScope,
): ScopedType[] {
  return node.typeParameters?.params.map((argument) => ({ node: argument, scope })) ?? [];
}

/** The names under which Zod and Valibot give a schema's output. */
const SCHEMA_OUTPUTS = new Set(["infer", "output", "TypeOf", "InferOutput"]);

/**
 * The value whose contents a type describes, in the usual spellings for a schema and for a list of constants:
 * `z.infer<typeof S>`, `typeof S.infer`, `(typeof LIST)[number]` and `(typeof E)[keyof typeof E]`.
 */
export function describedValue(node: t.TSType): t.Node | undefined {
  if (node.type === "TSTypeReference") {
    const [argument] = node.typeParameters?.params ?? [];
    return argument && SCHEMA_OUTPUTS.has(wordsOf(node.typeName).at(-1)!) ? queriedName(argument) : undefined;
  }
  if (node.type === "TSIndexedAccessType") {
    const { objectType, indexType } = node;
    const name = queriedName(objectType);
    const keysOf =
      indexType.type === "TSTypeOperator" && indexType.operator === "keyof" && queriedName(indexType.typeAnnotation);
    const isEveryKey =
      indexType.type === "TSNumberKeyword" || (name && keysOf && `${wordsOf(keysOf)}` === `${wordsOf(name)}`);
    return isEveryKey ? name : undefined;
  }
  const name = queriedName(node);
  return name?.type === "TSQualifiedName" && name.right.name === "infer" ? name.left : undefined;
}

function queriedName(node: t.TSType): t.Node | undefined {
  if (node.type === "TSParenthesizedType") return queriedName(node.typeAnnotation);
  return node.type === "TSTypeQuery" ? node.exprName : undefined;
}
