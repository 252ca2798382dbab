// The members of an object type, with those that it extends or is intersected with.
import type * as t from "@babel/types";
import { meaningOf, scopeInside, typeArgumentsOf } from "./names.ts";
import type { Spelt } from "./names.ts";
import { Uncheckable } from "./type-check.ts";
import type { ScopedType, TypeScope } from "./type-scope.ts";

export interface ScopedMember {
  node: t.TSTypeElement;
  scope: TypeScope;
}

/** By key. An index signature has the key `undefined`. */
export type Members = Map<string | undefined, ScopedMember>;

/** Beyond this, a type is taken to extend itself, or to grow without end. */
const MAX_DEPTH = 50;
const MAX_ALTERNATIVES = 1000;

export function ownMembers(nodes: t.TSTypeElement[], scope: TypeScope): Members {
  return new Map(nodes.map((node) => [keyOf(node), { node, scope }]));
}

function keyOf(member: t.TSTypeElement): string | undefined {
  if (member.type === "TSIndexSignature") return undefined;
  if (!("key" in member)) throw new Uncheckable(member, "makes an object callable");
  const { key, computed } = member;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return `${key.value}`;
  if (key.type !== "Identifier" || computed) throw new Uncheckable(member, "has a computed key");
  return key.name;
}

export function interfaceMembers(parts: Spelt[], outer: TypeScope, given: ScopedType[], depth = 0): Members {
  const inherited: Members[] = [];
  const own: Members[] = [];
  for (const part of parts as t.TSInterfaceDeclaration[]) {
    const scope = scopeInside(part, outer, given);
    for (const parent of part.extends ?? []) inherited.push(...alternativesOf(parent, scope, depth + 1));
    own.push(ownMembers(part.body.body, scope));
  }
  return new Map([...inherited, ...own].flatMap((members) => [...members]));
}

/** The object types that a type is a union of. `Base & (A | B)` gives the members of `Base & A`, and of `Base & B`. */
export function alternativesOf(node: t.TSType, scope: TypeScope, depth = 0): Members[] {
  if (depth > MAX_DEPTH) throw new Uncheckable(node, "extends itself");
  const inner = (type: t.TSType, where: TypeScope = scope): Members[] => alternativesOf(type, where, depth + 1);
  switch (node.type) {
    case "TSParenthesizedType":
      return inner(node.typeAnnotation);
    case "TSTypeLiteral":
      return [ownMembers(node.members, scope)];
    case "TSUnionType":
      return node.types.flatMap((type) => inner(type));
    case "TSIntersectionType":
      return node.types.map((type) => inner(type)).reduce((left, right) => intersect(node, left, right));
    case "TSTypeReference":
    case "TSExpressionWithTypeArguments": {
      const meaning = meaningOf(node.type === "TSTypeReference" ? node.typeName : node.expression, scope);
      const given = typeArgumentsOf(node, scope);
      if (meaning.kind === "argument") return inner(meaning.type.node, meaning.type.scope);
      if (meaning.kind === "global" && meaning.name === "Readonly" && given[0]) return inner(given[0].node);
      if (meaning.kind !== "spelt") break;
      const first = meaning.parts[0]!;
      return first.type === "TSTypeAliasDeclaration"
        ? inner(first.typeAnnotation, scopeInside(first, meaning.scope, given))
        : [interfaceMembers(meaning.parts, meaning.scope, given, depth)];
    }
  }
  throw new Uncheckable(node, "is extended or intersected, but is no object type of this file");
}

function intersect(whole: t.Node, lefts: Members[], rights: Members[]): Members[] {
  if (lefts.length * rights.length > MAX_ALTERNATIVES) throw new Uncheckable(whole, "has too many alternatives");
  return lefts.flatMap((left) =>
    rights.map((right) => {
      for (const [key, { node }] of right) {
        if (left.has(key) && left.get(key)!.node !== node)
          throw new Uncheckable(node, "is on both sides of an intersection");
      }
      return new Map([...left, ...right]);
    }),
  );
}
