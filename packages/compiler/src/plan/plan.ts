// The plan: every decision about the output, as plain data. It is the same whoever the output is for.
import type * as Runtime from "@corinna/runtime";
import type {
  ClassModel,
  DelegatedMember,
  Field,
  FieldUse,
  FileModel,
  LocalField,
  LocalFieldStatement,
  Method,
} from "../analyze/model.ts";
import type { TemplateReference } from "../handlers/template.ts";
import type { DefaultSyntax, ForwardingSyntax, HookSyntax, Signature } from "../parse/syntax.ts";
import type { Range } from "../text/range.ts";
import type { Construction } from "./construction/plan.ts";
import type { Names } from "./names.ts";
import type { SchemaPlan, TypeTable } from "./schema.ts";
import type { PublicSignature } from "./public-signature/plan.ts";

export type Helper = keyof typeof Runtime;

export interface FilePlan {
  model: FileModel;
  /** In source order, so each comes after the one that it is nested in. */
  classes: Map<ClassModel, ClassPlan>;
  /** How each use of a class's field reaches it. */
  accesses: Map<FieldUse, Access>;
  /** The variable that holds each trusted member's key. */
  trustedKeys: Map<string, string>;
  /** What is taken at the top level, for naming the imports. */
  names: Names;
  /** A spelling of `undefined` that nothing in the file hides. */
  undefined: string;
}

export interface ClassPlan {
  model: ClassModel;
  /** Whether a constructor stands above this one: a parent's or a role's. */
  isDerived: boolean;
  self: Self;
  /** Beside any that the user wrote as `static #name`. */
  mayHavePrivateStatics: boolean;
  /** Names for the variables of one generated function, which hide nothing that the user's code in it needs. */
  locals(alsoTaken?: (name: string) => boolean): Names;
  /** Variables to declare around the class. */
  outerVariables: string[];
  /** The variable through which nested functions reach the instance. */
  instanceAlias: string;
  /** The parameter that stands for `new.target` in a method that runs during construction. */
  newTarget: string;
  /** In a role, the variable for what its layer extends. */
  parentVariable?: string;
  registration: Registration;
  /** The named arguments, in source order. */
  claims: Claim[];
  signature: PublicSignature;
  /** Undefined if the class has its own constructor. */
  construction?: Construction;
  fields: Map<Field, FieldPlan>;
  typeTable?: TypeTable;
  schema?: SchemaPlan;
  /** The uses of its fields. */
  uses: FieldUse[];
  localFields: Map<LocalFieldStatement, LocalFieldPlan>;
  /** The private name of each field inside a method. */
  localNames: Map<LocalField, string>;
  methods: Map<Method, MethodPlan>;
  /** A `SUPERARGS` with no body has a method only if its entries have defaults. */
  hooks: Map<HookSyntax | ForwardingSyntax | DefaultSyntax, Body>;
}

/**
 * How code in the body names its class. `own`: by the user's name. `given`: by a name that we give the class.
 * `alias`: by a variable outside, because the user's name is hidden or a decorator may rebind it.
 */
export interface Self {
  kind: "own" | "given" | "alias";
  name: string;
  /** Set if the class has lost the name that JavaScript infers, so the runtime must put it back. It may be a computed key. */
  lostName?: string | Range;
  /** The class in a static initializer: `this`, or `name` if it is decorated, since `tsc` then refuses `this` there. */
  early: string;
  /** For a decorated class, a static field whose initializer sets the alias. */
  aliasField?: string;
}

export interface Registration {
  /** `registerClass` knows only the rules that a plain class needs, and keeps a bundle small. */
  helper:
    "registerClass" | "registerFullClass" | "registerSubclass" | "registerOrdinaryClass" | "registerOrdinaryConsumer";
  /** The private name of the record. Undefined if nothing reads it. */
  record?: string;
  /** It has no effect unless the class is used, so a bundler may drop both. */
  isPure: boolean;
  features: Helper[];
  ignoresUnknown: boolean;
  /** It has `DESTRUCT` blocks, which a proxy of an instance could run. */
  worksBehindProxy: boolean;
  /** Set if `NEWARGS` always returns an object, with no key but these. */
  returnedNames?: string[];
  /** Set if the class fills in its defaults by an object literal of its own. */
  copiedArguments?: CopiedArgument[];
  /** The keys of the public readers, for `corinna/testing`. */
  readers: string[];
  /** The data properties that could be in conflict among roles. */
  properties: { key: string; isCommon: boolean }[];
  /** The public fields that are not among those, since one may meet the requirement of a parent or of a subclass's role. */
  publicFields: string[];
}

