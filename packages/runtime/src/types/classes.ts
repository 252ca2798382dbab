// Types for the typed output that tsc, editors and ejected code see. Declaration files refer to them too.
//
// A static member whose key starts with `~` exists for the type checker alone:
//
// ~corinna        The class takes named arguments.
// ~newArgs        The kind of its NEWARGS.
// ~arguments      Its named arguments, where a NEWARGS may keep the constructor from showing them.
// ~supplies       The names that its NEWARGS gives.
// ~adds           The arguments that a mixin adds.
// ~defaults       The class itself, without type arguments and with its default ones.
// ~requires m     A requirement.
// ~asyncDestruct  It has an `async DESTRUCT`.
// ~waits          It has an `async ADJUST`.
// ~ancestors      Nothing, once its ancestors' types are worked out.
// ~facts          What facts.ts describes.

// oxlint-disable-next-line typescript/no-explicit-any -- a parameter list that fits every call and every override
export type AnyArguments = any[];

export type AnyClass = abstract new (...args: never) => unknown;

/** Stands for a parent or role whose type cannot be named. */
export interface UnknownClass {
  // oxlint-disable-next-line typescript/no-explicit-any -- nothing is known about its instances
  new (args?: Record<string, unknown>): any;
  "~corinna": true;
}

/** A protected constructor matches no signature, but TypeScript infers from it all the same. */
export type InstanceOf<C> = C extends abstract new (...args: never) => infer I
  ? I
  : C extends { prototype: infer Prototype }
    ? C extends (abstract new (...args: never) => infer I) | object
      ? unknown extends I
        ? Prototype
        : I
      : never
    : object;

export type IsIdentical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeof Named` gives `typeof Named<string>`. A subclass or an instantiation has the same member, and stays as it is. */
export type WithDefaults<C> = C extends { "~defaults": () => [infer Bare, infer Given] }
  ? IsIdentical<C, Bare> extends true
    ? Given
    : C
  : C;

/**
 * `C` itself. TypeScript works out a type when it is first needed, and gives up at a depth of 100, which twenty ancestors
 * would reach. The member that this looks at has it work out each ancestor in turn, from the top, and at no depth.
 */
export type AncestorsFirst<C> = C extends { "~ancestors": true } ? C : C;

export type AfterResolving<_Types> = true;

/** A role with parameters may be used uncalled. */
export type Applied<Role> = Role extends (...args: never) => infer C ? C : WithDefaults<Role>;

/** The instance type that a consumer of roles extends. Later roles come first, as in the prototype chain. */
export type Composed<Parent, Roles, Later = unknown> = Roles extends [...infer Earlier, infer Role]
  ? Composed<Parent, Earlier, Later & InstanceOf<Applied<Role>>>
  : Later & InstanceOf<WithDefaults<Parent>>;

type StaticsOf<C> = { [K in keyof C as Exclude<K, "prototype" | "~defaults">]: C[K] };

export type ComposedStatics<Parent, Roles, Later = unknown> = Roles extends [...infer Earlier, infer Role]
  ? ComposedStatics<Parent, Earlier, Later & StaticsOf<Applied<Role>>>
  : Later & StaticsOf<Parent>;

/** What a consumer extends. It names the instance type itself, since only it can mention its type parameters. */
export type RoleChain<Parent, Roles> = (abstract new <Instance>(...args: AnyArguments) => Instance) &
  ComposedStatics<Parent, Roles>;

/** `withRoles` for a class with parameters, which takes no named arguments even if its roles do. */
export type WithRolesForList = <Roles extends unknown[], Parent = new () => object>(
  roles: [...Roles],
  parent?: Parent,
) => RoleChain<Parent, []> & Omit<ComposedStatics<unknown, Roles>, "~corinna">;

export type RoleFamily<Create extends (...args: never) => unknown> = Create & {
  prototype: InstanceOf<Applied<Create>>;
};

type Requirements<Statics> = {
  [K in keyof Statics as K extends `~requires ${infer Name}` ? Name : never]: unknown;
};

/** What a concrete class must have, beside what `abstract` already demands. */
export type Fulfils<Parent, Roles = []> = Requirements<ComposedStatics<Parent, Roles>>;

/** The key of the dispose method, if the project's `lib` has it. */
export type DisposeKey = SymbolConstructor extends { dispose: infer Key } ? Key : "~dispose";

export type AsyncDisposeKey = SymbolConstructor extends { asyncDispose: infer Key } ? Key : "~asyncDispose";

/**
 * The parameters of a generated dispose method. Under an `async DESTRUCT`, a required one makes plain `using` an error.
 * A subclass may only require what its parent takes, so all others have an optional one. An ordinary parent's has none.
 */
export type DisposeArguments<IsAsync, Parent, Roles = []> = true extends
  IsAsync | (ComposedStatics<Parent, Roles> extends { "~asyncDestruct": true } ? true : false)
  ? Composed<Parent, Roles> extends Record<DisposeKey & PropertyKey, (...args: infer List) => unknown>
    ? List extends []
      ? []
      : [needsAwaitUsing: undefined]
    : [needsAwaitUsing: undefined]
  : [_?: never];

export type Writable<Instance> = { -readonly [K in keyof Instance]: Instance[K] };
