// What is to become of one class. `print/` turns a plan into text.
import type * as t from "@babel/types";
import type { Class } from "../project/classes.ts";
import type { Project } from "../project/project.ts";
import type { Property, Store } from "../syntax/tree.ts";
import type { ConvertOptions } from "../types.ts";

export interface Context {
  owner: Class;
  project: Project;
  options: ConvertOptions;
}

/**
 * How the `x` of `constructor(x) { this.#x = x; }` is written, from the shortest way to no change:
 *
 *     item          class A(field x) {}
 *     initializer   class A(x) { field x = x; }
 *     declaration   class A(x) { field x; ADJUST { this.#x = x; } }
 *     ordinary      class A(x) { #x; ADJUST { this.#x = x; } }
 */
export type Form = "item" | "initializer" | "declaration" | "ordinary";

/** One piece of data: a declared property, a parameter property, or a property that the constructor assigns. */
export interface Slot {
  /** As `this` knows it, with `#` if it is private. */
  key: string;
  /** Its name as a field. */
  name: string;
  /** The form that is being tried, and after it those to fall back on. */
  forms: Form[];
  declaration?: Property | t.TSParameterProperty;
  /** The statement of the constructor that first assigns it. */
  store?: Store;
  /** The parameter that it can be an item for. */
  parameter?: t.Node;
  isStatic: boolean;
  /** It is private, or becomes so. */
  isPrivate: boolean;
  isReadonly: boolean;
  isOptional: boolean;
  visibility?: "private" | "protected";
  type?: t.TSType;
  /** Of its declaration. */
  value?: t.Expression;
  reader?: t.ClassMethod;
  writer?: t.ClassMethod;
}

/** A parameter, or an option, that becomes a named argument. */
export interface Argument {
  name: string;
  /** The variable that holds it. */
  local: string;
  type: t.TSType | undefined;
  isOptional: boolean;
  fallback: t.Expression | undefined;
  /** Its variable's uses, or each `options.name`. */
  uses: t.Node[];
  /** The field that takes it by `:param`. */
  slot?: Slot;
}

/** The arguments of a class that `--strict` converts. */
export interface Named {
  positions: Argument[];
  options: Argument[];
  /** The statement that took the options apart, which is no longer needed. */
  unpacking?: t.Statement;
  /** `@param` tags give the types, which only a `NEWARGS` can carry. */
  isTagged: boolean;
  /** The types require an argument, which a caller may have left out all the same. */
  isLenient: boolean;
}

export interface Plan {
  owner: Class;
  slots: Slot[];
  /** The members and statements that get no bare names. */
  verbatim: Set<t.Node>;
  /** Without it, the class gets class parameters. */
  named?: Named;
  remarks: Remark[];
}

/** Why a flag did less than it was asked to. */
export interface Remark {
  node: t.Node;
  message: string;
}

/** Thrown where a class must be left alone. `reason` completes "It is left alone:", and names nothing of the class. */
export class Refusal extends Error {
  readonly node: t.Node;
  readonly reason: string;
  remarks: Remark[] = [];

  constructor(node: t.Node, reason: string, detail?: string) {
    super(detail ? `${reason} (${detail.replace(/\.(?:\s[^]*)?$/, "")})` : reason);
    this.node = node;
    this.reason = reason;
  }
}

export function isField({ forms }: Slot): boolean {
  return forms[0] !== "ordinary";
}

/** Whether the statement or parameter that set it has become part of a field. */
export function isMoved({ forms }: Slot): boolean {
  return forms[0] === "item" || forms[0] === "initializer";
}

export function isMadePrivate({ key, isPrivate }: Slot): boolean {
  return isPrivate && !key.startsWith("#");
}

/** Goes on to the next form, and says whether there was one. */
export function fallBack(slot: Slot): boolean {
  return slot.forms.length > 1 && !!slot.forms.shift();
}
