// What the language reference says of construction, as a plain interpreter. It shares nothing with the compiler.

export class Refusal extends Error {
  /** `culprits` are the arguments that are to blame. */
  constructor(code, culprits = []) {
    super(code);
    this.code = code;
    this.culprits = culprits;
  }
}

/** The classes and roles in the order in which they initialize. A role that is reached twice counts once. */
export function linearize(classes) {
  const order = new Set();
  const add = (unit) => {
    unit.roles.forEach(add);
    order.add(unit);
  };
  classes.forEach(add);
  return [...order];
}

const entriesOf = ({ signature }) => signature?.entries ?? [];
const claimsOf = (member) => [...(member.names ?? []), ...entriesOf(member).map(({ name }) => name)];
const isKept = (value, operator) =>
  operator === "||=" ? !!value : operator === "??=" ? value != null : value !== undefined;

/** Throws what defining the classes in turn would. */
export function define(classes) {
  const params = new Set();
  const claimed = new Set();
  for (const { members, defaults } of linearize(classes)) {
    const isRepeated = members.flatMap(({ names = [] }) => names).some((name) => params.has(name) || !params.add(name));
    if (isRepeated) throw new Refusal("duplicate_param");
    if (defaults.some(({ name }) => !claimed.has(name))) throw new Refusal("nothing_to_override");
    for (const name of members.flatMap(claimsOf)) claimed.add(name);
  }
}

/** Constructs the last class, and gives each field's value. */
export function construct(classes, list, log) {
  const units = linearize(classes);
  const members = units.flatMap((unit) => unit.members);
  const builder = classes.findLast(({ newArgs }) => newArgs);
  if (builder) {
    log(`${builder.id} NEWARGS`, classes.at(-1).id);
    list = [{ ...list[0] }];
  }
  const [given = {}] = list;
  if (list.length > 1 || typeof given !== "object" || !given || Array.isArray(given))
    throw new Refusal("bad_arguments");
  const args = new Arguments(given, units, members);
  args.check();

  const state = {};
  const last = units.findLast(({ isOrdinary }) => !isOrdinary);
  for (const unit of units) {
    for (const field of unit.members.filter(({ kind }) => kind === "field")) {
      const hasInitializer = field.initializer !== "none" && field.initializer !== "?";
      state[field.id] = args.isStored(field)
        ? args.value(field.names[0])
        : hasInitializer
          ? run(field, args, log)
          : undefined;
    }
    if (unit === last) for (const block of members.filter(({ kind }) => kind === "adjust")) run(block, args, log);
    if (unit.hasConstructor) log(`${unit.id} constructor`);
  }
  return state;
}

function run(member, args, log) {
  const values = entriesOf(member).map(({ name, fallback }, index) => {
    const value = args.value(name);
    return !fallback.endsWith("=") || isKept(value, fallback) ? value : log(`${member.id} entry ${index}`);
  });
  return log(member.id, ...values, ...(member.signature?.rest ? [args.rest()] : []));
}

/** A `:param`'s aliases are one argument, to signatures and defaults too. */
class Arguments {
  constructor(given, units, members) {
    this.given = new Map(Object.entries(given));
    this.members = members;
    this.defaults = new Map();
    for (const { id, defaults } of units) {
      for (const { name, isFixed } of defaults)
        this.defaults.set(this.canonical(name), { isFixed, value: `default of ${id}` });
    }
  }

  namesOf(name) {
    return this.members.find(({ names }) => names?.includes(name))?.names ?? [name];
  }

  canonical(name) {
    return this.namesOf(name)[0];
  }

  /** The names under which the caller passed an argument. */
  passedAs(name) {
    return this.namesOf(name).filter((alias) => this.given.get(alias) !== undefined);
  }

  value(name) {
    const [alias] = this.passedAs(name);
    return alias === undefined ? this.defaults.get(this.canonical(name))?.value : this.given.get(alias);
  }

  claimants(name) {
    return this.members.filter((member) => claimsOf(member).some((claim) => this.namesOf(claim).includes(name)));
  }

  /** The entries that the caller passed, and that only this field's signature can be meant by. */
  entriesPassedTo(field) {
    const names = entriesOf(field).map(({ name }) => name);
    return names.filter(
      (name) => !field.names.includes(name) && this.passedAs(name).length > 0 && this.claimants(name).length === 1,
    );
  }

  isStored(member) {
    const [name] = member.names ?? [];
    if (name === undefined) return false;
    // A default is for a caller who passes nothing, and so gives way to the signature.
    if (this.passedAs(name).length === 0 && this.entriesPassedTo(member).length > 0) return false;
    return isKept(this.value(name), member.initializer);
  }

  rest() {
    return Object.fromEntries([...this.given].filter(([name]) => this.claimants(name).length === 0));
  }

  check() {
    const takesRest = this.members.some(({ signature }) => signature?.rest);
    const isUnknown = (name) =>
      this.defaults.get(this.canonical(name))?.isFixed || (!takesRest && this.claimants(name).length === 0);
    const problems = {
      unknown_argument: [...this.given.keys()].filter(isUnknown),
      missing_argument: this.members.flatMap((member) => this.missing(member)),
      conflicting_arguments: this.members.flatMap((member) => this.conflicting(member)),
    };
    for (const [code, culprits] of Object.entries(problems)) if (culprits.length > 0) throw new Refusal(code, culprits);
  }

  missing(member) {
    if (this.isStored(member)) return [];
    if (member.initializer === "none") return member.names.slice(0, 1);
    const required = entriesOf(member).filter(({ fallback }) => fallback === "required");
    return required.map(({ name }) => name).filter((name) => this.value(name) === undefined);
  }

  conflicting(member) {
    if (!member.names?.length) return [];
    return [...this.passedAs(member.names[0]).slice(1), ...(this.isStored(member) ? this.entriesPassedTo(member) : [])];
  }
}
