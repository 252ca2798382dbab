// Random types, each with its text, its own test of a value, and values for it. None of this uses the product's code.
import fc from "fast-check";

/** Declarations that every generated program has. */
export const PRELUDE = `
  type Tree = { name: string; children?: Tree[] };
  interface Linked { at: Date; next: Linked | null }
  enum Colour { Red = "red", Blue = 2 }
  class Circle :schema { field kind: "circle"; field size: number; }
  class Group :schema { field kind: "group"; field members: (Circle | Group)[] = []; }`;

const isPlain = (value) =>
  typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
const few = (item) => fc.array(item, { maxLength: 3 });
const KEYS = fc.constantFrom("a", "b", "c d", "kind");

/**
 * - `holds(value)`: whether the type allows the value.
 * - `json`: data that `from` must take.
 * - `isLossy`: two values of it may have the same JSON.
 */
const leaf = (text, holds, json, isLossy = false) => ({ text, holds, json, isLossy, [fc.toStringMethod]: () => text });
const literal = (value) => leaf(JSON.stringify(value), (other) => other === value, fc.constant(value));
const isDate = (value) => value instanceof Date && !Number.isNaN(+value);
const dates = fc.date({ noInvalidDate: true }).map((date) => date.toISOString());
const isTree = (value) =>
  isPlain(value) &&
  typeof value.name === "string" &&
  (value.children === undefined || (Array.isArray(value.children) && value.children.every(isTree)));
const isLinked = (value) => isPlain(value) && isDate(value.at) && (value.next === null || isLinked(value.next));
const isCircle = (value) =>
  value?.constructor?.name === "Circle" && value.kind === "circle" && typeof value.size === "number";
const isGroup = (value) =>
  value?.constructor?.name === "Group" &&
  value.kind === "group" &&
  value.members.every((each) => isCircle(each) || isGroup(each));
const circles = fc.record({ kind: fc.constant("circle"), size: fc.nat() });
const names = fc.record({ name: fc.string() });

const LEAVES = [
  leaf("string", (value) => typeof value === "string", fc.string()),
  leaf("number", (value) => typeof value === "number", fc.double({ noNaN: true, noDefaultInfinity: true })),
  leaf("boolean", (value) => typeof value === "boolean", fc.boolean()),
  leaf("bigint", (value) => typeof value === "bigint", fc.bigInt().map(String)),
  leaf("unknown", () => true, fc.jsonValue({ maxDepth: 1 })),
  leaf("object", (value) => Object(value) === value, fc.constantFrom({}, [1])),
  leaf("Date", isDate, dates),
  leaf("Colour", (value) => value === "red" || value === 2, fc.constantFrom("red", 2)),
  leaf("Tree", isTree, fc.record({ name: fc.string(), children: few(names) }, { requiredKeys: ["name"] })),
  leaf(
    "Linked",
    isLinked,
    fc.record({ at: dates, next: fc.option(fc.record({ at: dates, next: fc.constant(null) })) }),
  ),
  leaf("Circle", isCircle, circles),
  leaf("Group", isGroup, fc.record({ kind: fc.constant("group"), members: few(circles) }, { requiredKeys: ["kind"] })),
  ...["a", "circle", 0, -1, true, null].map(literal),
];

const compound = (parts, text, holds, json) =>
  leaf(
    text,
    holds,
    json,
    parts.some(({ isLossy }) => isLossy),
  );

const array = (item) =>
  compound(
    [item],
    `(${item.text})[]`,
    (value) => Array.isArray(value) && Array.from(value).every(item.holds),
    few(item.json),
  );

const set = (item) =>
  compound(
    [item],
    `Set<${item.text}>`,
    (value) => value instanceof Set && [...value].every(item.holds),
    few(item.json),
  );

const map = ([key, item]) =>
  compound(
    [key, item],
    `Map<${key.text}, ${item.text}>`,
    (value) => value instanceof Map && [...value].every(([a, b]) => key.holds(a) && item.holds(b)),
    few(fc.tuple(key.json, item.json)),
  );

