import type * as t from "@babel/types";
import { ranged } from "./syntax.ts";
import type { Ranged } from "./syntax.ts";

/** The decorators of some parameters, in source order. Babel puts those of `@a x = 1` on the `x`. */
export function parameterDecorators(parameters: t.Node[]): Ranged<t.Decorator>[] {
  return parameters
    .flatMap((parameter): t.Node[] =>
      parameter.type === "AssignmentPattern" ? [parameter, parameter.left] : [parameter],
    )
    .flatMap((node) => ("decorators" in node && node.decorators) || [])
    .map(ranged);
}
