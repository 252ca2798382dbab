// The arguments of a class, worked out from its ancestors' types.
//
// Where a class is generic, each test here must be one that TypeScript can decide without knowing its type arguments.
// A test that it puts off, such as `{ item: T } extends Record<string, never>`, stops `new Box(1)` from inferring `T`.
import type {
  AncestorsFirst,
  AnyArguments,
  AnyClass,
  Applied,
  InstanceOf,
  IsIdentical,
  WithDefaults,
} from "./classes.ts";

export type NoArguments = Record<string, never>;

/** What `...rest` in a signature takes. With `unknown`, it would refuse a value whose type is an interface. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
export type OtherArguments = Record<string, any>;

/** The object of named arguments that a class takes, its parents' and roles' included. */
export type ArgumentsOf<C> =
  NamedArgumentsOf<Applied<C>> extends infer Named
    ? [NameIn<Named>] extends [never]
      ? NoArguments
      : Flat<Named>
    : never;

interface TakesNamed {
  "~corinna": true;
}

type NamedOrNothing<Named> = string extends keyof Named
  ? [Named[string & keyof Named]] extends [never]
    ? unknown
    : Named
  : Named extends object
    ? Named
    : unknown;

/** The kind of a NEWARGS with no body. `Tail` is `["items"]` for `...items`, and `"others"` for `{ ... }`. */
export type PositionsKind<Names extends unknown[], Tail = []> = "positions" & { names: Names; tail: Tail };

/** Which kind of NEWARGS reads a call to the class. One that it has as a static member may no longer do so. */
export type NewArgsKind<C> = C extends { "~newArgs": () => infer Kind }
  ? Kind
  : C extends { NEWARGS: unknown }
    ? "body"
    : "none";

/** Behind SUPERARGS, positions say nothing of the call to the subclass. */
export type KindBehindSuperArgs<Parent> = NewArgsKind<Parent> extends "body" ? "body" : "none";

type NamedArgumentsOf<C> = 0 extends 1 & AncestorsFirst<C>
  ? OtherArguments
  : NewArgsKind<C> extends "none"
    ? C extends TakesNamed
      ? CallArguments<C>[0] extends infer Named
        ? 0 extends 1 & Named
          ? OtherArguments
          : Unflattened<NonNullable<Named>, C>
        : never
      : NewArgsResult<C>
    : C extends { "~arguments": (...args: infer Flags) => infer Named }
      ? Flags extends []
        ? NamedOrNothing<Named>
        : WithTypeArguments<Named, C>
      : NamedOrNothing<NewArgsResult<C>>;

/** Each `Flat` around another costs depth, of which TypeScript allows little. An ordinary constructor may take anything else. */
type Unflattened<Named, C> = C extends { "~arguments": (...args: infer Flags) => infer Parts }
  ? Flags extends []
    ? NamedOrNothing<IsIdentical<Named, Flat<Parts>> extends true ? Parts : Named>
    : NamedOrNothing<Named>
  : NamedOrNothing<Named>;

type NewArgsResult<C> = C extends { NEWARGS: (...args: never) => infer Named } ? Named : unknown;

/** A static member knows nothing of the `Date` in `typeof Box<Date>`. The constructor does, so positions are read from there. */
type WithTypeArguments<Named, C> =
  NewArgsKind<C> extends PositionsKind<infer Names, infer Tail>
    ? Retyped<Named, ByName<Names, CallArguments<C>, Tail>>
    : Named;

type Retyped<Named, Types> = { [K in keyof Named]: K extends keyof Types ? Types[K] : Named[K] };

/** `["x"]` and `[number, { y: string }]` give `{ x: number } & { y: string }`. */
type ByName<Names, List extends unknown[], Tail> = Names extends [infer Name extends string, ...infer More]
  ? List extends [unknown?, ...infer Rest]
    ? Record<Name, List[0]> & ByName<More, Rest, Tail>
    : unknown
  : Tail extends [infer Name extends string]
    ? Record<Name, List>
    : NamedOrNothing<NonNullable<List[0]>>;

/** The named arguments of a parent and some roles. */
export type Inherited<Parent, Roles = []> = InheritedFrom<WithDefaults<Parent>> & ArgumentsOfRoles<Roles>;

type InheritedFrom<Parent> = NamedArgumentsOf<Parent> & (Parent extends { "~adds": infer Added } ? Added : unknown);

type ArgumentsOfRoles<Roles, Found = unknown> = Roles extends [infer Role, ...infer Later]
  ? ArgumentsOfRoles<Later, Found & NamedArgumentsOf<Applied<Role>>>
  : Found;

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

/**
 * The parameter lists of a class's last few overloads. A protected or abstract constructor matches no such signature, but
 * TypeScript infers from it all the same, and `| object` lets the test pass.
 */
