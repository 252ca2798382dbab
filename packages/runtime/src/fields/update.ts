/** `++` as a function. It differs from `+ 1` for strings and BigInts. */
export function increment<T>(value: T): T {
  return ++(value as number) as T;
}

export function decrement<T>(value: T): T {
  return --(value as number) as T;
}
