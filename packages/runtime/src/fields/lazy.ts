import { fail, nameOf } from "../errors.ts";

/** What a lazy field holds before it has a value. */
export const UNBUILT: unique symbol = /* @__PURE__ */ Symbol("unbuilt");

/** What it holds while its initializer runs. */
export const BUILDING: unique symbol = /* @__PURE__ */ Symbol("building");

export function refuseCycle(subject: object, field: string): never {
  fail("lazy_cycle", `${nameOf(subject)} needs the lazy field "${field}" to build itself. Break the cycle.`);
}

export function builtValue(held: unknown): unknown {
  return held === UNBUILT || held === BUILDING ? undefined : held;
}
