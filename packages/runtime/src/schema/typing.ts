// The types of the members of data and schema classes, for typed output.
import type { Applied, Composed, InstanceOf } from "../types/classes.ts";
import type { FromOptions } from "./feature.ts";
import type { DataIssue } from "./reading.ts";

/** What a data class with a parent or roles gains. */
export type EqualsUnlessIn<Parent, Roles = []> = "equals" extends keyof Composed<Parent, Roles>
  ? object
  : { equals(other: unknown): boolean };

/** The second form is for a `from` that has been taken off its class, as in `rows.map(Order.from)`. */
export interface SchemaFrom<Instance> {
  <Target extends { prototype: unknown }>(this: Target, data: unknown, options?: FromOptions): InstanceOf<Target>;
  (this: void, data: unknown, options?: FromOptions | number): Instance;
}

type JsonSchemaMaker = (options: {
  readonly target: string;
  readonly libraryOptions?: unknown;
}) => Record<string, unknown>;

/** What Standard Schema and Standard JSON Schema define. With `Input` apart, a subclass's is a subtype of its parent's. */
export interface SchemaStandard<Instance, Input = SchemaInput<Instance>> {
  readonly version: 1;
  readonly vendor: "corinna";
  readonly validate: (
    data: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => { readonly value: Instance; readonly issues?: undefined } | { readonly issues: readonly DataIssue[] };
  readonly jsonSchema: { readonly input: JsonSchemaMaker; readonly output: JsonSchemaMaker };
  readonly types?: { readonly input: Input; readonly output: Instance } | undefined;
}

/** The data that a schema class reads, which its instance type carries as `~input`. */
export type SchemaInput<Instance> = "~input" extends keyof Instance ? NonNullable<Instance["~input"]> : unknown;

/** What a subclass reads because of its parent and roles. */
export type InheritedInput<Classes> = Classes extends [infer First, ...infer Others]
  ? SchemaInput<InstanceOf<Applied<First>>> & InheritedInput<Others>
  : unknown;

interface UrlLike {
  href: string;
  searchParams: unknown;
}

/** What `from` takes for a value of the type `T`. */
export type DataInput<T> = unknown extends T
  ? T
  : T extends Date | UrlLike | bigint
    ? T | string
    : T extends ReadonlyMap<infer Key, infer Value>
      ? ReadonlyMap<DataInput<Key>, DataInput<Value>> | readonly (readonly [DataInput<Key>, DataInput<Value>])[]
      : T extends ReadonlySet<infer Item>
        ? ReadonlySet<DataInput<Item>> | readonly DataInput<Item>[]
        : T extends readonly (infer Item)[]
          ? Item[] extends T
            ? readonly DataInput<Item>[]
            : { readonly [K in keyof T]: DataInput<T[K]> }
          : "~input" extends PlainKey<T>
            ? T | SchemaInput<T>
            : IsPlain<T> extends true
              ? { [K in keyof T]: DataInput<T[K]> }
              : T;

/** What `toJSON` gives for a value of the type `T`. */
export type DataOutput<T> = unknown extends T
  ? T
  : T extends bigint
    ? string
    : T extends { toJSON(): infer Json }
      ? Json
      : T extends ReadonlyMap<infer Key, infer Value>
        ? [DataOutput<Key>, DataOutput<Value>][]
        : T extends ReadonlySet<infer Item>
          ? DataOutput<Item>[]
          : T extends readonly (infer Item)[]
            ? Item[] extends T
              ? DataOutput<Item>[]
              : { [K in keyof T]: DataOutput<T[K]> }
            : IsPlain<T> extends true
              ? { [K in keyof T]: DataOutput<T[K]> }
              : T;

/** The keys of a type that has no index signature. */
type PlainKey<T> = string extends keyof T ? never : keyof T;

/** An object that its properties describe in full, as they do not a function or an instance with private members. */
type IsPlain<T> = T extends object ? ({ [K in keyof T]: T[K] } extends T ? true : false) : false;
