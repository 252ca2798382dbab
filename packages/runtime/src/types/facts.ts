// What the runtime checks when a class is defined, worked out by the type checker.
//
// A class's facts are a union of `[kind, name, owner]`, its ancestors' included. Each check gives the message of its
// error, or `never`. The name of a static member starts with "static ".
import type { Inherited, CallArguments, NameIn, NewArgsKind } from "./arguments.ts";
import type { AncestorsFirst, Applied, InstanceOf } from "./classes.ts";
import type { Waits } from "./create.ts";
import type { MemberOf } from "./methods.ts";

type Kind =
  /** A name of a `:param`. */
  | "param"
  /** The name of an argument that construction throws without. */
  | "needs"
  /** A role's method or accessor, or its property. */
  | "member"
  /** The same, once it can no longer conflict: it was overridden, or a parent has the role. */
  | "settled"
  | "property"
  /** A method with no body, until one is given. */
  | "requires"
  /** The same with no parameter list, which a property meets too if the runtime knows that the class `holds` it. */
  | "requires value"
  | "holds"
  /** What a role needs of its consumer. */
  | "wraps"
  | "trusts"
  | "overrides"
  /** A trusted member that does not say `:override`. */
  | "offers"
  | "data"
  /** Its name is what keeps the owner from being `:data`. */
  | "obstacle"
  | "schema"
  /** Its owner has a `:param` and no `:schema`. */
  | "unchecked";

type Fact<Of = Kind, Name = string, Owner = string> = [Of, Name, Owner];

type IsAny<Type> = 0 extends 1 & Type ? true : false;

export type FactsOf<C> =
  IsAny<AncestorsFirst<Applied<C>>> extends true
    ? never
    : Applied<C> extends { "~facts": () => [infer Known] }
      ? Known
      : never;

type NamesOf<Known, Of> = Known extends Fact<Of, infer Name extends string> ? Name : never;

export type WithoutParams<Known> = Exclude<Known, Fact<"param" | "needs">>;

/** What a class or role passes on of the facts that it inherits. It defines the methods `Defined` itself. */
export type Passed<Known, Defined, Form extends "class" | "abstract" | "role"> =
  Known extends Fact<infer Of, infer Name, infer Owner>
    ? [Of, Form] extends
        ["wraps" | "trusts" | "overrides", "class" | "abstract"] | ["requires" | "requires value", "class"]
      ? never
      : [Of, Name] extends ["requires" | "requires value" | "property", Defined]
        ? never
        : [Of, Name, Form] extends ["member", Defined, "role"] | ["member", unknown, "class" | "abstract"]
          ? Fact<"settled", Name, Owner>
          : Known
    : never;

/** Its argument is an error's message. */
export type Refuse<Problem extends never> = Problem;

/** An ancestor that TypeScript could not resolve leaves a pattern in place of a message. */
export type Definite<Problem> = Problem extends string
  ? Record<never, never> extends Record<Problem, 0>
    ? never
    : Problem
  : never;

/** The names that one of `Known` has, and one of `Others` with another owner. */
type Contested<Known, Others, Of> =
  Known extends Fact<Of, infer Name extends string, infer Owner>
    ? NamesOf<Exclude<Extract<Others, Fact<Of, Name>>, Fact<Of, Name, Owner>>, Of>
    : never;

export type DuplicateParam<Known, Name> =
  `A parent or role already has the argument '${Name & NamesOf<Known, "param">}'. Rename it, or use 'default'. [duplicate_param]`;

export type DuplicateParams<Parent, Roles> =
  `Two parents or roles have the argument '${Contested<Roles, Parent | Roles, "param">}'. Rename one. [duplicate_param]`;

type Unsettled<Known, All = Known> =
  Known extends Fact<"member", infer Name, infer Owner>
    ? Fact<"settled", Name, Owner> extends All
      ? never
      : Known
    : never;

export type RoleConflict<Known, Own> =
  `Two roles bring '${Exclude<Contested<Unsettled<Known>, Unsettled<Known>, "member">, Own>}'. Define it in the class. [role_conflict]`;

