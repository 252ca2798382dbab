export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the value has exactly this type: `is<number>()(value)`. */
export function is<Expected>() {
  return <Actual>(value: Actual, ..._mismatch: Same<Expected, Actual> extends true ? [] : [never]): Actual => value;
}
