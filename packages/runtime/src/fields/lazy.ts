import { fail, nameOf } from "../errors.ts";

/** What a lazy field holds before it has a value. As `never`, it fits a field of any type. */
export const UNBUILT = /* @__PURE__ */ Symbol("unbuilt") as never;

/** What it holds while its initializer runs. */
export const BUILDING = /* @__PURE__ */ Symbol("building") as never;

export function refuseCycle(subject: object, field: string): never {
  fail("lazy_cycle", `${nameOf(subject)} needs the lazy field "${field}" to build itself. Break the cycle.`);
}

export function builtValue<T>(held: T): T | undefined {
  return held === UNBUILT || held === BUILDING ? undefined : held;
}
