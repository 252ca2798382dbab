import type { AnyArguments, Applied, InstanceOf } from "./classes.ts";

export type NoArguments = Record<string, never>;

interface TakesNamed {
  "~corinna": true;
}

type NamedOrNothing<Named> = [Named] extends [NoArguments] ? (string extends keyof Named ? unknown : Named) : Named;

/** Which kind of NEWARGS reads a call to the class. One that it has as a static member may no longer do so. */
type NewArgsKind<C> = C extends { "~newArgs": () => infer Kind }
  ? Kind
  : C extends { NEWARGS: unknown }
    ? "body"
    : "none";

/** Behind SUPERARGS, positions say nothing of the call to the subclass. */
export type KindBehindSuperArgs<Parent> = NewArgsKind<Parent> extends "body" ? "body" : "none";

type NamedArgumentsOf<C> = [NewArgsKind<C>, C] extends [
  "body" | "positions",
  { NEWARGS: (...args: never) => infer Named },
]
  ? Named
  : C extends TakesNamed & (abstract new (args: infer Named) => unknown)
    ? 0 extends 1 & Named
      ? Record<string, unknown>
      : NamedOrNothing<NonNullable<Named>>
    : C extends { NEWARGS: (...args: never) => infer Named }
      ? Named
      : unknown;

/** The named arguments of a parent and some roles. */
export type Inherited<Parent, Roles = []> = Roles extends [...infer Earlier, infer Role]
  ? Inherited<Parent, Earlier> & NamedArgumentsOf<Applied<Role>>
  : NamedArgumentsOf<Parent> & (Parent extends { "~adds": infer Added } ? Added : unknown);

export type NameIn<Named> = Named extends unknown ? keyof Named : never;

/** What `default` makes of the inherited arguments. */
export type Defaulted<Named, Optional, Fixed = never> = Named extends unknown
  ? { [K in keyof Named as Exclude<K, Optional | Fixed>]: Named[K] } & {
      [K in keyof Named as Extract<K, Optional>]?: Named[K] | undefined;
    }
  : never;

export type ArgumentType<Named, Name extends NameIn<Named>> = Named extends unknown
  ? Name extends keyof Named
    ? Required<Named>[Name]
    : unknown
  : never;

/** The parameter lists of a class's last few overloads. */
export type ParentArguments<Parent> = Parent extends {
  new (...args: infer A): unknown;
  new (...args: infer B): unknown;
  new (...args: infer C): unknown;
  new (...args: infer D): unknown;
  new (...args: infer E): unknown;
  new (...args: infer F): unknown;
}
  ? OnlyKnown<A> | OnlyKnown<B> | OnlyKnown<C> | OnlyKnown<D> | OnlyKnown<E> | F
  : LastArguments<Parent>;

/** A slot that no overload fills is inferred as `unknown[]`. */
export type OnlyKnown<List> = unknown[] extends List ? never : List;

export type LastArguments<Parent> = Parent extends abstract new (...args: infer List) => unknown
  ? List
  : Parent extends { NEWARGS: (...args: infer List) => unknown }
    ? List
    : AnyArguments;

/** A list that fits the same parameters, whatever their type parameters stand for. */
export type Vouched<List> = { [K in keyof List]: never };

export type ItemAt<List, Index extends number> = List extends unknown[] ? List[Index] : never;

/** As one object, so that an error names the argument and not the part of the hierarchy that takes it. */
export type Flat<Named> = Named extends unknown ? { [K in keyof Named]: Named[K] } : never;

export type NamedList<Named> = [NameIn<Named>] extends [never]
  ? [args?: NoArguments]
  : Record<never, never> extends Named
    ? [args?: Named]
    : [args: Named];

/** Of the ways to pass values that have aliases, those that use these names. */
export type Chosen<Named, Names> = Named extends unknown
  ? true extends (Names extends keyof Named ? ([Named[Names]] extends [undefined] ? true : false) : false)
    ? never
    : Named
  : never;

export type Without<Named, Names> = Named extends unknown
  ? { [K in keyof Named as Exclude<K, Names>]: Named[K] }
  : never;

type ValueOf<Named, Name> = Named extends unknown ? (Name extends keyof Named ? Named[Name] : never) : never;

type IsOptional<Named, Name> = Named extends unknown
  ? Record<never, never> extends Pick<Named, Name & keyof Named>
    ? true
    : false
  : never;

export type AsList<Type> = unknown extends Type ? unknown[] : Extract<Type, readonly unknown[]>;

export type RestList<Named, Name> = [...AsList<ValueOf<Named, Name>>];

type ValuesOf<Named, Names extends unknown[]> = { [I in keyof Names]: ValueOf<Named, Names[I]> };

/**
 * The parameters of a NEWARGS with no body, where the last ones are optional if their arguments are. It is one list, since
 * TypeScript finds a union of long lists incompatible with the constructor that implements them.
 */
export type PositionList<Named, Names extends unknown[], Tail extends unknown[] = []> = [[], Names] extends [
  Tail,
  [...infer Earlier, infer Last],
]
  ? [IsOptional<Named, Last>, Names] extends [true, [...Earlier, ...infer Labelled]]
    ? PositionList<Named, Earlier, [...Partial<ValuesOf<Named, Labelled>>, ...Tail]>
    : [...ValuesOf<Named, Names>, ...Tail]
  : [...ValuesOf<Named, Names>, ...Tail];

/** The parameters of a derived class: those of an inherited NEWARGS, or its named arguments, or its parent's own. */
export type ArgumentList<Parent, Named, MayForward = true> = [
  MayForward extends true ? NewArgsKind<Parent> : KindBehindSuperArgs<Parent>,
  Parent,
] extends ["body" | "positions", { NEWARGS: (...args: infer List) => unknown }]
  ? List
  : [NameIn<Named>, MayForward] extends [never, true]
    ? Parent extends TakesNamed
      ? [args?: NoArguments]
      : ParentArguments<Parent>
    : NamedList<Named>;

/** Lets a subclass's NEWARGS have other parameters than its parent's. No call can pick this signature. */
// oxlint-disable-next-line typescript/no-explicit-any -- it has to be assignable to any signature
export type Replaceable<NewArgs> = ((this: never, ...args: AnyArguments) => any) & NewArgs;

/** The changes that `with` takes. */
export type Changes<Named> = Named extends unknown ? Partial<Named> : never;

/** Ties readers to the arguments of the same names, so that an editor renames them together. */
export type SameNames<C, Names> = {
  [K in keyof Pick<FirstArgument<C>, Names & keyof FirstArgument<C>>]?: unknown;
};

export type FirstArgument<C> = NonNullable<LastArguments<C> extends [(infer First)?, ...AnyArguments] ? First : never>;

/** What `toJSON` inherits. */
export type DataOf<Parent, Roles> = Roles extends [...infer Earlier, infer Role]
  ? DataOf<Parent, Earlier> & DataOf<Applied<Role>, []>
  : InstanceOf<Parent> extends { toJSON(): infer Values extends object }
    ? Values
    : unknown;
