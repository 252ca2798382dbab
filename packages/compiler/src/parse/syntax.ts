// The syntax tree of Corinna's own constructs. Standard syntax inside them is Babel's nodes.
// Every range is in the user's text.
import type * as t from "@babel/types";
import type { Range } from "../text/range.ts";
import type { Dialect } from "./dialect.ts";
import type { Tokens } from "./tokens.ts";

/** A Babel node as the parser makes it, which always has its range. */
export type Ranged<T extends t.Node = t.Node> = T & Range;
export type Expression = Ranged<t.Expression>;
export type Argument = Ranged<t.Expression | t.SpreadElement>;
export type Block = Ranged<t.BlockStatement>;
export type MethodNode = Ranged<t.ClassMethod | t.ClassPrivateMethod>;
export type Parameter = Ranged<t.ClassMethod["params"][number]>;
export type ClassNode = Ranged<t.Class>;
export type OrdinaryMember = Ranged<t.ClassBody["body"][number]>;

export interface Name extends Range {
  /** Without quotes, escapes or `#`. */
  text: string;
}

export type Visibility = Name & { text: "public" | "protected" | "private" };

export type DefaultOperator = "=" | "??=" | "||=";

export interface Attribute extends Range {
  name: Name;
  /** What stands between its parentheses, if it has them. */
  inside?: Range;
  /** Its parentheses hold something that its rule does not allow. */
  isMalformed: boolean;
  names: Name[];
  /** The `:trusted` in `:reader(:trusted)`. */
  trusted?: Range;
  expressions: Argument[];
  delegations: Delegation[];
}

/** For a computed one, the range has the brackets and `text` is what stands between them. */
export interface DelegatedName extends Name {
  computed?: Expression;
}

export interface Delegation extends Range {
  isGetter: boolean;
  isSetter: boolean;
  local: DelegatedName;
  /** The same object as `local` if the entry has one name. */
  remote: DelegatedName;
  /** Undefined without parentheses. */
  curried?: Argument[];
}

export interface Entry extends Range {
  name: Name;
  /** The same as `name` unless there is an `as`. */
  local: Name;
  isOptional: boolean;
  type?: Range;
  operator?: DefaultOperator;
  value?: Expression;
}

export interface Signature extends Range {
  entries: Entry[];
  rest?: Range & { local: Name; type?: Range };
  /** The entries and the rest, as the parameters of a function. */
  parameters: Parameter[];
}

export interface Initializer {
  /** A block's is `=`. */
  operator: DefaultOperator;
  operatorRange: Range;
  value: Expression | Block;
}

interface Member extends Range {
  /** Standard decorators stand before the member's range. */
  decorators: Ranged<t.Decorator>[];
}

export interface FieldSyntax extends Member {
  kind: "field";
  isCommon: boolean;
  names: Name[];
  isOptional: boolean;
  /** `field x!: T` */
  isAsserted: boolean;
  signature?: Signature;
  type?: Range;
  typeNode?: Ranged;
  attributes: Attribute[];
  initializer?: Initializer;
  /** Set if it stands in the class's head. Its default and its decorators are then the item's. */
  item?: ClassParameter;
}

/** An item of the list in a class's head. */
export interface ClassParameter extends Member {
  /** As a standard parameter. For a `field`, whatever its operator, and with any type on the identifier. */
  node: Parameter;
  isRest: boolean;
  field?: FieldSyntax;
  /** A `field`'s. That of a plain parameter is in `node` alone. */
  default?: Initializer & { value: Expression };
}

/** With the parentheses. */
export interface ClassParameters extends Range {
  visibility?: Visibility;
  items: ClassParameter[];
}

export interface MethodSyntax extends Member {
  kind: "method";
  isCommon: boolean;
  isMulti: boolean;
  /** As written, with its quotes, `#` or brackets. */
  key: Range;
  typeParameters?: Range;
  /** With the parentheses. */
  parameters?: Range;
  /** The named entries, which end `parameters` and have no parentheses of their own. `node.params` lacks them. */
  signature?: Signature;
  returnType?: Range;
  attributes: Attribute[];
  /** Undefined for an abstract or required method. */
  body?: Block;
  /** The method as standard syntax. */
  node: MethodNode;
}

export type HookName = "ADJUST" | "NEWARGS" | "SUPERARGS" | "DESTRUCT";

interface HookStart extends Member {
  name: Name & { text: HookName };
  /** Only before `NEWARGS`. */
  visibility?: Visibility;
}

export interface HookSyntax extends HookStart {
  kind: "hook";
  /** Only `ADJUST` and `DESTRUCT` can be. */
  isAsync: boolean;
  signature?: Signature;
  /** `NEWARGS` has ordinary parameters. This runs from their `(` to the end of any return type. */
  head?: Range;
  parameters: Parameter[];
  body: Block;
}

/** `NEWARGS (x, y, { ... });` */
export interface PositionsSyntax extends HookStart {
  kind: "positions";
  /** With the parentheses. */
  list: Range;
  /** Names of arguments, which need not be fit to name variables. */
  names: Name[];
  /** A last `{ ... }`. */
  options?: Range;
  /** A last `...items`. */
  rest?: Range & { name: Name };
}

/** A head of `NEWARGS` above the one with the body. */
export interface OverloadSyntax extends HookStart {
  kind: "overload";
  /** From the `(` to the end of any return type. */
  head: Range;
  parameters: Parameter[];
}

/** `SUPERARGS (:message);` */
export interface ForwardingSyntax extends HookStart {
  kind: "forwarding";
  signature: Signature;
}

export type BodilessHook = PositionsSyntax | OverloadSyntax | ForwardingSyntax;

export interface DefaultSyntax extends Member {
  kind: "default";
  name: Name;
  attributes: Attribute[];
  value: Expression;
}

export interface TrustSyntax extends Member {
  kind: "trust";
  names: Name[];
}

export type MemberSyntax = FieldSyntax | MethodSyntax | HookSyntax | BodilessHook | DefaultSyntax | TrustSyntax;

/** A `field` statement inside a method. In the tree it is a `let` declaration with the same start. */
export interface LocalFieldSyntax {
  keyword: Range;
  names: Name[];
  isOptional: boolean;
  type?: Range;
}

export interface ClassSyntax {
  isRole: boolean;
  /** `class` or `role`. */
  keyword: Range;
  name?: Name;
  typeParameters?: Range;
  /** A role's, with the parentheses. */
  parameterList?: Range;
  parameters: Parameter[];
  /** A class's list. Its fields are not among `members`. */
  classParameters?: ClassParameters;
  attributes: Attribute[];
  /** With the braces. */
  body: Range;
  members: MemberSyntax[];
  ordinaryMembers: OrdinaryMember[];
  /** Its body holds stand-ins for the Corinna members. Use the two lists above. */
  node: ClassNode;
}

export interface FileSyntax {
  source: string;
  dialect: Dialect;
  tokens: Tokens;
  program: Ranged<t.Program>;
  isModule: boolean;
  /** The Corinna classes and roles, in source order. */
  classes: ClassSyntax[];
  /** By the offset of the keyword. */
  localFields: Map<number, LocalFieldSyntax>;
}

/** Babel types its nodes' ranges as optional because nodes can also be built by hand. */
export function ranged<T extends t.Node>(node: T): Ranged<T> {
  return node as Ranged<T>;
}
