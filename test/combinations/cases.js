// Multiplies the rows out into programs.
import { ATTRIBUTES } from "../../packages/compiler/src/index.ts";
import { MEMBERS, PLACES, SPELLINGS } from "./rows.js";

/** No attribute, each one alone, and each pair. */
function attributeSets(place) {
  const all = Object.entries(SPELLINGS)
    .filter(([name]) => ATTRIBUTES.get(name).places.includes(place))
    .flatMap(([, spellings]) => spellings);
  return ["", ...all, ...all.flatMap((first, index) => all.slice(index + 1).map((second) => `${first} ${second}`))];
}

/** Each member with each ending and each set of its attributes. Then with each set of its class's, and endings in turn. */
export const CASES = PLACES.flatMap((place) =>
  MEMBERS.flatMap((member) => {
    const endings = member.endings ?? [{ end: "" }];
    const own = member.takes === "field" && !member.inList && !member.besideList ? ":param" : "";
    return [
      ...endings.flatMap((ending) =>
        attributeSets(member.takes).map((set) => ({ place, member, ending, own: set, outer: "" })),
      ),
      ...attributeSets(place.takes)
        .filter(Boolean)
        .map((outer, turn) => ({ place, member, ending: endings[turn % endings.length], own, outer })),
    ];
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
