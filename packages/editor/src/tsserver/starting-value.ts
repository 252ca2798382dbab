import type { ts } from "@corinna/host/checker/typescript";
import { checkerOf } from "./context.ts";
import type { Context } from "./context.ts";

/** The plainest value of a type, for a quick fix to write: `0`, `""` or `[]`. Undefined if it has none. */
export function startingValue(context: Context, type: ts.Type): string | undefined {
  const { TypeFlags } = context.ts;
  const checker = checkerOf(context);
  const is = (flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0;
  if (type.isUnion()) return type.types.map((each) => startingValue(context, each)).find(Boolean);
  if (is(TypeFlags.Literal | TypeFlags.Null)) return checker.typeToString(type);
  if (is(TypeFlags.String)) return '""';
  if (is(TypeFlags.Number)) return "0";
  if (is(TypeFlags.BigInt)) return "0n";
  return checker.isArrayType(type) ? "[]" : undefined;
}
