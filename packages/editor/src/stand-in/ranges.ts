// Places in a head that the syntax tree leaves to the tokens.
import type { Attribute, ClassSyntax, Delegation, FileSyntax, MemberSyntax, Range } from "@corinna/compiler";
import { fieldsInList } from "@corinna/compiler/tooling";
import type { Tokens } from "@corinna/compiler/tooling";

export function tokenAt(tokens: Tokens, offset: number): Range {
  return tokens.range(tokens.indexAt(offset));
}

export function tokenBefore(tokens: Tokens, offset: number): Range {
  return tokens.range(tokens.indexAt(offset) - 1);
}

export function textOf({ source }: FileSyntax, { start, end }: Range): string {
  return source.slice(start, end);
}

export function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The `field` items of the class's list, and then the Corinna members of its body. */
export function membersOf(syntax: ClassSyntax): MemberSyntax[] {
  return [...fieldsInList(syntax), ...syntax.members];
}

/** A field or a trust may have several. */
export function namesOf(member: MemberSyntax): Range[] {
  return "name" in member ? [member.name] : "key" in member ? [member.key] : member.names;
}

/** With the parentheses. */
export function curriedList(tokens: Tokens, { remote, end }: Delegation): Range {
  return { start: tokenAt(tokens, remote.end).start, end };
}

function listsIn(tokens: Tokens, delegation: Delegation): Range[] {
  const keys = [...new Set([delegation.local, delegation.remote])].filter(({ computed }) => computed);
  return delegation.curried ? [...keys, curriedList(tokens, delegation)] : keys;
}

/** The lists of expressions and the computed keys in some attributes, with their brackets. */
export function expressionLists(tokens: Tokens, attributes: Attribute[]): Range[] {
  return attributes.flatMap(({ inside, expressions, delegations }) =>
    inside && expressions.length > 0
      ? [{ start: inside.start - 1, end: inside.end + 1 }]
      : delegations.flatMap((delegation) => listsIn(tokens, delegation)),
  );
}

/** What follows `extends` and `implements` in the head of a class with a list, without those words. */
export function heritageOf(
  tokens: Tokens,
  { node, classParameters, attributes, body }: ClassSyntax,
): { parent?: Range; typeArguments?: Range; interfaces?: Range } {
  const typeArguments = (node.superTypeParameters ?? undefined) as Range | undefined;
  const [first] = (node.implements ?? []) as Range[];
  const end = tokenBefore(tokens, (attributes[0] ?? body).start).end;
  const afterParent = typeArguments ?? (first && tokenBefore(tokens, first.start));
  // By the tokens, since the parent may be in parentheses.
  const parent = node.superClass && {
    start: tokens.start(tokens.indexAt(classParameters!.end) + 1),
    end: afterParent ? tokenBefore(tokens, afterParent.start).end : end,
  };
  return { parent: parent ?? undefined, typeArguments, interfaces: first && { start: first.start, end } };
}

/** Whether the member after `offset` would continue an expression or a type, if no semicolon came between. */
export function needsSemicolonAt(tokens: Tokens, offset: number): boolean {
  return ["[", "*", "in", "instanceof"].includes(tokens.text(tokens.indexAt(offset)));
}
