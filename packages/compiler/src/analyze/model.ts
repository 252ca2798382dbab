// The class model: plain data that analysis writes and emission only reads.
import type * as t from "@babel/types";
import type { Template } from "../handlers/template.ts";
import type {
  Argument,
  Attribute,
  Block,
  ClassParameters,
  ClassSyntax,
  DefaultSyntax,
  Delegation,
  Entry,
  Expression,
  FieldSyntax,
  FileSyntax,
  ForwardingSyntax,
  HookSyntax,
  LocalFieldSyntax,
  MethodSyntax,
  Name,
  OverloadSyntax,
  PositionsSyntax,
  Ranged,
} from "../parse/syntax.ts";
import { within } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import type { TypeCheck } from "./checked/type-check.ts";
import type { Usage } from "./scope/usage.ts";

/** The key of a member. For a computed one, `text` is the source between the brackets. */
export interface MemberKey extends Name {
  kind: "public" | "private" | "trusted" | "computed";
}

export interface Accessor {
  kind: "reader" | "writer" | "writerMethod" | "predicate" | "clearer";
  key: MemberKey;
}

export interface DelegatedMember {
  syntax: Delegation;
  /** Of the member that it makes. */
  key: MemberKey;
  /** From `:chains`. */
  returnsThis: boolean;
  /** Set if the remote name is in the `:via` table. */
  operation?: Template;
}

/** A field or common datum of the class body. */
export interface Field {
  kind: "field";
  name: Name;
  owner: ClassModel;
  /** Shared by all the names of one declaration. */
  syntax: FieldSyntax;
  isCommon: boolean;
  /** The argument's names, the canonical one first. Empty without `:param`. */
  paramNames: Name[];
  accessors: Accessor[];
  coerce?: Argument;
  isa?: Argument[];
  /** Its type is its check, unless it has `isa`. */
  isChecked: boolean;
  /** That check. */
  typeCheck?: TypeCheck;
  where: Argument[][];
  trigger?: Argument;
  isLazy: boolean;
  isWeak: boolean;
  /** It is an ordinary property, under `name`. Only such a field can have decorators. */
  isPublic: boolean;
  /** What the type checker takes a public field for. */
  visibility?: "private" | "protected";
  isReadonly: boolean;
  /** Its generated or public members replace a parent's. */
  overrides: boolean;
  via?: string;
  delegated: DelegatedMember[];
}

/** A field declared inside a method. */
export interface LocalField {
  kind: "local";
  name: Name;
  owner: ClassModel;
  statement: LocalFieldStatement;
}

export interface LocalFieldStatement {
  syntax: LocalFieldSyntax;
  range: Range;
  value?: Expression;
  fields: LocalField[];
  instance: Instance;
}

export interface Method {
  syntax: MethodSyntax;
  key: MemberKey;
  form: "plain" | "abstract" | "overload" | "variant" | "before" | "after" | "around";
  overrides: boolean;
  when?: Argument;
  /** For a variant, all the variants of its method. */
  variants?: Method[];
}

/** What `new` takes. `syntax` is the class's own `NEWARGS`. */
export type Call =
  /** One object of named arguments, or what an inherited `NEWARGS` takes. `NEWARGS ({ ... });` rules out the latter. */
  | { kind: "named"; syntax?: PositionsSyntax }
  /** `NEWARGS (x, y);` */
  | { kind: "positions"; syntax: PositionsSyntax }
  /** `NEWARGS (x, y) { ... }`, with the heads above it. */
  | { kind: "body"; syntax: HookSyntax; overloads: OverloadSyntax[] }
  /** `class Point(field x, scale)`. To every other class, this is an ordinary constructor, which holds the blocks. */
  | { kind: "parameters"; syntax?: undefined; list: ClassParameters; adjusts: HookSyntax[] }
  /** What `ownConstructor` takes. */
  | { kind: "constructor"; syntax?: undefined }
  /** Whatever the parent takes, since the class itself names no argument. Its roles may still name some. */
  | { kind: "relay"; syntax?: undefined };

