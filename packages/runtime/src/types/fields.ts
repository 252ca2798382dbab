// A type cannot mention an expression or a private name. So typed output asks these functions, in getters that give
// `undefined` at run time, and mentions the getters.
import type { InstanceOf } from "./classes.ts";

export function resultOf<Result>(_function: (...args: never) => Result): Result {
  return undefined as never;
}

type Matched<Type, Side extends "input" | "output"> = Type extends { "~standard": { vendor: "corinna" } }
  ? InstanceOf<Type>
  : Type extends { "~standard": { types?: infer Types } }
    ? NonNullable<Types>[Side & keyof NonNullable<Types>]
    : Type extends null | undefined
      ? Type
      : Type extends StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor | SymbolConstructor
        ? ReturnType<Type>
        : Type extends { prototype: infer Instance }
          ? Instance
          : InstanceOf<Type>;

/** What the arguments of `:isa` take and give. */
export function matchOf<Type>(_types: () => readonly Type[]): {
  input: Matched<Type, "input">;
  output: Matched<Type, "output">;
} {
  return undefined as never;
}

interface Match {
  input: unknown;
  output: unknown;
}

/** One side of a schema that converts its input. For one that only checks, the field's own type says more. */
export type Converted<M extends Match, Side extends keyof Match, Own> = [M["input"]] extends [M["output"]]
  ? [M["output"]] extends [M["input"] | Own]
    ? Own
    : M[Side]
  : M[Side];

/** The type of a field that has a schema and no annotation. The initializer's is too wide for an enum of strings. */
export type Checked<M extends Match, Initial> = [Initial] extends [M["output"]]
  ? Converted<M, "output", Initial>
  : M["output"];
