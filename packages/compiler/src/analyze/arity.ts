import type * as t from "@babel/types";

export interface Arity {
  required: number;
  /** Infinite with a rest parameter. */
  declared: number;
}

/** How many arguments a parameter list needs, and how many it can take. TypeScript's `this` parameter takes none. */
export function arityOf(all: readonly t.Node[]): Arity {
  const parameters = all.filter((node) => node.type !== "Identifier" || node.name !== "this");
  const declared = parameters.at(-1)?.type === "RestElement" ? Infinity : parameters.length;
  return { required: parameters.findLastIndex(isRequired) + 1, declared };
}

function isRequired(node: t.Node): boolean {
  return node.type !== "AssignmentPattern" && node.type !== "RestElement" && !("optional" in node && node.optional);
}