/** The names that only a property answers to. An ordinary parent's members are taken to be methods. */
type Properties<Known, Parent, Own> = Exclude<
  Own | NamesOf<Known, "property">,
  | Exclude<NamesOf<Known, "member">, NamesOf<Known, "property">>
  | Exclude<keyof InstanceOf<Parent>, NamesOf<FactsOf<Parent>, "property" | "requires" | "requires value">>
> &
  string;

type NeedingMethods<Known> =
  NamesOf<Known, "requires"> | Exclude<NamesOf<Known, "requires value">, NamesOf<Known, "holds">>;

export type PropertyForMethod<Known, Parent, OwnProperties, Defined, Wrapped, IsAbstract> = `'${Exclude<
  Properties<Known, Parent, OwnProperties>,
  Defined
> &
  (
    Wrapped | NamesOf<Known, "wraps"> | (IsAbstract extends true ? never : NeedingMethods<Known>)
  )}' must be a method, but is a property. [missing_method]`;

/** Unlike `keyof`, this sees protected members. */
type Has<Holder, Name extends string> = Name extends keyof Holder | keyof typeof Object.prototype
  ? true
  : unknown extends MemberOf<Holder, Name>
    ? IsAny<MemberOf<Holder, Name>>
    : true;

type Lacking<Instance, Statics, Name extends string> = Name extends `static ${infer Key}`
  ? Has<Statics, Key> extends true
    ? never
    : Key
  : Has<Instance, Name> extends true
    ? never
    : Name;

export type NothingToWrap<Known, Instance, Statics> =
  `A role wraps the method '${Lacking<Instance, Statics, NamesOf<Known, "wraps">>}', which this class lacks. [missing_method]`;

type Unmatched<Known, Parent, All = Known> =
  Known extends Fact<"overrides", infer Name extends string, infer Owner>
    ? [
        Exclude<
          Extract<All, Fact<"member" | "settled" | "requires" | "requires value", Name>>,
          Fact<Kind, Name, Owner>
        >,
      ] extends [never]
      ? Lacking<InstanceOf<Parent>, Parent, Name>
      : never
    : never;

export type NothingToOverride<Known, Parent> =
  IsAny<Parent> extends true
    ? never
    : `A role overrides '${Unmatched<Known, Parent>}', which no parent or role has. [nothing_to_override]`;

export type NotTrusted<Known, Instance, Statics, Own extends string> = `No parent or role offers '${Lacking<
  Statics,
  never,
  Lacking<Instance, never, Own | NamesOf<Known, "trusts">>
>}'. Mark it :trusted there. [not_trusted]`;

type Replaces<Name extends string> = `This replaces the trusted '${Name}'. Say :override, or rename it. [name_clash]`;

export type TrustedClash<Known, Name> = Replaces<Name & NamesOf<Known, "offers">>;

export type TrustedClashes<Parent, Roles> = Replaces<Contested<Roles, Parent, "offers">>;

export type NotData<Known, All = Known> = [Extract<All, Fact<"data">>] extends [never]
  ? never
  : Known extends Fact<"obstacle", infer Obstacle extends string, infer Owner extends string>
    ? `This hierarchy is :data, but ${Owner} has ${Obstacle}. [not_data]`
    : Known extends Fact<"unchecked", string, infer Owner extends string>
      ? [Extract<All, Fact<"schema">>] extends [never]
        ? never
        : `This hierarchy is :schema, but ${Owner} has a :param and no :schema. [not_data]`
      : never;

export type UnknownPosition<Known, Parent, Roles, Name extends string> =
  IsAny<Parent> extends true
    ? never
    : Name extends NamesOf<Known, "param"> | NameIn<Inherited<Parent, Roles>>
      ? never
      : `Nothing in the hierarchy takes the argument '${Name}'. [unknown_argument]`;

