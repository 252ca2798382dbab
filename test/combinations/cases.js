// Multiplies the rows out into programs.
import { ATTRIBUTES } from "../../packages/compiler/src/index.ts";
import { MEMBERS, PLACES, SPELLINGS } from "./rows.js";

const attributesFor = (place) =>
  Object.entries(SPELLINGS).flatMap(([name, spellings]) =>
    ATTRIBUTES.get(name).places.includes(place) ? [spellings] : [],
  );

/** Each pair of attributes. One that has several spellings goes through them as `turn` grows. */
function pairsFor(place, turn) {
  const all = attributesFor(place).map((spellings, index) => spellings[(turn + index) % spellings.length]);
  return all.flatMap((first, index) => all.slice(index + 1).map((second) => `${first} ${second}`));
}

/** Each ending with no attribute, with each one, and with each pair. */
function withOwnAttributes(place, member, endings) {
  return endings.flatMap((ending, turn) => {
    const pairs = pairsFor(member.takes, turn + PLACES.indexOf(place));
    return ["", ...attributesFor(member.takes).flat(), ...pairs].map((own) => ({
      place,
      member,
      ending,
      own,
      outer: "",
    }));
  });
}

/** Each attribute of the class, and a share of their pairs, with the endings in turn. */
function withClassAttributes(place, member, endings) {
  const turn = MEMBERS.indexOf(member);
  const pairs = pairsFor(place.takes, turn).filter((_, index) => (index + turn) % 5 === 0);
  const own = member.takes === "field" && !member.inList && !member.besideList ? ":param" : "";
  return [...attributesFor(place.takes).flat(), ...pairs].map((outer, index) => {
    return { place, member, ending: endings[(index + turn) % endings.length], own, outer };
  });
}

export const CASES = PLACES.flatMap((place) =>
  MEMBERS.flatMap((member) => {
    const endings = member.endings ?? [{ end: "" }];
    return [...withOwnAttributes(place, member, endings), ...withClassAttributes(place, member, endings)];
  }),
).map((each, index) => ({ ...each, index }));

/** Layout decides which edits meet, so the cases take turns at these. */
const LAYOUTS = [
  (members) => `{\n  ${members.join("\n  ")}\n}`,
  (members) => `{ ${members.join(" ")} }`,
  (members) => `{${members.join("")}}`,
  (members) => `{\n  ${members.map((text) => text.replace(/;$/, "")).join("\n  ")}\n}`,
  (members) => `{ // a\n  /** b */ ${members.join(" // c\n  /** d */ ")}\n}`,
  (members) => `{\r\n\t${members.join("\r\n\r\n\t")}\r\n}`,
  (members) => `{\n  ${members.join("\n  ").replace("@noted ", "@noted\n  ")}\n}`,
];

/**
 * The source of a case, and the ranges that an error may point into. `decorator` stands before the member, or before the
 * class if the case is about the class's attributes.
 */
export function programOf({ place, member, ending, own, outer, index }, decorator = "") {
  const written = `${member.start}${ending.afterName ?? ""}${own && ` ${own}`}${ending.end}`;
  const text = (outer ? "" : decorator) + (member.inList ? written.replace(/;$/, "") : written);
  const members = [
    ending.above,
    !member.isX && (member.besideList ? "field x = 2;" : "field x :param = 2;"),
    !member.inList && text,
    "peek() { return x; }",
    !`${own} ${outer}`.includes(":readonly") && "poke(value) { return (x = value); }",
  ];
  const body = LAYOUTS[index % LAYOUTS.length](members.filter(Boolean));
  const declaration = place.write(member.inList ? `(${text})` : member.besideList ? "()" : "", outer, body);
  const source = `${outer && decorator}${declaration}\nexpose(Subject);`;

  const start = source.indexOf(written.replace(/;$/, ""));
  const places = [{ start: decorator && !outer ? source.indexOf("@") : start, end: start + written.length }];
  if (outer) places.push({ start: 0, end: source.indexOf(outer) + outer.length });
  return { source, places };
}