/** What a generated constructor passes to the class in `extends`. `syntax` is the class's `SUPERARGS`. */
export type ParentArguments =
  /** There is no parent, or the class calls it from a constructor of its own. */
  | { kind: "none"; syntax?: undefined }
  /** The object of named arguments if an ancestor is a Corinna class, and otherwise nothing. */
  | { kind: "named"; syntax?: undefined }
  /** `mayBeNamed` unless the list is plainly not one object, which a Corinna parent would take as named arguments. */
  | { kind: "list"; syntax: HookSyntax | ForwardingSyntax; mayBeNamed: boolean }
  /** `:super(a, ...b)`, or nothing, beside a list of parameters. */
  | { kind: "super"; syntax?: undefined; attribute?: Attribute }
  /** The call itself, if the call is of that kind too. */
  | { kind: "relay"; syntax?: undefined };

export interface ClassModel {
  syntax: ClassSyntax;
  /** The Corinna class that this one is nested in. */
  enclosing?: ClassModel;
  /** The class's own name, or what JavaScript would name it after: a string, or a computed key. */
  inferredName: string | Range;
  /** The whole declaration, with its decorators and `export`. Undefined for a class expression. */
  statement?: Ranged<t.Statement>;
  isInFunction?: boolean;
  /** The Corinna class of this file that `extends` is sure to name. */
  knownParent?: ClassModel;
  isAbstract: boolean;
  isSealed: boolean;
  /** Only the types require its own arguments. */
  isLenient: boolean;
  /** From `:ignoreUnknown`, or from the option. */
  ignoresUnknown: boolean;
  isData: boolean;
  isSchema: boolean;
  /** The aliases and interfaces that its fields' checks refer to. */
  checkedAliases: Map<string, TypeCheck>;
  roles: Argument[];
  ownConstructor?: Ranged<t.ClassMethod>;
  fields: Field[];
  localFields: LocalFieldStatement[];
  methods: Method[];
  trusts: Name[];
  defaults: { syntax: DefaultSyntax; isFixed: boolean }[];
  /** Those that wait until every field of the hierarchy is set. Beside a list of parameters, none does. */
  adjusts: HookSyntax[];
  destructs: HookSyntax[];
  call: Call;
  parentArguments: ParentArguments;
  /** The user has a static member called `name`, which `Class.name` must stay. */
  hasStaticName: boolean;
  /** Something in the body hides the class's name. */
  isNameHidden: boolean;
  /** Names that the body takes from outside, which generated variables must not hide. */
  outerNames: Set<string>;
  /** Where the variable of each entry of a signature is used. */
  entryUses: Map<Entry, Range[]>;
  /** Where initializers and `ADJUST` use a plain parameter of the class, in source order. */
  parameterUses: Range[];
  /** Code in the list or in `:super` assigns to a parameter. */
  reassignsParameters?: boolean;
  /** In source order. Ask with `contextUsesIn`. */
  contextUses: ContextUse[];
}

/**
 * A word whose meaning comes from the member that it stands in, and so would change if the code moved to another
 * function. One in an arrow counts; one in a nested `function`, object method or class member is that one's own.
 * `eval` is the callee of a direct call, which may use any of the others.
 */
export interface ContextUse extends Range {
  kind: "this" | "super" | "arguments" | "new.target" | "eval";
}

/** Where a variable can be declared that nested functions find the instance in. */
export type CaptureSite =
  | { kind: "body"; range: Block; /** A constructor has no `this` before `super()`. */ isDeferred: boolean }
  | { kind: "expression"; range: Range };

/** How code reaches its class's instance: by `this`, unless a nested function has its own. */
export interface Instance {
  owner: ClassModel;
  capture?: CaptureSite;
}

