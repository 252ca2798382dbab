// Other copies of the runtime, older ones too, read these records. Add to them; never rename or repurpose.

/** A function of the user's, which the runtime passes along without knowing its parameters. */
// oxlint-disable-next-line typescript/no-explicit-any -- only `any` accepts every parameter list and receiver
export type Callback = (this: any, ...args: any[]) => any;

export type Arguments = Record<string, unknown>;

/** Any class, abstract or not. */
export type Class = Function;

/** One use of a named argument: by a `:param`, or by an entry of a signature. */
export interface Claim {
  name: string;
  aliases?: string[];
  required?: boolean;
  /** Set for an entry of a signature. Any number of those may share a name. */
  entry?: boolean;
  /** Also runs the initializer for a value that was passed. */
  operator?: "??=" | "||=";
  /** The entries that a `:param` takes in place of its own argument. */
  signature?: Claim[];
  /** Takes a value and the class, and gives the value to store or throws `invalid_value`. */
  check?: Callback;
}

export interface OwnedClaim extends Claim {
  owner: Class;
}

export interface Default {
  name: string;
  fixed?: boolean;
  /** Called on the class being constructed. */
  value: Callback;
}

/** A method, by its key and by the side of the class that it is on. */
export interface MemberName {
  key: PropertyKey;
  common?: boolean;
}

export interface Modifier extends MemberName {
  when: "before" | "after" | "around";
  async?: boolean;
  /**
   * Takes an object that has the method to wrap, and its key, and gives the wrapper.
   * Each is code of its own, which the engine can inline.
   */
  wrap: Callback;
}

export interface Problem {
  code: string;
  argument: string | undefined;
  message: string;
}

/**
 * Definition-time work that only some classes need. Subclasses inherit it, so a class whose own
 * bundle lacks the feature still gets its parent's checks.
 */
export interface Feature {
  /** Orders the features, and identifies one across copies of the runtime. */
  step: number;
  apply(record: ClassRecord): void;
}

/** What the compiler says about one class or role. */
export interface ClassSpec {
  /** For a class that the compiler had to give a name of its own. */
  name?: string;
  role?: boolean;
  abstract?: boolean;
  extends?: boolean;
  ownConstructor?: boolean;
  args?: Claim[];
  rest?: boolean;
  ignoreUnknown?: boolean;
  /** A `:param` has a trigger, and so needs to tell a default from a passed value. */
  watches?: boolean;
  newArgs?: boolean;
  superArgs?: boolean;
  /** The fast filter for keys that a subclass asks. False only means "check in full". */
  takes?: (key: string) => boolean;
  /** Runs the triggers and `ADJUST` blocks that still wait on an instance, the parent's first. */
  finish?: Callback;
  defaults?: Default[];
  requires?: MemberName[];
  overrides?: MemberName[];
  modifiers?: Modifier[];
  /** Trusted members that are declared without `:override`. */
  offers?: MemberName[];
  trusts?: PropertyKey[];
  /** `DESTRUCT` blocks in source order, each taking the instance. */
  destruct?: Callback[];
  /** Takes an instance and gives the values of its `:param` fields. */
  data?: Callback;
  sealed?: boolean;
  features?: Feature[];
}

/** A role as `withRoles` needs it. */
export interface RoleInfo {
  name: string;
  roles: RoleInfo[];
  /** The keys that `instanceof` looks for: the role's own, then the uncalled role's. */
  brands: symbol[];
  extend(parent: Class): Class;
}

/** What the runtime knows about one class, or about one role as applied to one class. */
export interface ClassRecord {
  owner: Class;
  spec: ClassSpec;
  /** Every Corinna class and role of the hierarchy, from the top down to this one. */
  lineage: ClassRecord[];
  /** This class's roles in order, then the class itself. */
  parts: ClassRecord[];
  /** The nearest ancestor or role with a generated constructor. */
  above: ClassRecord;
  /** The nearest ancestor that gets its arguments from a `SUPERARGS`, not from the caller. */
  fedBySuperArgs: ClassRecord | undefined;
  /** The claims on the caller's arguments, the parent's first. */
  claims: OwnedClaim[];
  /** Each known name, with all of its spellings. The first spelling is canonical. */
  spellings: Map<string, string[]>;
  rest: boolean;
  newArgs: Callback | undefined;
  /** The caller's arguments go untouched to an ordinary ancestor. */
  forwards: boolean;
  /** The constructor may use the caller's object as it is. */
  direct: boolean;
  /** The parent's constructor always gets the object of named arguments. */
  passesArgs: boolean;
  takes: (key: string) => boolean;
  finish: Callback;
  features: Feature[];
  role?: RoleInfo;
  /** The instances that its `DESTRUCT` blocks have run for. */
  destructed?: WeakSet<object>;
  /** By canonical name. */
  defaults?: Map<string, Default>;
  /** Makes the copy of the arguments that the constructors read, checking them if they are the caller's. */
  prepare?: (record: ClassRecord, target: Class, args: Arguments, fromCaller: boolean) => Arguments;
  /** Gives the problems found so far, with more after them. */
  moreProblems?: (record: ClassRecord, target: Class, args: Arguments, found: Problem[]) => Problem[];
}

/** On a class: its own record or the nearest inherited one. */
export const RECORD: unique symbol = /* @__PURE__ */ Symbol.for("corinna.record");

/** On a class: the record of the most derived generated constructor. */
export const BUILDER: unique symbol = /* @__PURE__ */ Symbol.for("corinna.builder");

export function recordOf(target: Class, key: symbol = RECORD): ClassRecord | undefined {
  return (target as unknown as Record<symbol, ClassRecord | undefined>)[key];
}
