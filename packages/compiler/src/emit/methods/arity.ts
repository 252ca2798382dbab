import type * as t from "@babel/types";

/** Without TypeScript's `this` parameter, which takes no argument. */
export function runtimeParameters(all: readonly t.Node[]): t.Node[] {
  return all.filter((node) => node.type !== "Identifier" || node.name !== "this");
}

/** How many arguments a parameter list needs, and how many it can take. */
export function arity(all: readonly t.Node[]): { required: number; declared: number } {
  const parameters = runtimeParameters(all);
  const isRequired = (node: t.Node): boolean =>
    node.type !== "AssignmentPattern" && node.type !== "RestElement" && !("optional" in node && node.optional);
  const declared = parameters.at(-1)?.type === "RestElement" ? Infinity : parameters.length;
  return { required: parameters.findLastIndex(isRequired) + 1, declared };
}
