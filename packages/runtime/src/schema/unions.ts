import { isPlainObject } from "../class/equals.ts";
import { readProperty } from "./properties.ts";
import { REFUSED, readType, reportMismatch } from "./reading.ts";
import { anyOfSchema, scalarType } from "./scalars.ts";
import { makeType, resolveType } from "./type.ts";
import type { CheckedType, PathKey, Reading, TypeReference } from "./type.ts";

/** A key that tells members apart, with the values that each has there. `undefined` is one if the key may be left out. */
type UnionTag = [key: string, values: Map<CheckedType, unknown[]>];

export function unionType(references: TypeReference[]): CheckedType {
  let members: CheckedType[] | undefined;
  let tags: UnionTag[] | undefined;
  const all = (): CheckedType[] => (members ??= references.map(resolveType));

  function read(value: unknown, reading: Reading, key: PathKey): unknown {
    let candidates = all().filter((member) => member.fits(value, reading.converts));
    if (candidates.length > 1 && isPlainObject(value)) {
      for (const [name, values] of (tags ??= findTags(all()))) {
        if (candidates.length < 2) break;
        reading.path.push(key);
        const tag = readProperty(value, name, reading, !reading.converts);
        reading.path.pop();
        if (tag === REFUSED) return tag;
        const picked = candidates.filter((member) => values.get(member)?.includes(tag));
        const rest = candidates.filter((member) => !values.has(member));
        if (picked.length + rest.length === 0) {
          const expected = Array.from(new Set(candidates.flatMap((member) => values.get(member)!)));
          return reportMismatch(reading, scalarType([], expected).label(), tag, key, name);
        }
        candidates =
          tag === undefined
            ? candidates.filter((each) => picked.includes(each) || rest.includes(each))
            : picked.concat(rest);
      }
    }
    return readFirst(candidates, value, reading, key, label);
  }

  const label = (): string => Array.from(new Set(all().map((member) => member.label()))).join(" or ");
  return makeType("", {
    label,
    fits: (value, converts) => all().some((member) => member.fits(value, converts)),
    read,
    json: ({ write }) => anyOfSchema(all().map(write)),
  });
}

/** A lone candidate reports its own issues. Among several, nothing says which the data was meant to be. */
function readFirst(
  candidates: CheckedType[],
  value: unknown,
  reading: Reading,
  key: PathKey,
  label: () => string,
): unknown {
  if (candidates.length === 1) return readType(candidates[0]!, value, reading, key);
  const { failures } = reading;
  for (const member of candidates) {
    reading.trials++;
    const result = readType(member, value, reading, key);
    reading.trials--;
    if (reading.failures === failures) return result;
    reading.failures = failures;
  }
  return reportMismatch(reading, label(), value, key);
}

function findTags(members: CheckedType[]): UnionTag[] {
  const tags = new Map<string, UnionTag[1]>();
  for (const member of members) {
    for (const { name, type, optional, defaulted, coerced, aliases, replaced } of member.properties?.() ?? []) {
      const { literals } = resolveType(type);
      if (!literals || coerced || aliases || replaced) continue;
      const values = optional || defaulted ? literals.concat(undefined) : literals;
      tags.set(name, (tags.get(name) ?? new Map()).set(member, values));
    }
  }
  // A key with the same values in every member tells nothing. One that more members have tells more.
  const tellsApart = ([, values]: UnionTag): boolean =>
    values.size < members.filter(({ properties }) => properties).length ||
    new Set(Array.from(values.values(), String)).size > 1;
  return Array.from(tags)
    .filter(tellsApart)
    .sort((a, b) => b[1].size - a[1].size);
}
