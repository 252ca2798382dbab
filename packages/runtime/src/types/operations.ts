// The signatures of the built-in `:via` operations.
import type { Remaining, ResultOf } from "./methods.ts";

type ItemOf<Value> = Value extends Iterable<infer Item> ? Item : unknown;

type KeyOf<Value> = Value extends ReadonlyMap<infer Key, unknown> ? Key : unknown;

type EntryOf<Value> = Value extends ReadonlyMap<unknown, infer Entry> ? Entry : unknown;

interface Scalar<Value> {
  set(value: Value): Value;
  reset(): Value;
}

interface Counted {
  count(): number;
  isEmpty(): boolean;
}

interface Collection<This> extends Counted {
  reset(): This;
}

type Arithmetic<Names extends string, Value> = Record<Names, (n: Value) => Value>;

interface ArrayOperations<Item, This> extends Collection<This> {
  all(): Item[];
  first(): Item | undefined;
  last(): Item | undefined;
  get(index: number): Item | undefined;
  set(index: number, item: Item): This;
  insert(index: number, item: Item): This;
  delete(index: number): Item | undefined;
  uniq(): This;
  clear(): This;
  push(...items: Item[]): number;
  pop(): Item | undefined;
  shift(): Item | undefined;
  unshift(...items: Item[]): number;
  splice(start: number, count?: number, ...items: Item[]): Item[];
  sort(compare?: (a: Item, b: Item) => number): This;
  reverse(): This;
  fill(item: Item, start?: number, end?: number): This;
  copyWithin(target: number, start: number, end?: number): This;
}

interface ObjectOperations<Value, This> extends Collection<This> {
  all(): Value;
  get(key: keyof Value): Value[keyof Value] | undefined;
  has(key: PropertyKey): boolean;
  set(key: keyof Value, value: Value[keyof Value]): This;
  delete(key: keyof Value): This;
  keys(): string[];
  values(): Value[keyof Value][];
  entries(): [string, Value[keyof Value]][];
  clear(): This;
}

type Replace = (
  pattern: string | RegExp,
  replacement: string | ((match: string, ...more: never[]) => string),
) => string;

type Execute<Value> = (...args: Remaining<Value, []>) => ResultOf<Value>;

export interface Operations<Value, This> {
  Counter: Scalar<Value> & Record<"inc" | "dec", (n?: Value) => Value>;
  Number: Scalar<Value> &
    Arithmetic<"add" | "sub" | "mul" | "div" | "mod", Value> &
    Record<"abs" | "ceil" | "floor", () => number>;
  Bool: Record<"set" | "unset" | "toggle" | "not" | "reset", () => boolean>;
  String: Scalar<Value> &
    Counted &
    Record<"append" | "prepend", (text: string) => string> &
    Record<"replace" | "replaceAll", Replace> &
    Record<"trim" | "clear", () => string>;
  Array: ArrayOperations<ItemOf<Value>, This>;
  Map: Collection<This> & {
    all(): Map<KeyOf<Value>, EntryOf<Value>>;
    set(key: KeyOf<Value>, value: EntryOf<Value>): This;
    delete(key: KeyOf<Value>): boolean;
    clear(): void;
  };
  Set: Collection<This> & {
    all(): Set<ItemOf<Value>>;
    add(item: ItemOf<Value>): This;
    delete(item: ItemOf<Value>): boolean;
    clear(): void;
  };
  Object: ObjectOperations<keyof Value extends never ? Record<string, unknown> : Value, This>;
  Function: { execute: Execute<Value>; executeMethod: Execute<Value>; reset(): This };
}
