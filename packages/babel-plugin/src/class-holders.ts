import type * as t from "@babel/types";
import { nodesOf } from "@corinna/host/references";

/**
 * SWC lowers a decorated class into the key of a field with no value: `static [class A {}];`. Babel's plugins for Flow and
 * TypeScript take such a field for a type and drop it, class and all, so it is given a value.
 */
export function keepClassHolders(program: t.Program): void {
  for (const node of nodesOf(program)) {
    if (node.type === "ClassProperty" && node.key.type === "ClassExpression") node.value ??= { type: "NullLiteral" };
  }
}