export interface FieldUse {
  field: Field | LocalField;
  /** `name`, `object.#name`, or for a public field `this.name` and `Class.name`. */
  spelling: "bare" | "private" | "property";
  /** The bare name, or the whole member expression. */
  node: Ranged;
  usage: Usage;
  /** For a bare name of an instance field. */
  instance?: Instance;
  /** It stands directly in code that the constructor of a class with parameters runs. */
  isInConstruction?: boolean;
  /** A nested class has a private member of the same name. */
  isMasked: boolean;
}

/** A `#name` that is a trusted member, a common method, or a static member of a role. */
export interface PrivateUse {
  kind: "trusted" | "static";
  owner: ClassModel;
  name: Name;
  /** The member expression, or the `in` test. */
  node: Ranged;
  usage: Usage;
  /** `this` is a class at this place. */
  isStatic: boolean;
}

export interface FileModel {
  syntax: FileSyntax;
  classes: ClassModel[];
  fieldUses: FieldUse[];
  privateUses: PrivateUse[];
  /** Every variable name that the file declares, in any scope. */
  boundNames: Set<string>;
  /** By its own syntax, counting `await` at the top level. */
  isModule: boolean;
}

/** The uses of one kind in any piece of a class: a member, a signature, an initializer, an attribute's argument. */
export function contextUsesIn({ contextUses }: ClassModel, piece: Range, kind: ContextUse["kind"]): Range[] {
  return within(contextUses, piece).filter((use) => use.kind === kind);
}

export function hasChecks(field: Field): boolean {
  return field.coerce !== undefined || field.isa !== undefined || !!field.typeCheck || field.where.length > 0;
}

/** Whether `from` gives it a value. */
export function isReadFromData({ owner, paramNames, syntax }: Field): boolean {
  return owner.isSchema && (paramNames.length > 0 || !!syntax.item);
}

/** Whether a write does more than store the value. */
export function isGuarded(field: Field): boolean {
  return hasChecks(field) || field.trigger !== undefined;
}

export function isRequired({ paramNames, syntax }: Field): boolean {
  return paramNames.length > 0 && !syntax.initializer && !syntax.isOptional;
}

/** Whether the class's own body has an `async ADJUST`. */
export function waits({ adjusts }: ClassModel): boolean {
  return adjusts.some(({ isAsync }) => isAsync);
}

export function isModifier({ form }: Method): boolean {
  return form === "before" || form === "after" || form === "around";
}

/** Whether construction throws without this argument of the class's own. */
export function isEnforced({ isLenient }: ClassModel, taker: Field | Entry): boolean {
  return !isLenient && ("paramNames" in taker ? isRequired(taker) : isEntryRequired(taker));
}

export function isEntryRequired({ isOptional, value }: Entry): boolean {
  return !isOptional && !value;
}

/** It may hold `undefined`, whatever its type says. A lazy field that is cleared is built again. */
export function holdsUndefined({ syntax, accessors, isLazy }: Field): boolean {
  return syntax.isOptional || (!isLazy && accessors.some(({ kind }) => kind === "clearer"));
}

export function isWrittenDirectly(field: Field): boolean {
  return !isGuarded(field) && !field.isWeak;
}

/** The uses of `new.target` in an initializer that runs during construction. */
export function newTargetsIn(model: ClassModel, { syntax, isCommon, isLazy }: Field): Range[] {
  const parts = isCommon || isLazy ? [] : [syntax.signature, syntax.initializer?.value];
  return parts.flatMap((part) => (part ? contextUsesIn(model, part, "new.target") : []));
}

/** `from` reads `:isa(Line)` as it does the type `Line`. */
export function hasTypeValue(field: Field): boolean {
  return !!field.typeCheck || (!!field.isa && isReadFromData(field));
}

/** The option is for a whole project, whose types still catch a misspelled name. */
export function saysIgnoreUnknown({ syntax }: ClassModel): boolean {
  return syntax.attributes.some(({ name }) => name.text === "ignoreUnknown");
}