export type ParentArguments<Parent> = Parent extends AnyClass | { prototype: unknown }
  ? WithDefaults<Parent> extends
      | {
          new (...args: infer A): unknown;
          new (...args: infer B): unknown;
          new (...args: infer C): unknown;
          new (...args: infer D): unknown;
          new (...args: infer E): unknown;
          new (...args: infer F): unknown;
        }
      | object
    ? ForCreate<OnlyKnown<A> | OnlyKnown<B> | OnlyKnown<C> | OnlyKnown<D> | OnlyKnown<E> | F>
    : never
  : AnyArguments;

/** A slot that no overload fills is inferred as `unknown[]`. */
export type OnlyKnown<List> = unknown[] extends List ? never : List;

export type LastArguments<Parent> = Parent extends AnyClass | { prototype: unknown }
  ? Parent extends (abstract new (...args: infer List) => unknown) | object
    ? List
    : never
  : AnyArguments;

/** What the class takes, from `new` or from `create`. */
export type CallArguments<C> = ForCreate<LastArguments<C>>;

/** The parameters of a constructor that only `create` may call. No list of arguments fits them. */
export type CallCreateInsteadOfNew<List> = [] & { "~arguments": List };

export type UnlessWaiting<C, List extends unknown[]> = C extends { "~waits": true }
  ? CallCreateInsteadOfNew<List>
  : List;

type ForCreate<List> = List extends { "~arguments": infer Given extends unknown[] }
  ? Given
  : List extends unknown[]
    ? List
    : never;

// oxlint-disable-next-line typescript/no-explicit-any -- the only list that `super` can spread into those parameters
type Anything = any;

/** A list that fits the same parameters, whatever their type parameters stand for. */
export type UncheckedList<List> = List extends { "~arguments": unknown } ? Anything : { [K in keyof List]: never };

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
  ? true extends (Names extends keyof Named ? IsAbsent<Named, Names> : false)
    ? never
    : Named
  : never;

type IsAbsent<Named, Name extends keyof Named> =
  IsOptional<Named, Name> extends true ? ([Named[Name]] extends [undefined] ? true : false) : false;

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

/** The same, from the type arguments of `PositionsKind`. */
export type ByPosition<Named, Names extends unknown[], Tail = []> =
  WaysByPosition<Named, Names[number]> extends infer Ways
    ? PositionList<
        Ways,
        Names,
        Tail extends [infer Rest]
          ? RestList<Ways, Rest>
          : Tail extends []
            ? []
            : NamedList<Without<Ways, Names[number]>>
      >
    : never;

/** `Chosen` looks at the types of the values, which may be type parameters, so it is left out if there is only one way. */
type WaysByPosition<Named, Names, All = Named> = Named extends unknown
  ? [All] extends [Named]
    ? Named
    : Chosen<Named, Names>
  : never;

/** The parameters of a derived class: those of an inherited NEWARGS, or its named arguments, or its parent's own. */
export type ArgumentList<Parent, Named, MayRelay = true> = [
  MayRelay extends true ? NewArgsKind<Parent> : KindBehindSuperArgs<Parent>,
] extends [infer Kind extends "body" | "positions"]
  ? Kind extends PositionsKind<infer Names, infer Tail>
    ? ByPosition<Named, Names, Tail>
    : NewArgsParameters<WithDefaults<Parent>>
  : [NameIn<Named>, MayRelay] extends [never, true]
    ? Parent extends TakesNamed
      ? [args?: NoArguments]
      : ParentArguments<Parent>
    : NamedList<Named>;

/** Only the constructor of a generic class knows its type arguments. */
type NewArgsParameters<C> = C extends { "~arguments": (...args: infer Flags) => unknown }
  ? Flags extends []
    ? ParametersOfNewArgs<C>
    : ParentArguments<C>
  : ParametersOfNewArgs<C>;

type ParametersOfNewArgs<C> = C extends { NEWARGS: (...args: infer List) => unknown } ? List : AnyArguments;

/** Lets a subclass's NEWARGS have other parameters than its parent's. No call can pick this signature. */
// oxlint-disable-next-line typescript/no-explicit-any -- it has to be assignable to any signature
export type Replaceable<NewArgs> = ((this: never, ...args: AnyArguments) => any) & NewArgs;

/** The changes that `with` takes. */
export type Changes<Named> = Named extends unknown ? Partial<Named> : never;

/** Ties readers to the arguments of the same names, so that an editor renames them together. */
export type SameNames<C, Names> = {
  [K in keyof Pick<FirstArgument<C>, Names & keyof FirstArgument<C>>]?: unknown;
};

export type FirstArgument<C> = NonNullable<CallArguments<C> extends [(infer First)?, ...AnyArguments] ? First : never>;

/** What `toJSON` inherits. */
export type DataOf<Parent, Roles, Found = unknown> = Roles extends [infer Role, ...infer Later]
  ? DataOf<Parent, Later, Found & DataOf<Applied<Role>, []>>
  : Found & (InstanceOf<Parent> extends { toJSON(): infer Values extends object } ? Values : unknown);