export interface CopiedArgument {
  name: string;
  variable: string;
  isRequired: boolean;
  fallback?: ClassModel["defaults"][number];
}

/** A method that holds code of the user's. */
export interface Body {
  name: string;
  isStatic: boolean;
  /**
   * It is written as a public method under this key, and moved to the static `name` when the class is defined. A
   * private method is not there while a parent is constructed, or behind a proxy.
   */
  detachedFrom?: string;
  /** Stands for `detachedFrom` in output with no types. */
  untypedKey?: string;
  /** It stays a public method, and is looked up at each call, since a legacy decorator replaces it after the definition. */
  isDecorated?: boolean;
  takesNewTarget?: boolean;
}

/** A `:param` field, or a signature that always runs. */
export type Claim = { field: Field; signature?: Signature } | { field?: undefined; signature: Signature };

export interface FieldPlan {
  /** Where its initializer or argument is stored. */
  start: "declaration" | "constructor" | "first read" | "nowhere";
  /** Its type is its initializer's. TypeScript `infersOwnType` if a plain assignment shows it. */
  isTypedByInitializer: boolean;
  infersOwnType: boolean;
  /** A private name can then be `readonly`, which lets a condition that is kept in a constant narrow it. */
  isStoredOnce: boolean;
  /** It is `:readonly`, and holds only the literal or the name that initializes it. */
  isConstant: boolean;
  /** The name to give the anonymous function or class that is its initializer, which has lost its place. */
  functionName?: string;
  /** It is public and its initializer reads the inherited value, which its declaration must not wipe out. */
  keepsInherited: boolean;
  /** Set if the initializer is a method. */
  initializer?: Body;
  checks?: ChecksPlan;
  /** The private names of the members that serve it. */
  write?: string;
  accessor?: string;
  lazyRead?: string;
  trigger?: string;
  delegated: Map<DelegatedMember, DelegationPlan>;
}

export interface ChecksPlan {
  method: string;
  /** Where the attributes' arguments are kept once they are evaluated, if any need that. */
  cache?: string;
  /** What TypeScript calls each argument of `:isa`, if `typeof` or `null` settles them all. */
  primitives?: string[];
  /** Methods that give the arguments of `:coerce` and `:isa`. */
  coercion?: string;
  types?: string;
}

/**
 * `argument`: the class's parameter has the same value.
 * `native`: the stored value is all there is to it. `read`: through the lazy or weak step. `expand`: as a read and a
 * write. `accessor`: through a getter and setter, which are slower, where the syntax needs something assignable.
 */
export type Access = "argument" | "native" | "read" | "expand" | "accessor";

export interface DelegationPlan {
  /** Where a computed key is kept, so that it is evaluated once. */
  remoteKey?: { variable: string } | { holder: string };
  operation?: OperationPlan;
}

export interface OperationPlan {
  /** It changes a copy, which is then written to the field, so that a refusal changes nothing. */
  usesDraft: boolean;
  accesses: Map<TemplateReference, Access>;
  /** How many arguments the caller must pass. */
  needed: number;
  /** It uses the members of the field's value. */
  needsValue: boolean;
  /** The field may be without the value whose members it uses. */
  refusesEmpty: boolean;
  operands: Operand[];
  /** The template keeps a scope of its own, apart from the curried arguments. */
  isApplied: boolean;
}

export type OperandKind = "index" | "count" | "text";

/** A parameter of a built-in operation, as an expression, with the kind of value that it needs. */
export interface Operand {
  expression: string;
  kind: OperandKind;
  isOptional: boolean;
}

interface LocalFieldPlan {
  /** The flag for whether the statement has run. */
  isSet?: string;
  /** The promise that later calls wait for, if the initializer awaits. */
  running?: string;
}

export interface MethodPlan {
  /** Of a modifier or variant. */
  body?: Body;
  /** It is a variant that gives `this`, and nothing else. */
  returnsThis?: boolean;
  /** A variant's `:when`. */
  test?: Body;
  /** The test gives the variant its arguments, so that their defaults and getters run once. */
  testFillsArguments?: boolean;
  /** Holds a computed key that is needed again after the member is defined. */
  keyVariable?: string;
  named?: NamedParameters;
}

export interface NamedParameters {
  /** The private name of what checks them. */
  checker: string;
  /** The parameter that takes the object. */
  args: string;
  /**
   * Where the entries get their variables. `body`: at its top. `parameters`: among them, where the body's own names
   * are out of sight and a generator does not put it off. `dispatcher`: the variant is handed a checked object.
   */
  place: "body" | "parameters" | "dispatcher";
}
