// What a caller may pass to a generated constructor, as plain data. TypeScript and JSDoc both print this.
import type { Field } from "../../analyze/model.ts";
import type { DefaultOperator, Entry, HookSyntax, Name, OverloadSyntax, Signature } from "../../parse/syntax.ts";

export interface PublicSignature {
  parameters: PublicParameters;
  named: NamedArguments;
  /** The class's own `NEWARGS`, as a subclass inherits it. Undefined if it passes on its parent's, or has none at all. */
  newArgs?: NewArgs;
  /** The names that its own `NEWARGS` gives, unless it may give any. */
  supplied?: string[];
  /** The constructor's. One that waits is at least protected, which stops `new` but not `super`. */
  visibility?: string;
  /** Whether it is built by `create`, for an `async ADJUST`. Only the type checker knows an ancestor from another file. */
  waits: "yes" | "no" | "if an ancestor does";
}

export type PublicParameters =
  /** `(args: { x: number })`. Without `isOptional`, that depends on an ancestor's arguments. */
  | { kind: "named"; isOptional?: boolean }
  /** What an inherited `NEWARGS` takes, or else the named arguments. If there are none and it `mayRelay`, the parent's. */
  | { kind: "inherited"; mayRelay: boolean }
  /** The user wrote them, in a constructor or in the class's head. */
  | { kind: "written" }
  /** The parent's. */
  | { kind: "relay" }
  /** Those of `NEWARGS (text: string) { ... }`. */
  | { kind: "body"; syntax: HookSyntax; overloads: OverloadSyntax[] }
  /** `(x: number, y?: number, args?: { z?: number })`, where the class alone takes all of them. */
  | { kind: "ownPositions"; positions: Position[]; rest?: Position; others?: NamedArgument[] }
  /** Positions whose types have to be looked up among the named arguments. */
  | ({ kind: "positions" } & PositionNames);

export interface Position {
  name: Name;
  /** Each claim on that name. */
  takers: NamedArgument[];
  /** `y?: number`, or for one that is followed by a required one, `y: number | undefined`. */
  presence: "required" | "optional" | "may be undefined";
}

/** `NEWARGS (x, y, ...rest);` or `NEWARGS (x, y, { ... });` */
export interface PositionNames {
  names: Name[];
  rest?: Name;
  takesOthers: boolean;
}

export type NewArgs =
  | ({ kind: "positions" } & PositionNames)
  | { kind: "body" }
  /** It hides its parent's. */
  | { kind: "none" }
  /** Behind a `SUPERARGS` that may return one object, only a parent's `NEWARGS` with a body reads the call. */
  | { kind: "parent's body" };

export interface NamedArguments {
  /** The class's own, with a name as often as it is claimed. */
  own: NamedArgument[];
  /** For each value that can be passed in several ways, the arguments of each way. */
  choices: NamedArgument[][][];
  /** The names among all those that construction may throw without. */
  enforced: string[];
  /** It takes any other name too, or with `:ignoreUnknown` lets it pass. */
  takesRest: boolean;
  ignoresOthers: boolean;
  /** Undefined if it has neither a parent nor a role. `optional` and `fixed` are the names of its `default`s. */
  inherited?: { fromParent: boolean; fromRoles: boolean; optional: string[]; fixed: string[] };
}

export interface NamedArgument {
  name: Name;
  /** What gives it its type. Undefined if it must be absent, since another way to pass the value is in use. */
  taker?: { field: Field; entry?: undefined } | { entry: Entry; signature: Signature; field?: undefined };
  isRequired: boolean;
  /** `undefined` would count as missing, whatever the type says. */
  refusesUndefined: boolean;
  /** Its default also replaces `null` under `??=`, and any falsy value under `||=`. */
  operator: DefaultOperator;
}
