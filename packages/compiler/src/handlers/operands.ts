// The arguments of built-in operations that JavaScript would convert silently: `"5"` for a count, or no index for 0.
import type { Operand, OperandKind } from "../plan/plan.ts";

/** Each expression is in terms of the template's parameters. A `?` after it lets it be `undefined`. */
const TABLE: [operations: string, kind: OperandKind, expressions: string][] = [
  ["Counter.inc Counter.dec Number.add Number.sub Number.mul Number.div Number.mod", "count", "n"],
  ["Counter.set Number.set", "count", "value"],
  ["String.append String.prepend", "text", "text"],
  ["String.set", "text", "value"],
  ["Array.get Array.set Array.insert Array.delete", "index", "index"],
  ["Array.splice", "index", "args[0]? args[1]?"],
  ["Array.fill", "index", "args[1]? args[2]?"],
  ["Array.copyWithin", "index", "args[0] args[1]? args[2]?"],
];

export const OPERANDS: ReadonlyMap<string, Operand[]> = new Map(
  TABLE.flatMap(([operations, kind, expressions]) => {
    const operands = expressions
      .split(" ")
      .map((text) => ({ expression: text.replace("?", ""), kind, isOptional: text.endsWith("?") }));
    return operations.split(" ").map((operation) => [operation, operands] as const);
  }),
);