const record = (item) =>
  compound(
    [item],
    `Record<string, ${item.text}>`,
    (value) => isPlain(value) && Object.values(value).every(item.holds),
    few(fc.tuple(fc.constantFrom("a", "__proto__", "constructor"), item.json)).map(Object.fromEntries),
  );

const tuple = ([items, rest]) =>
  compound(
    [...items, rest ?? {}],
    `[${[...items.map(({ text }) => text), ...(rest ? [`...(${rest.text})[]`] : [])].join(", ")}]`,
    (value) =>
      Array.isArray(value) &&
      value.length >= items.length &&
      Array.from(value).every((each, index) => (items[index] ?? rest)?.holds(each)),
    fc
      .tuple(fc.tuple(...items.map(({ json }) => json)), rest ? few(rest.json) : fc.constant([]))
      .map((lists) => lists.flat()),
  );

const object = (properties) =>
  compound(
    properties.map(([, type]) => type),
    `{ ${properties.map(([key, type, isOptional]) => `"${key}"${isOptional ? "?" : ""}: ${type.text}`).join("; ")} }`,
    (value) =>
      Object(value) === value &&
      properties.every(
        ([key, type, isOptional]) =>
          (isOptional && value[key] === undefined) || (key in value && type.holds(value[key])),
      ),
    fc.record(Object.fromEntries(properties.map(([key, type]) => [key, type.json])), {
      requiredKeys: properties.filter(([, , isOptional]) => !isOptional).map(([key]) => key),
    }),
  );

/** The first member that fits may drop keys, after which an earlier one fits too. */
const union = (members) =>
  leaf(
    `(${members.map(({ text }) => text).join(" | ")})`,
    (value) => members.some(({ holds }) => holds(value)),
    fc.oneof(...members.map(({ json }) => json)),
    members.some(({ isLossy }) => isLossy) || members.filter(({ text }) => /[[{<]|Tree|Linked/.test(text)).length > 1,
  );

export const { type: types } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: fc.constantFrom(...LEAVES), weight: 3 },
    tie("type").map(array),
    tie("type").map(set),
    tie("type").map(record),
    fc.tuple(tie("type"), tie("type")).map(map),
    fc.tuple(few(tie("type")), fc.option(tie("type"), { freq: 2 })).map(tuple),
    fc
      .uniqueArray(fc.tuple(KEYS, tie("type"), fc.boolean()), { selector: ([key]) => key, minLength: 1, maxLength: 3 })
      .map(object),
    { arbitrary: fc.array(tie("type"), { minLength: 2, maxLength: 3 }).map(union), weight: 2 },
  ),
}));

/** Text that no message may repeat. */
export const SECRET = "hunter2";

export const jsonScraps = fc.constantFrom(
  null,
  true,
  0,
  2,
  1.5,
  "",
  "red",
  "12",
  SECRET,
  "2026-02-28",
  "2026-02-30",
  [],
  [[]],
  {},
  { kind: "circle" },
);

/** A copy of `data` with the part that `steps` leads to replaced, or removed if `replacement` is undefined. */
export function spoil(data, [step, ...steps], replacement) {
  const keys = Object(data) === data ? Object.keys(data) : [];
  if (step === undefined || keys.length === 0) return replacement;
  const chosen = keys[step % keys.length];
  const entries = keys.map((key) => [key, key === chosen ? spoil(own(data, key), steps, replacement) : own(data, key)]);
  const kept = entries.filter(([, value]) => value !== undefined);
  return Array.isArray(data) ? kept.map(([, value]) => value) : Object.fromEntries(kept);
}

/** Data for the type, which is mostly spoilt in one place. */
export function nearly(type, scraps) {
  const spoilt = fc.tuple(type.json, fc.array(fc.nat(5), { maxLength: 4 }), fc.option(scraps, { nil: undefined }));
  return fc.oneof(type.json, { arbitrary: spoilt.map((parts) => spoil(...parts)), weight: 3 });
}
