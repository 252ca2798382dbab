// The specifiers that output may load the runtime by.
import { declarations } from "@corinna/runtime/declarations";

const PACKAGES = ["corinna/runtime", "@corinna/runtime"];
const PARTS = new Set(Object.values(declarations).flatMap(({ part }) => part ?? []));

/** Each specifier, with the whole runtime that it is, or is a part of. */
export const RUNTIMES: ReadonlyMap<string, string> = new Map(
  PACKAGES.flatMap((whole) => [whole, ...[...PARTS].map((part) => `${whole}/${part}`)].map((name) => [name, whole])),
);

/** Where to `require` a helper: `corinna/runtime/class` for `registerClass`. A runtime of the user's has no parts. */
export function partWith(helper: string, runtime: string): string {
  const { part } = declarations[helper]!;
  return part && PACKAGES.includes(runtime) ? `${runtime}/${part}` : runtime;
}
