// A generated constructor, as plain data: its parameters, and the steps of its body in order.
import type { Field } from "../../analyze/model.ts";
import type * as t from "@babel/types";
import type {
  Attribute,
  Block,
  ClassParameter,
  ClassParameters,
  HookSyntax,
  Ranged,
  Signature,
} from "../../parse/syntax.ts";

export interface Construction {
  parameters: Parameters;
  steps: Step[];
  /** The variable for the object of named arguments. */
  args: string;
  /** The variable for each named argument. */
  variables: Map<string, string>;
  /** The fields whose initializer is the default of their argument's variable, as in `const { size = 1 } = args`. */
  defaultedInPattern: Set<Field>;
  adjustment?: Adjustment;
  /** It takes the parent's `design:paramtypes`, and not those of this constructor. */
  inheritsMetadata: boolean;
}

export type Parameters =
  /** `(args = {}, handedTo = null)` */
  | { kind: "named"; handedTo: string }
  /** `(args, parentArguments)`: a role gets the named arguments, and the argument list for its consumer's parent. */
  | { kind: "layer"; parentList: string }
  /** `(x, y)`: the variable of each position, in order, so that the usual call makes no object. */
  | { kind: "positions"; variables: Map<string, string>; rest?: string; takesNamed: boolean }
  /** The list in the class's head, with the step of each item whose default or pattern is a statement. */
  | { kind: "list"; list: ClassParameters; movedDefaults: Map<ClassParameter, StepOf<"applyDefault">> }
  /** Those of `NEWARGS`, unused, for `emitDecoratorMetadata` to read. */
  | { kind: "mirrored"; variables: string[] };

export type Step =
  /** `if (new.target === Shape) refuseAbstract(Shape);` */
  | { kind: "refuseAbstract" }
  /** Throws unless the static `create` made this call. */
  | { kind: "requireCreate" }
  /** Turns the call into the object of named arguments, or throws. */
  | { kind: "admit" }
  /** The same in fewer bytes, where the caller's object can be used as it is. `unless` is a call that needs no look. */
  | { kind: "take"; unless?: "no arguments" | "one plain object" }
  /** The same, only for a call whose positions cannot be used as they are. `inside` runs only for such a call too. */
  | { kind: "admitPositions"; result: "assigned" | "declared" | "unused"; inside: Step[] }
  /** `let z, w;` */
  | { kind: "declare"; variables: string[] }
  /** `const { x, y } = args;`, or for variables that exist, `({ x, y } = args);` */
  | { kind: "read"; names: string[]; isAssignment: boolean }
  /** `const toString = readArgument(args, "toString");` */
  | { kind: "readOwn"; name: string }
  /** `if (x === undefined) refuse(args);`. With no tests, the runtime looks on every call. */
  | { kind: "check"; tests: ArgumentTest[]; object: ArgumentsObject }
  | { kind: "callParent"; call: ParentCall; object: ArgumentsObject }
  /** `this.#x = x;` */
  | { kind: "setField"; field: Field }
  /** `if (x !== undefined) this.#x = x;`, for a lazy field. */
  | { kind: "setIfPassed"; field: Field }
  /** A role deletes the properties that its consumer has methods for. */
  | { kind: "yieldProperties" }
  /** `this.#pending = { urgent };` */
  | { kind: "keepForAdjust"; adjustment: Adjustment }
  /** Runs the triggers and `ADJUST` blocks of the hierarchy, if no generated constructor is below this one. */
  | { kind: "finish" }
  // The rest are for a class with parameters.
  /** `x ??= f();`, `if (y === undefined) y = x;` or `let { a } = given;`. */
  | ({ kind: "applyDefault"; item: ClassParameter } & MovedDefault)
  /** `super(message);` */
  | { kind: "callSuper"; attribute?: Attribute }
  /** A field's block. `result` is the variable for its value, unless its last statement stores that itself. */
  | { kind: "runInitializer"; field: Field; block: InlinedBlock; result?: string }
  /** Runs the `ADJUST` blocks of the class's roles. */
  | { kind: "adjustRoles" }
  | { kind: "runAdjust"; hook: HookSyntax; block: InlinedBlock };

/** How an item's default, or its pattern, becomes a statement. */
interface MovedDefault {
  variable: string;
  isPattern: boolean;
  /** The default uses what an earlier such statement declares or sets, and so means something else in the list. */
  seesEarlierSteps: boolean;
  /** The default that the list has instead, so that `length` is as written. A literal needs none, and stays. */
  standIn?: string;
}

/** A block of the user's, among the constructor's own statements. */
export interface InlinedBlock {
  body: Block;
  /** It keeps its braces if it declares a name that other code has. Only a function can hold in such a `var`. */
  form: "statements" | "braces" | "arrow";
  /** Those that end the block. */
  returns: Ranged<t.ReturnStatement>[];
  /** What they `break` out of instead. */
  label?: string;
}

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

/** `args`; `args ?? { x, y }`, where the usual call makes no object; or `{ ...args, x, y }`. */
export type ArgumentsObject = "args" | "args or positions" | "args and positions";

/** A quick test that an argument may be missing or in conflict. The runtime decides whether it is. */
export type ArgumentTest =
  | { kind: "missingEntry"; name: string }
  | { kind: "missingParam"; field: Field }
  | { kind: "twoAliases"; field: Field }
  /** A `:param` came together with one of `entries`, or it is absent and so is one of `required`. */
  | { kind: "paramOrEntries"; field: Field; entries: string[]; required: string[] };

export type ParentCall =
  | { kind: "none" }
  /** There are roles but no parent. */
  | { kind: "empty" }
  /** A role's, which passes on what it got. */
  | { kind: "layer"; parentList: string }
  /** The object of named arguments, or nothing, or the call itself: the runtime knows which the parent needs. */
  | { kind: "handUp"; mayRelay: boolean }
  /** `super(args, Child.#class.parent)`, for a parent that is sure to take the object. */
  | { kind: "handToParent" }
  /** `super(message, rest)` */
  | { kind: "entries"; signature: Signature }
  /** What a static method returns. */
  | { kind: "method"; name: string; signature?: Signature };

/** The last part of construction: triggers for passed arguments, then the ADJUST blocks. */
export interface Adjustment {
  /** The private field where the values wait, if there are any. It is emptied, so the instance does not keep them. */
  pending?: string;
  /** It holds the value itself, and not an object of values. */
  holdsOneArgument: boolean;
  isAsync: boolean;
  /** The private field whose initializer makes the `requireCreate` test, ahead of the native initializers. */
  created?: string;
  /** Each with the variable that says whether its argument was passed. */
  triggers: Map<Field, string>;
  /** The variable for each block's `...rest`. */
  rests: Map<HookSyntax, string>;
  /** The arguments that the blocks take. */
  names: string[];
  needsNewTarget: boolean;
  instance: string;
}
