import { isPlainObject } from "../class/equals.ts";
import { readProperty } from "./properties.ts";
import { MAX_ISSUES, REFUSED, reportBelow, reportMismatch } from "./reading.ts";
import type { PathKey, Reading } from "./reading.ts";
import { anyOfSchema, scalarType } from "./scalars.ts";
import { makeType } from "./type.ts";
import type { CheckedType } from "./type.ts";

/** A key that tells members apart, with the values that each has there. `undefined` is one if the key may be left out. */
type UnionTag = [key: string, values: Map<CheckedType, unknown[]>];

export function unionType(members: CheckedType[]): CheckedType {
  let tags: UnionTag[] | undefined;
  const label = (): string => Array.from(new Set(members.map((member) => member.label()))).join(" or ");

  function read(value: unknown, reading: Reading, key: PathKey): unknown {
    const { issues, converts } = reading;
    const count = issues.length;
    let candidates = members.filter((member) => member.fits(value, converts));
    if (candidates.length > 1 && isPlainObject(value)) {
      candidates = pickByTags(candidates, (tags ??= findTags(members)), value, reading);
      if (issues.length > count) return reportBelow(reading, count, key);
    }
    // A lone candidate reports its own issues. Among several, nothing says which the data was meant to be.
    if (candidates.length === 1) return candidates[0]!.read(value, reading, key);
    for (const member of candidates) {
      reading.trials++;
      const result = member.read(value, reading, key);
      reading.trials--;
      const isTooDeep = reading.limit < MAX_ISSUES;
      if (issues.length === count || isTooDeep) return result;
      issues.length = count;
    }
    return reportMismatch(reading, label(), value, key);
  }

  const fits: CheckedType["fits"] = (value, converts) => members.some((member) => member.fits(value, converts));
  return Object.assign(
    makeType("", fits, ({ write }) => anyOfSchema(members.map(write)), read),
    { label },
  );
}

/** The members that the tags of `data` allow, with those first that a tag names. If there is none, it reports the tag. */
function pickByTags(members: CheckedType[], tags: UnionTag[], data: object, reading: Reading): CheckedType[] {
  for (const [name, values] of tags) {
    if (members.length < 2) break;
    const tag = readProperty(data, name, reading, !reading.converts);
    if (tag === REFUSED) return [];
    const allowed = members.filter((member) => values.get(member)?.includes(tag) ?? true);
    if (allowed.length === 0) {
      const expected = new Set(members.flatMap((member) => values.get(member)));
      expected.delete(undefined);
      reportMismatch(reading, scalarType([], Array.from(expected)).label(), tag, name);
    }
    members = tag === undefined ? allowed : allowed.sort((a, b) => +values.has(b) - +values.has(a));
  }
  return members;
}

function findTags(members: CheckedType[]): UnionTag[] {
  const objects = members.filter((member) => member.resolve().properties);
  const tags = new Map<string, UnionTag[1]>();
  for (const member of objects) {
    for (const { name, type, optional, defaulted, coerced, aliases, replaced } of member.resolve().properties!()) {
      const { literals } = type.resolve();
      if (!literals || coerced || aliases || replaced) continue;
      const values = optional || defaulted ? literals.concat(undefined) : literals;
      tags.set(name, (tags.get(name) ?? new Map()).set(member, values));
    }
  }
  // A key with the same values in every member tells nothing. One that more members have tells more.
  const tellsApart = ([, values]: UnionTag): boolean =>
    values.size < objects.length || new Set(Array.from(values.values(), String)).size > 1;
  return Array.from(tags)
    .filter(tellsApart)
    .sort((a, b) => b[1].size - a[1].size);
}