/** An ordinary parent gets no arguments from a class that takes named ones. */
export type ParentNeedsArguments<Parent, Names> = [Names] extends [never]
  ? never
  : Parent extends { "~corinna": true } | { NEWARGS: unknown } | (abstract new () => unknown)
    ? never
    : [] extends CallArguments<Parent>
      ? never
      : "The parent's constructor needs arguments, and gets none. Pass them with SUPERARGS.";

/** `Named` are the arguments of the roles of a class with parameters, which can give them none. */
export type RolesNeedArguments<Named> =
  Record<never, never> extends Named
    ? never
    : "A role requires an argument, and a class with a list of parameters passes none. Give the argument a default.";

export type RoleWaits<Roles extends unknown[]> =
  true extends Waits<Roles[number]>
    ? "A role has an async ADJUST, which a class with a list of parameters cannot wait for. Take named arguments. [async_construction]"
    : never;

/** Of the names in `Needed`, those that one way to pass the arguments requires. */
type RequiredIn<Named, Needed> = {
  [K in keyof Named & Needed]: Record<never, never> extends Pick<Named, K> ? never : K;
}[keyof Named & Needed];

/** The names that each way to pass the arguments lacks, or `0` for a way that lacks none. */
type Gaps<Named, Needed, Supplied> = Named extends unknown
  ? OrZero<Exclude<RequiredIn<Named, Needed>, Supplied>>
  : never;

type OrZero<Names> = [Names] extends [never] ? 0 : Names;

/** A parent that can be called with nothing needs nothing: an ordinary constructor may pass what its own parent requires. */
type NeededNames<Own, Parent, Roles> = NamesOf<
  Own | Roles | ([] extends CallArguments<Parent> ? never : FactsOf<Parent>),
  "needs"
>;

/** `Supplied` is the names that NEWARGS gives, or `string` if it may give any. */
export type NotSupplied<Named, Own, Parent, Roles, Supplied> =
  Gaps<Named, NeededNames<Own, Parent, Roles>, Supplied> extends infer Found
    ? 0 extends Found
      ? never
      : `NEWARGS has no way to pass the required argument '${Found & string}'. Add it to this class's NEWARGS, or give it a default. [missing_argument]`
    : never;

/** The names that an inherited NEWARGS gives. */
export type SuppliedBy<Parent> = [NewArgsKind<Parent>, Parent] extends [
  "body" | "positions",
  { "~supplies": () => infer Names },
]
  ? Names
  : string;

/** Without `strictNullChecks`, no type says whether it has `undefined`. */
export type EmptyDelegate<Type, Name extends string> = undefined extends string
  ? never
  : IsAny<Type> extends true
    ? never
    : [Extract<Type, null | undefined>] extends [never]
      ? never
      : `The field '${Name}' may be empty, and then what is delegated to it throws. Give it a value, and a type without null or undefined. '${Name}!' says that it gets one later. [missing_method]`;

export type NotARole<Role> =
  IsAny<Role> extends true
    ? never
    : Role extends (...args: infer List) => unknown
      ? [] extends List
        ? never
        : "This role has parameters. Call it with their arguments. [bad_arguments]"
      : Role extends { prototype: unknown } & (new (...args: never) => infer Instance)
        ? IsAny<Instance> extends true
          ? never
          : "This is a class, and :does takes roles. Use 'extends'. [bad_arguments]"
        : never;

/** Each call of a role with parameters is a role of its own, with the same members. */
export type CalledTwice<Role, Title, Own> =
  `Two calls of one role bring '${Exclude<NamesOf<Extract<FactsOf<Role>, Fact<Kind, string, Title>>, "member">, Own>}'. Define it in the class. [role_conflict]`;

/** One fact for each name. */
export type Facts<Of extends Kind, Names, Owner> = Names extends unknown ? Fact<Of, Names, Owner> : never;

export type RoleIsData<Roles> =
  Roles extends Fact<"data", string, infer Owner extends string>
    ? `${Owner} is :data, and cannot copy a class with a list of parameters. Say :data on the class. [not_data]`
    : never;
