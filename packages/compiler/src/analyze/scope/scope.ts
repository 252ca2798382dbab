import type { Block, ClassNode, ClassParameter, FieldSyntax, HookName, Ranged, Signature } from "../../parse/syntax.ts";
import type { ClassModel, Field, LocalField } from "../model.ts";

export type Binding =
  | { kind: "variable" | "parameter" }
  /** A class or role, declared or held in a variable, and the scope that it stands in. */
  | { kind: "class"; node: ClassNode; scope: Scope }
  /** A plain parameter of a class, in the code that runs during construction. */
  | { kind: "class parameter"; owner: ClassModel }
  /** The same in the rest of the class, where using it is an error. */
  | { kind: "not stored"; item: ClassParameter }
  | Field
  | LocalField;

/** One piece of code in a class body: a method, an initializer, an attribute's arguments. */
export interface Member {
  /** Undefined in an ordinary class. */
  owner: ClassModel | undefined;
  /** Where the code has no instance, what error messages call the place. */
  withoutInstance?: string;
  /** Where the code cannot pause, as in construction, the keyword that it stands under. */
  synchronousIn?: string;
  /** Under `async`, which allows `await` but no other pause. */
  mayAwait?: boolean;
  /** Though synchronous, it is a function with the user's own parameters, so `arguments` makes sense in it. */
  hasArguments?: boolean;
  /** The arguments of `:coerce`, `:isa` or `:where`. */
  isCheck?: boolean;
  /** The list in a class's head, or the arguments of `:super`. */
  isBeforeSuper?: boolean;
  /** For an initializer with its signature. */
  initializes?: FieldSyntax;
  signature?: Signature;
  /** For an ordinary property's value or a static block. */
  property?: Ranged;
  isConstructor?: boolean;
  hook?: HookName;
  body?: Block;
  /** The parameters and expressions outside the body. */
  roots: Ranged[];
}

/**
 * A class has two scopes. `class` holds its name and private names, which its computed keys see too. `fields` holds
 * the bare names of fields, which only its members see.
 */
export type ScopeKind = "block" | "body" | "function" | "arrow" | "member" | "class" | "fields";

export class Scope {
  readonly kind: ScopeKind;
  readonly parent: Scope | undefined;
  /** The innermost Corinna class whose fields are in sight. */
  fieldsOf: ClassModel | undefined;
  /** The innermost Corinna class whose name is in sight. */
  insideOf: ClassModel | undefined;
  /** The nearest scope that is a function of any kind. Undefined at the top level. */
  readonly enclosingFunction: Scope | undefined;
  /** The nearest scope with a `this` of its own. */
  readonly enclosingThis: Scope | undefined;
  bindings: Map<string, Binding> | undefined;
  member: Member | undefined;
  /** On the `class` scope of a Corinna class. */
  model: ClassModel | undefined;
  /** Set on the scope of a class's plain parameters, which is around the code that its constructor runs. */
  holdsClassParameters: boolean | undefined;
  privateNames: Set<string> | undefined;

  constructor(kind: ScopeKind, parent?: Scope) {
    this.kind = kind;
    this.parent = parent;
    this.fieldsOf = parent?.fieldsOf;
    this.insideOf = parent?.insideOf;
    this.enclosingFunction = this.isFunction ? this : parent?.enclosingFunction;
    this.enclosingThis = this.isFunction && kind !== "arrow" ? this : parent?.enclosingThis;
  }

  bind(name: string, binding: Binding): void {
    (this.bindings ??= new Map()).set(name, binding);
  }

  lookup(name: string): Binding | undefined {
    return this.declaring(name)?.bindings!.get(name);
  }

  /** The nearest scope that declares the name. */
  declaring(name: string): Scope | undefined {
    return this.nearest((scope) => !!scope.bindings?.has(name));
  }

  /** The nearest class that declares `#name`. */
  declaringPrivate(name: string): Scope | undefined {
    return this.nearest((scope) => !!scope.privateNames?.has(name));
  }

  nearest(test: (scope: Scope) => boolean): Scope | undefined {
    // oxlint-disable-next-line typescript/no-this-alias -- the start of a walk along a linked list
    let scope: Scope | undefined = this;
    while (scope && !test(scope)) scope = scope.parent;
    return scope;
  }

  get isFunction(): boolean {
    return this.kind === "function" || this.kind === "arrow" || this.kind === "member";
  }
}
