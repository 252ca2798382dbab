// What a type annotation accepts, as plain data.
import type { Range } from "../../text/range.ts";

export type Literal = string | number | boolean | null | undefined;

/** `string | 0 | null` has the kind "string" and two literals. A kind is a result of `typeof`, or "unknown". */
export interface ScalarCheck {
  kind: "scalar";
  kinds: string[];
  literals: Literal[];
}

/** A name whose value says, at run time, what it accepts. */
export interface ValueCheck {
  kind: "value";
  /** The expression, as the class can write it. */
  name: string;
  /** Where the user wrote the end of it. */
  mention?: Range;
  /** Set if the file shows what the value is, so that less of the runtime is needed. */
  known?: "schema class" | "Date";
}

export interface PropertyCheck {
  name: string;
  check: TypeCheck;
  isOptional: boolean;
}

export type TypeCheck =
  | ScalarCheck
  | ValueCheck
  | { kind: "bigint"; digits?: string }
  | { kind: "array" | "set"; item: TypeCheck }
  | { kind: "map"; key: TypeCheck; value: TypeCheck }
  | { kind: "tuple"; leading: TypeCheck[]; min: number; rest?: TypeCheck }
  | { kind: "object"; properties: PropertyCheck[]; rest?: TypeCheck }
  | { kind: "union"; members: TypeCheck[] }
  /** An alias or interface, by its key in the class's `checkedAliases`. */
  | { kind: "alias"; key: string };

export function ofKinds(...kinds: string[]): ScalarCheck {
  return { kind: "scalar", kinds, literals: [] };
}

export function ofLiterals(...literals: Literal[]): ScalarCheck {
  return { kind: "scalar", kinds: [], literals };
}

/** Only neighbours are merged, since in `Date | string` and `string | Date` the first that fits decides. */
export function unionOf(checks: TypeCheck[]): TypeCheck {
  const members: TypeCheck[] = [];
  for (const check of checks.flatMap((each) => (each.kind === "union" ? each.members : [each]))) {
    const last = members.at(-1);
    if (last?.kind !== "scalar" || check.kind !== "scalar") members.push(check);
    else {
      const kinds = [...new Set([...last.kinds, ...check.kinds])];
      members[members.length - 1] = { ...last, kinds, literals: [...new Set([...last.literals, ...check.literals])] };
    }
  }
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? ofKinds());
}

/** Thrown at a part of a type that no check can be made from. */
export class Uncheckable extends Error {
  readonly part: Range;
  /** Ends the sentence that starts with the part's text. */
  readonly reason: string;

  constructor(part: { start?: number | null; end?: number | null }, reason: string) {
    super(reason);
    this.part = { start: part.start!, end: part.end! };
    this.reason = reason;
  }
}
