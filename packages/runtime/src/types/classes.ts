// Types for the typed output that tsc, editors and ejected code see. Declaration files refer to them too.
//
// A key that starts with `~` exists for the type checker alone: `~corinna` marks a class that takes named arguments,
// `~newArgs` the kind of its NEWARGS, `~adds` the arguments that a mixin adds, `~requires m` a requirement, and
// `~facts` what facts.ts describes.

// oxlint-disable-next-line typescript/no-explicit-any -- a parameter list that fits every call and every override
export type AnyArguments = any[];

export type AnyClass = abstract new (...args: never) => unknown;

/** Stands for a parent or role whose type cannot be named. */
export interface UnknownClass {
  // oxlint-disable-next-line typescript/no-explicit-any -- nothing is known about its instances
  new (args?: Record<string, unknown>): any;
  "~corinna": true;
}

export type InstanceOf<C> = C extends abstract new (...args: never) => infer I
  ? I
  : C extends { prototype: infer I }
    ? I
    : object;

/** A role with parameters may be used uncalled. */
export type Applied<Role> = Role extends (...args: never) => infer C ? C : Role;

/** The instance type that a consumer of roles extends. */
export type Composed<Parent, Roles> = Roles extends [...infer Earlier, infer Role]
  ? InstanceOf<Applied<Role>> & Composed<Parent, Earlier>
  : InstanceOf<Parent>;

type StaticsOf<C> = { [K in keyof C as Exclude<K, "prototype">]: C[K] };

export type ComposedStatics<Parent, Roles> = Roles extends [...infer Earlier, infer Role]
  ? StaticsOf<Applied<Role>> & ComposedStatics<Parent, Earlier>
  : StaticsOf<Parent>;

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

export type Writable<Instance> = { -readonly [K in keyof Instance]: Instance[K] };
