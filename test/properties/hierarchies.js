// Random class hierarchies as data, and their source. Every piece of code in them logs what it sees.
import fc from "fast-check";

const NAMES = ["a", "b", "c", "d", "e", "f", "g", "h-i", "args", "toString"];
const rarely = (arbitrary, odds) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, { arbitrary, weight: 1 });
const few = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength });

const name = fc.constantFrom(...NAMES);
const operator = fc.constantFrom("=", "??=", "||=");
const entry = fc.record({ name, fallback: fc.constantFrom("required", "?", "=", "??=", "||=") });
const signature = fc.record({
  entries: fc.uniqueArray(entry, { maxLength: 2, selector: ({ name }) => name }),
  rest: rarely(fc.constant(true), 12),
});
const field = fc.record({
  kind: fc.constant("field"),
  names: fc.uniqueArray(name, { maxLength: 2 }),
  initializer: fc.oneof(fc.constantFrom("none", "?", "block"), operator),
  signature: rarely(signature, 2),
});
const adjust = fc.record({ kind: fc.constant("adjust"), signature: rarely(signature, 1) });
const members = few(fc.oneof(field, field, adjust), 3);
const picks = few(fc.nat(20), 2);

const role = fc.record({ members, picks });
const corinnaClass = fc.record({
  members,
  picks,
  defaults: few(fc.record({ pick: fc.nat(20), isFixed: fc.boolean() }), 1),
  newArgs: rarely(fc.constant(true), 8),
});
const ordinaryClass = fc.record({ isOrdinary: fc.constant(true), hasConstructor: fc.boolean() });

export const hierarchy = fc
  .record({
    roles: few(role, 3),
    root: corinnaClass,
    below: few(fc.oneof(corinnaClass, corinnaClass, ordinaryClass), 3),
    mayRepeatParams: rarely(fc.constant(true), 10),
  })
  .map(settle);

/** Names everything, and drops the combinations that the compiler would refuse. */
function settle({ roles, root, below, mayRepeatParams }) {
  let taken = new Set();
  const settleUnit = (unit, id, offered) => {
    if (unit.isOrdinary) return { ...unit, id, members: [], roles: [], defaults: [] };
    if (mayRepeatParams) taken = new Set();
    const settled = unit.members.map((member, index) => {
      if (member.kind === "adjust") return { ...member, id: `${id}_${index}` };
      const names = member.names.filter((name) => !taken.has(name) && taken.add(name));
      const isExpression = member.initializer.endsWith("=");
      const initializer = isExpression && names.length === 0 ? "=" : member.initializer;
      const signature = isExpression || initializer === "block" ? member.signature : undefined;
      return { kind: "field", id: `${id}_${index}`, names, initializer, signature };
    });
    const chosen = offered.length > 0 ? [...new Set(unit.picks.map((pick) => offered[pick % offered.length]))] : [];
    return { id, members: settled, roles: chosen, defaults: unit.defaults ?? [], newArgs: unit.newArgs };
  };

  const settledRoles = [];
  for (const unit of roles) settledRoles.push(settleUnit(unit, `R${settledRoles.length}`, [...settledRoles]));
  const classes = [root, ...below].map((unit, index) => settleUnit(unit, `C${index}`, settledRoles));
  const withRoles = (unit) => [unit, ...unit.roles.flatMap(withRoles)];
  // The reference does not say what other signatures see of a default that gives way to its own field's signature.
  const all = [...settledRoles, ...classes].flatMap(({ members }) => members);
  const isContested = (name) => {
    const field = all.find(({ names, signature }) => signature && names?.includes(name));
    return all.some(({ signature }) => signature?.entries.some((entry) => field?.names.includes(entry.name)));
  };
  classes.forEach((unit, index) => {
    const above = [...classes.slice(0, index), ...unit.roles].flatMap(withRoles).flatMap(({ members }) => members);
    const offered = above.flatMap(({ names = [], signature }) => [
      ...names,
      ...(signature?.entries ?? []).map(({ name }) => name),
    ]);
    unit.defaults = unit.defaults
      .filter(({ pick }) => offered.length > 0 || pick === 20)
      .map(({ pick, isFixed }) => ({ name: pick === 20 ? "nowhere" : offered[pick % offered.length], isFixed }))
      .filter(({ name }) => !isContested(name));
  });
  return { roles: settledRoles, classes };
}

const value = fc.constantFrom(undefined, null, 0, "", 1, 2, "x", true);
const namedArguments = fc.dictionary(fc.constantFrom(...NAMES, "stranger"), value, { noNullPrototype: true });

/** `mending` tells how far to repair the arguments, since few random ones would pass the checks as they are. */
export const call = fc.record({
  list: fc.oneof(
    { arbitrary: fc.tuple(namedArguments), weight: 12 },
    { arbitrary: fc.constantFrom([], [undefined], [null], [[]], [1], [{}, {}]), weight: 1 },
  ),
  mending: fc.constantFrom(0, 1, 2, 3, 3, 3),
});

const quote = JSON.stringify;

export function printHierarchy({ roles, classes }) {
  const units = [
    ...roles.map((unit) => printUnit("role", unit)),
    ...classes.map((unit, index) => printUnit("class", unit, classes[index - 1])),
  ];
  return `${units.join("\n")}\nreturn [${classes.map(({ id }) => id)}];`;
}

function printUnit(keyword, { id, isOrdinary, hasConstructor, members, roles, defaults, newArgs }, parent) {
  const head = `${keyword} ${id}${parent ? ` extends ${parent.id}` : ""}${roles.length > 0 ? ` :does(${roles.map(({ id }) => id)})` : ""}`;
  const fields = members.filter(({ kind }) => kind === "field").map(({ id }) => id);
  const body = [
    hasConstructor && `constructor(...args) { super(...args); log("${id} constructor"); }`,
    newArgs && `NEWARGS (args) { log("${id} NEWARGS", this.name); return { ...args }; }`,
    ...defaults.map(({ name, isFixed }) => `default ${quote(name)}${isFixed ? " :fixed" : ""} = "default of ${id}";`),
    ...members.map(printMember),
    !isOrdinary && `field marker${id}; state${id}() { return { ${fields} }; }`,
  ];
  return `${head} {\n${body
    .filter(Boolean)
    .map((line) => `  ${line}\n`)
    .join("")}}`;
}

function printMember({ kind, id, names, initializer, signature }) {
  const entries = (signature?.entries ?? []).map(({ name, fallback }, index) => {
    const tail = fallback === "required" ? "" : fallback === "?" ? "?" : ` ${fallback} log("${id} entry ${index}")`;
    return [`:${quote(name)} as v${index}${tail}`, `v${index}`];
  });
  if (signature?.rest) entries.push(["...rest", "rest"]);
  const head = signature ? ` (${entries.map(([text]) => text).join(", ")})` : "";
  const logged = `log(${[quote(id), ...entries.map(([, local]) => local)].join(", ")})`;
  if (kind === "adjust") return `ADJUST${head} { ${logged}; }`;

  const param = names.length > 0 ? ` :param(${names.map((name) => quote(name))})` : "";
  const end = { none: ";", "?": ";", block: ` { ${logged} }` }[initializer] ?? ` ${initializer} ${logged};`;
  return `field ${id}${initializer === "?" ? "?" : ""}${head}${param}${end}`;
}
