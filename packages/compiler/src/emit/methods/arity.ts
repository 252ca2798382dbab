import type * as t from "@babel/types";

/** How many arguments a parameter list needs, and how many it can take. */
export function arity(all: readonly t.Node[]): { required: number; declared: number } {
  // TypeScript's `this` parameter takes none.
  const parameters = all.filter((node) => node.type !== "Identifier" || node.name !== "this");
  const isRequired = (node: t.Node): boolean =>
    node.type !== "AssignmentPattern" && node.type !== "RestElement" && !("optional" in node && node.optional);
  const declared = parameters.at(-1)?.type === "RestElement" ? Infinity : parameters.length;
  return { required: parameters.findLastIndex(isRequired) + 1, declared };
}
