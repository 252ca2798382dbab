// What the emitter may ask of the types' side, which it does not import. Output for an engine has no `Typing`.
import type { DelegatedMember, Field, FieldUse, LocalFieldStatement, Method } from "../analyze/model.ts";
import type { ClassParameter, DefaultSyntax, Entry, FileSyntax, HookSyntax, MemberSyntax } from "../parse/syntax.ts";
import type { StepOf } from "../plan/construction/plan.ts";
import type { Access, ClassPlan } from "../plan/plan.ts";
import type { Range } from "../text/range.ts";
import type { Code } from "./code/code.ts";
import type { FileContext } from "./context.ts";

/** Chosen once for a file. */
export interface Typing {
  annotate(file: FileContext, plan: ClassPlan): Annotations;
  /** The runtime's helpers get names that an editor's user would not type. */
  hidesHelpers?: boolean;
  /** Set if the code never runs, and so may reach a field in whichever way the type checker follows best. */
  accessFor?(field: Field, use: FieldUse): Access | undefined;
  /** The lines whose output must stay on one line. */
  unbrokenLines?(syntax: FileSyntax): Range[];
  /** What a JavaScript file gets instead. */
  forJavaScript?: Typing;
}

/** All that typing changes in one class. */
export interface Annotations {
  /** One of these is set, by the file's language. */
  typeScript?: TypeScriptTypes;
  jsDoc?: JsDocTypes;
  /** Code that never runs may give the class another name than the plan's, and a trusted member another key. */
  self?: string;
  trustedKey?(name: string): string;
}

/** Types as comments, in JavaScript that `checkJs` may read. */
export interface JsDocTypes {
  /** Each of these stands before what it names: a variable of ours, a call of `super` with a spread, and so on. */
  beforeVariable(type: string): Code;
  beforeSpreadCall(): Code;
  beforeEntry(entry: Entry): Code;
  beforeFunctionValue(field: Field): Code;
  beforeInitializerMethod(field: Field): Code;
  /** The argument that a `:param` stores. */
  passedValue(field: Field, value: Code): Code;
  /** What goes before a field's declaration, and the value that it has there. */
  declaration(field: Field, value: Code): { comment?: Code; value: Code };
  /** `head` is the constructor's, up to its body. */
  constructorHead(head: Code): Code;
  /** `rest` is all that follows the name. */
  newArgsMethod(name: Code, rest: Code): Code;
}

/** All that these add is gone once the types are stripped, apart from `~` getters. */
export interface TypeScriptTypes {
  ofClass: ClassTypes;
  ofField(field: Field): FieldTypes;
  ofMethod(method: Method): MethodTypes;
  /** The variable of a signature's entry. Undefined if TypeScript infers it from the default. */
  ofEntry(entry: Entry): Code;
}

export interface ClassTypes {
  /** `"override "`, if the project demands that keyword. */
  override: Code;
  /** The type of `this` in instance or common code. */
  self(isCommon?: boolean): Code;
  /** The same, where the class's type parameters are out of sight. */
  anySelf(isCommon?: boolean): Code;
  /** A type for a static method or an object type, with `any` or `replacement` for each `this` in it. */
  withoutThis(type: Code, replacement?: Code): Code;
  /** The class's type parameters again, for a static method. */
  typeParameters(): Code;

  /** The parent and roles as expressions, and the constants that must come first for `typeof` to name them. */
  heritage(): { parent: Code; roles: Code[]; hoisted: Code[] };
  /** The instance type that a consumer of roles extends. */
  base(): Code;
  implementsClause(): Code;
  mergedInterface(modifiers: Code): Code;
  /** All of a role's declaration. */
  declareRole(modifiers: string): Code;
  /** The members that the types asked for so far rest on. The first goes before all others. */
  members(): Code[];

  /** What follows a member, in code that never runs. */
  checksOf?(member: MemberSyntax): Code;

  /** The comment on NEWARGS, which describes the constructor and moves there. */
  constructorDocs(): Code;
  constructorHeads(): Code[];
  /** What the implementation must also take, to be compatible with those. */
  extraParameters(): Code;
  /** An item of the class's list. */
  parameter(item: ClassParameter, field?: Field, step?: StepOf<"applyDefault">): ParameterTypes;
  /** Set in the view. */
  neverRuns?: boolean;
  /** The constructor's, if it is not public. */
  visibility(): Code;
  /** Statements for the constructor, in code that never runs. */
  beforeFields?(): Code[];
  /** What the object of named arguments is asserted to be, so that initializers are checked against their fields. */
  arguments(): Code;
  /** The parameters of the parent's last overload, and of all. */
  parentArguments(): Code;
  superArgsResult(): Code;
  defaultResult(syntax: DefaultSyntax): Code;
  newArgs(hook: HookSyntax): { typeParameters: Code; result: Code; declared: Code };
  /** The type of a NEWARGS with no body. */
  positions(): Code;

  localField(statement: LocalFieldStatement): Code;
  /** Set if a field inside a method stays a variable, in code that never runs. */
  declareLocalField?(statement: LocalFieldStatement): void;
}

export interface ParameterTypes {
  type: Code;
  /** What stands for a default that has moved. */
  standIn?: Code;
  /** What the default is held to, if the parameter takes more than that. */
  held?: Code;
}

export interface FieldTypes {
  /** What stands before and after the name in its declaration. */
  readonly(): Code;
  declaration(hasValue: boolean): Code;
  /** Apart from the `undefined` of `?`. */
  value(): Code;
  held(): Code;
  /** What an argument or a write may be. */
  incoming(): Code;
  /** Undefined where TypeScript infers these. */
  getter(): Code;
  initializer(): Code;
  trigger(): Code;
  /** The head of a delegated member, from its parts as they are at run time. */
  delegatedHead(member: DelegatedMember, parts: HeadParts): Code;
  /** The type checker cannot follow the member's body. */
  isUnchecked(member: DelegatedMember): boolean;
  /** Rewrites `typeof name` in a type. */
  rewriteQuery(name: { start: number; end: number }): void;
  documentation(): Code;
  /** Stands around the name of each member that it makes. */
  memberName?(name: Code): Code;
}

export interface HeadParts {
  prefix: Code;
  name: Code;
  parameters: Code;
}

export interface MethodTypes {
  /** A method with no body. */
  requirement(): Code[];
  /** Gives a modifier's bare parameters the types of the method that it wraps. */
  annotateParameters(): void;
  /** The result of a modifier that has none written. */
  result?(): Code;
  /** The overloads of a variant's dispatcher. */
  overloads(head: Code): Code[];
  /** The named entries, as the caller's object and as the pattern that takes it apart. */
  namedArguments(): Code;
  namedPattern(): Code;
}
