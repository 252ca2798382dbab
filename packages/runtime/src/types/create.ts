// The static `create` of a class that waits.
import type { ParentArguments, Replaceable } from "./arguments.ts";
import type { Applied, InstanceOf, IsIdentical, WithDefaults } from "./classes.ts";

/** It takes what the class that it is called on takes, and gives one of those. */
export type Create = <C extends { prototype: object }>(
  this: C,
  ...args: ParentArguments<C>
) => Promise<InstanceOf<WithDefaults<C>>>;

/** `Own` infers the type arguments of `Self`. The signature before it is for every other class that inherits the two. */
export type GenericCreate<Self, Own> = Replaceable<
  (<C extends { prototype: object }>(
    this: IsIdentical<C, Self> extends true ? never : C,
    ...args: ParentArguments<C>
  ) => Promise<InstanceOf<C>>) &
    Own
>;

export type CreateKey<Ancestors> = true extends Waits<Ancestors> ? "create" : "~create";

export type Waits<C> = C extends unknown
  ? 0 extends 1 & C
    ? false
    : Applied<C> extends { "~waits": true }
      ? true
      : false
  : never;
