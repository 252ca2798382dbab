// What is to become of one class. Plans are plain data, and `print/` turns them into text.
import type * as t from "@babel/types";
import type { Class } from "../project/classes.ts";
import type { Project } from "../project/project.ts";
import type { Type } from "../syntax/annotations.ts";
import type { ConvertOptions } from "../types.ts";
import type { Effects } from "./effects.ts";

export interface Context {
  owner: Class;
  project: Project;
  options: ConvertOptions;
}

/** One piece of data: a declared property, a parameter property, or a property that is only assigned. */
export interface Slot {
  /** As `this` knows it, with `#` if it is private. */
  key: string;
  /** The field's name. Undefined if it stays as it is. */
  name: string | undefined;
  declaration?: t.ClassProperty | t.ClassPrivateProperty | t.TSParameterProperty;
  isStatic: boolean;
  /** It is private, or becomes so. */
  isPrivate: boolean;
  isReadonly: boolean;
  isOptional: boolean;
  type: Type | undefined;
  value: t.Expression | undefined;
  reader?: t.ClassMethod;
  writer?: t.ClassMethod;
  /** The step of the constructor that becomes its initializer. */
  store?: Store;
}

/** A parameter or an option, which becomes a named argument. */
export interface Argument {
  name: string;
  /** The variable that holds it. */
  local: string;
  type: Type | undefined;
  isOptional: boolean;
  isRest?: boolean;
  fallback: t.Expression | undefined;
  /** Its variable's uses, or each `options.name`. */
  uses: t.Node[];
}

/** A part of construction. */
export interface Step {
  /** A statement, a property or a parameter property. */
  node: t.Node;
  effects: Effects;
}

export interface Store extends Step {
  /** Undefined for a parameter property. */
  assignment: t.AssignmentExpression | undefined;
  /** Set if the field takes this argument by `:param`. */
  param?: Argument;
  /** The `??` or `||` that gives such a field its default. */
  choice?: t.LogicalExpression;
  signature: Argument[];
}

/** How a caller's arguments get their names. */
export interface Passing {
  /** `positions` is a `NEWARGS` with no body, `function` has one, and `forward` leaves the call to the parent. */
  kind: "positions" | "function" | "forward";
  arguments: Argument[];
  /** The text of each position or parameter. */
  head: string[];
  /** For `function`, the text of each property of the result. */
  result: Map<Argument, string>;
  /** The statement that took the options apart, which is no longer needed. */
  unpacking?: t.Statement;
}

export interface SuperCall {
  statement: t.Statement;
  call: t.CallExpression;
  /** The statements before it. */
  before: t.Statement[];
  signature: Argument[];
  form: "none" | "entries" | "body";
}

/** The parts of a generated constructor. */
export interface Construction {
  passing: Passing;
  /** The types require an argument, which a caller may have left out all the same. */
  isLenient: boolean;
  superCall: SuperCall | undefined;
  /** What is left for `ADJUST`. */
  rest: Step[];
  signature: Argument[];
}

export interface Plan {
  owner: Class;
  slots: Slot[];
  /** Undefined if the class keeps its own constructor, or is left alone. */
  construction?: Construction;
  reasons: Reason[];
}

export interface Reason {
  node: t.Node;
  message: string;
}

/** Thrown where going on would change what the program does. The message completes "X keeps its constructor:". */
export class Refusal extends Error {
  readonly node: t.Node;

  constructor(node: t.Node, message: string) {
    super(message);
    this.node = node;
  }
}
