import { dataToJSON } from "./class/data.ts";
import { recordOf } from "./class/record.ts";
import type { ClassRecord } from "./class/record.ts";
import { gettersOf, isFirstRelease } from "./released/records.ts";

/** What Jest and Vitest give a tester as `this`. */
export interface TesterContext {
  equals(a: unknown, b: unknown, customTesters?: never[]): boolean;
}

/** The pairs that are being compared further out, so that a circle of readers ends. */
const comparing: [object, object][] = [];

/**
 * A tester for `expect.addEqualityTesters`. Two instances of Corinna classes differ if a reader or a `:data` value
 * does. If none does it gives no verdict, so the usual comparison of their properties follows.
 */
export function equality(this: TesterContext, a: unknown, b: unknown, customTesters?: unknown[]): false | undefined {
  const [first, second] = [a, b].map(recordOfInstance);
  if (!first || !second || a === b || comparing.some((pair) => pair[0] === a && pair[1] === b)) return undefined;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  const isSame = (x: unknown, y: unknown): boolean => this.equals(x, y, customTesters as never[]);

  comparing.push([left, right]);
  try {
    const readers = new Set([...first.lineage, ...second.lineage].flatMap(readersOf));
    const isEqual =
      [...readers].every((key) => isSame(left[key], right[key])) &&
      isSame(dataToJSON.call(left), dataToJSON.call(right));
    return isEqual ? undefined : false;
  } finally {
    comparing.pop();
  }
}

function recordOfInstance(value: unknown): ClassRecord | undefined {
  const owner = typeof value === "object" && value && !Object.hasOwn(value, "constructor") && value.constructor;
  return typeof owner === "function" ? recordOf(owner) : undefined;
}

function readersOf(record: ClassRecord): string[] {
  const { readers = [] } = record.spec;
  return isFirstRelease(record) ? gettersOf(record) : typeof readers === "string" ? readers.split(" ") : readers;
}
