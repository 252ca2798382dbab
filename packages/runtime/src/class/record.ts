// Other copies of the runtime read these records, and those of 0.2.0 also write to them. Add to them; never rename or
// repurpose. What only 0.1.0 needs is in released/records.ts.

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

/**
 * Claims as compiled code lists them. A string holds simple ones, a word each: `x` is a required `:param`, `x?` an
 * optional one, and `:x` or `:x?` the entry of a signature.
 */
export type ClaimList = string | (string | Claim)[];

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

export interface Positions {
  names: string[];
  /** The argument that `...items` fills. */
  rest?: string;
  /** There is a last `{ ... }`. */
  named?: boolean;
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
  /** Set if `NEWARGS` always returns an object, with no key but these. */
  returnedNames?: string[];
  /** What a `NEWARGS` with no body names. */
  positions?: Positions;
  /** `NEWARGS ({ ... });`, which puts an inherited one out of use. */
  takesNamed?: boolean;
  superArgs?: boolean;
  /** `SUPERARGS` makes an ordinary call, which the parent's `NEWARGS` is there to read. */
  callsParent?: boolean;
  /** Takes an instance, and runs the triggers and `ADJUST` blocks that wait on it. */
  adjust?: Callback;
  /** One of the blocks is `async`, so `adjust` returns a promise. */
  waits?: boolean;
  defaults?: Default[];
  /** Copies the hierarchy's arguments with the defaults filled in, or gives false if a required one is missing. */
  withDefaults?: Callback;
  /** With `value`, a property meets it too. */
  requires?: (MemberName & { value?: boolean })[];
  overrides?: MemberName[];
  modifiers?: Modifier[];
  /** Trusted members that are declared without `:override`. */
  offers?: MemberName[];
  trusts?: PropertyKey[];
  /** The synchronous `DESTRUCT` blocks in source order, each taking the instance. */
  destruct?: Callback[];
  /** If any block is `async`, all of them. */
  asyncDestruct?: Callback[];
  /** It has `DESTRUCT` blocks and no private field. */
  worksBehindProxy?: boolean;
  /** The keys of its public readers: in a list, or in one string with spaces between. */
  readers?: string | string[];
  /** The data properties that a role or its consumer defines, public fields included. */
  properties?: MemberName[];
  /** The public fields of any other class, with spaces between them. */
  fields?: string;
  /** Takes an instance and gives the values of its `:param` fields. */
  data?: Callback;
  /** For a class with a list of parameters: takes a class and such values, and constructs it. */
  create?: Callback;
  /** Gives the `SchemaPart` of a `:schema` class or role. */
  schema?: Callback;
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
export interface ClassRecord extends Hierarchy, Admission, Partial<Protocol> {
  owner: Class;
  spec: ClassSpec;
  /** By step. */
  features: Feature[];
  role?: RoleInfo;
  /** Runs the triggers and `ADJUST` blocks that wait on an instance, the parent's first. */
  finish: Callback;
  /** The instances that its `DESTRUCT` blocks have run for. */
  destructed?: WeakSet<object>;
  /** On the first class or role with an `async ADJUST`: the call of `create` that is constructing now. */
  creation?: { prototype?: object | undefined; instance?: object } | undefined;
}

interface Hierarchy {
  /** Every Corinna class and role of the hierarchy, from the top down to this one. */
  lineage: ClassRecord[];
  /** This class's roles in order, then the class itself. */
  parts: ClassRecord[];
  /** The nearest ancestor or role with a generated constructor. */
  above: ClassRecord;
  /** The nearest ancestor that gets its arguments from a `SUPERARGS`, not from the caller. */
  fedBySuperArgs: ClassRecord | undefined;
  /** Nothing in the hierarchy names an argument, and its top extends an ordinary class. */
  forwards: boolean;
  /** It names no argument, and has an ordinary parent or one that relays, so it passes its call on untouched. */
  relays?: boolean;
  /** If it names no argument: the nearest ancestor that does, or else the top of the hierarchy. */
  lastToName?: ClassRecord;
}

/** What `admitCall` goes by. The functions come from features and subclasses, so a plain class ships none of them. */
interface Admission {
  /** The claims on the caller's arguments, the parent's first. */
  claims: OwnedClaim[];
  /** Each known name, with all of its spellings. The first spelling is canonical. */
  spellings: Map<string, string[]>;
  rest: boolean;
  /** By canonical name. */
  defaults?: Map<string, Default>;
  /** The constructor may use the caller's object as it is. */
  direct: boolean;
  newArgs: Callback | undefined;
  /** Makes the copy of the arguments that the constructors read, checking them if they are the caller's. */
  prepare?: (record: ClassRecord, target: Class, args: Arguments, fromCaller: boolean) => Arguments;
  /** Gives the problems found so far, with more after them. */
  moreProblems?: (record: ClassRecord, target: Class, args: Arguments, found: Problem[]) => Problem[];
  /** Admits a call that is to be relayed, or that comes from a constructor further down. */
  receive?: (record: ClassRecord, target: Class, given: ArrayLike<unknown>) => Arguments;
  /** Unset in a plain class, until a subclass gives it the `refuse` that knows every rule. */
  admitsInFull?: boolean;
  /** Set if the nearest `NEWARGS` has no body. */
  positions?: Positions;
  /** Some subclass may call it with an object of named arguments. */
  isHandedObjects?: boolean;
  /** Objects of named arguments that are on their way up to this class through other code. */
  expected?: WeakSet<object>;
}

/**
 * What a generated constructor calls, in order. Each class has functions of its own, and each is called from that
 * class alone, so the engine inlines them with the class's names as constants.
 */
export interface Protocol {
  /** Whether the first argument can be used as it is. A subclass that has admitted it says so with this record. */
  fits(args: unknown, handedTo: unknown, count: number): boolean;
  /** The same, for a constructor that has the positions of its `NEWARGS` as parameters. */
  fitsPositions(target: Class, count: number, named?: unknown): boolean;
  /** Takes the class being constructed and any call, and gives the object of named arguments or throws. */
  admit: Callback;
  /** `fits`, or else `admit`, for a class that can use any fitting object of the caller's as it is. */
  take(target: Class, count: number, args: unknown, handedTo: unknown): ReturnType<Callback>;
  /** Runs when a value seems to be missing or in conflict, and throws if it is. */
  refuse(target: Class, args: unknown): void;
  /** The parent's record, if the class hands its object straight to the parent's generated constructor. */
  parent?: ClassRecord;
  /** The parent's argument list. A class that may relay its call passes that too. */
  handUp<List extends unknown[]>(args: unknown, ...given: unknown[]): List;
  /** The same, from what `SUPERARGS` returned. */
  handList<List extends unknown[]>(target: Class, list: unknown): List;
  /** Runs `finish` if this is the builder: the most derived generated constructor. */
  finishIfBuilder(instance: object, target: Class, handedTo?: unknown): void;
}

/** What a class keeps in `#class`. */
export interface Registration extends Omit<ClassRecord, keyof Protocol>, Protocol {}

/** On a class: its own record or the nearest inherited one. */
export const RECORD: unique symbol = /* @__PURE__ */ Symbol.for("corinna.record");

/** On a class: the record of its builder, the most derived generated constructor. */
export const BUILDER: unique symbol = /* @__PURE__ */ Symbol.for("corinna.builder");

export function recordOf(target: Class): ClassRecord | undefined {
  return (target as unknown as Record<symbol, ClassRecord | undefined>)[RECORD];
}

export function builderOf(target: Class): ClassRecord | undefined {
  return (target as unknown as Record<symbol, ClassRecord | undefined>)[BUILDER];
}

export function isBuilder(record: ClassRecord, target: Class): boolean {
  return (builderOf(target) ?? record) === record;
}

/** The record that has all the claims on `record`'s object of arguments: the builder's, unless a `SUPERARGS` is between. */
export function claimantOf(record: ClassRecord, target: Class): ClassRecord {
  let claimant = builderOf(target) ?? record;
  while (claimant.fedBySuperArgs?.lineage?.includes(record)) claimant = claimant.fedBySuperArgs;
  return claimant;
}
