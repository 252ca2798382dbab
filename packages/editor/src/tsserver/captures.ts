// A bare field behaves as a variable, so a rename could make it mean a parameter, or the reverse. Where that threatens,
// the edit spells the field out:
//
//   greet(text) { return greeting + text; }   with `greeting` renamed to `text`
//   greet(text) { return this.#text + text; }
//
// tsserver is never told the new name. Unless the editor has announced it, any name must be allowed for.
import { viewForTypes } from "@corinna/compiler";
import type { Range } from "@corinna/compiler";
import { bareNamesIn } from "@corinna/compiler/tooling";
import type { BareName, FieldUse } from "@corinna/compiler/tooling";
import { viewOptionsFor } from "@corinna/host/checker/mapped-file";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { applied } from "./changes.ts";
import { toRange, toSpan } from "./context.ts";

/** Takes the new name's place while scopes are compared, since no real name is like it. */
const RENAMED = "$renamed$name$";

/** A place that gets `prefix`, the new name and `suffix`. */
interface Place extends Range {
  prefix: string;
  suffix: string;
}

export interface GuardedRename {
  locations: ts.RenameLocation[];
  /** Some name would change its meaning, and has no other spelling. Only ever true for a known name. */
  changesMeaning: boolean;
}

/** `locations` are those in `file`. The result makes the `extra` changes too. */
export function guardRename(
  file: MappedFile,
  locations: ts.RenameLocation[],
  extra: ts.TextChange[],
  newName?: string,
): GuardedRename {
  const places = locations
    .map(({ textSpan, prefixText = "", suffixText = "" }) => ({
      ...toRange(textSpan),
      prefix: prefixText,
      suffix: suffixText,
    }))
    .sort((a, b) => a.start - b.start);
  const names = namesAfterRename(file, places);
  const uses = (file.model?.fieldUses ?? [])
    .filter(({ spelling }) => spelling === "bare")
    .sort((a, b) => a.node.start - b.node.start);
  const fields = names.filter(({ isField }) => isField);

  let changesMeaning = names.some((each) => !each.isField && mayBeCaptured(each, newName));
  const others = [...extra];
  uses.forEach((use, index) => {
    const name = fields[index];
    if (!name || !mayBeCaptured(name, newName)) return;
    const around = spellingOf(use, name.hasThis);
    if (around) spellOut(file.source, use, around, name.name === RENAMED, places, others);
    else changesMeaning = true;
  });
  others.sort((a, b) => a.span.start - b.span.start);
  const above = others.filter(({ span }) => span.start < places[0]!.start);
  for (const change of [...above.toReversed(), ...others.slice(above.length)]) carry(file.source, places, change);
  return {
    changesMeaning: changesMeaning && newName !== undefined,
    locations: places.map(({ prefix, suffix, ...range }) => ({
      ...locations.find(({ textSpan }) => textSpan.start === range.start),
      fileName: file.path,
      textSpan: toSpan(range),
      prefixText: prefix || undefined,
      suffixText: suffix || undefined,
    })),
  };
}

function namesAfterRename({ source, path }: MappedFile, places: Place[]): BareName[] {
  const changes = places.map((place) => ({ span: toSpan(place), newText: place.prefix + RENAMED + place.suffix }));
  const options = viewOptionsFor(path);
  const { model } = viewForTypes(applied(source, changes), options);
  return model ? bareNamesIn(model.syntax, options) : [];
}

function mayBeCaptured({ name, nearer }: BareName, newName: string | undefined): boolean {
  if (name === RENAMED) return nearer.some((declared) => newName === undefined || declared.has(newName));
  return (newName === undefined || name === newName) && nearer.some((declared) => declared.has(RENAMED));
}

/** What stands before and after the name in a spelling that no variable can hide. Undefined if there is none. */
function spellingOf({ field, usage, isMasked }: FieldUse, hasThis: boolean): [string, string] | undefined {
  if (field.kind === "local" || isMasked || usage.kind === "tag") return undefined;
  const { syntax, isNameHidden } = field.owner;
  const className = field.isCommon && !syntax.isRole && !isNameHidden ? syntax.name?.text : undefined;
  const object = className ?? (hasThis && !(field.isCommon && field.isPublic) ? "this" : undefined);
  if (!object) return undefined;
  const before = `${object}.${field.isPublic ? "" : "#"}`;
  // A bare name is called with no `this`.
  return usage.kind === "call" ? [`${usage.startsAfterOpenStatement ? ";" : ""}(0, ${before}`, ")"] : [before, ""];
}

/** Changes the use's place, or adds to `others` if it has none. */
function spellOut(
  source: string,
  { node, usage, field }: FieldUse,
  [before, after]: [string, string],
  isRenamed: boolean,
  places: Place[],
  others: ts.TextChange[],
): void {
  const { text } = field.name;
  const place = places.find(({ start }) => start === node.start);
  if (!place) {
    others.push({ span: toSpan(node), newText: `${usage.isShorthand ? `${text}: ` : ""}${before}${text}${after}` });
  } else if (!isRenamed) {
    // Only the key of a shorthand is renamed.
    place.suffix = `: ${before}${text}`;
  } else if (usage.isShorthand && !place.prefix) {
    // The key and the value both get the new name, and each needs a place.
    const key = { start: node.start - 1, end: node.start, prefix: source[node.start - 1]!, suffix: `: ${before}` };
    places.splice(places.indexOf(place), 0, key);
  } else {
    Object.assign(place, { prefix: place.prefix + before, suffix: after + place.suffix });
  }
}

/** Every edit of a rename must hold the new name, so any other change becomes part of the nearest one. */
function carry(source: string, places: Place[], { span, newText }: ts.TextChange): void {
  const { start, end } = toRange(span);
  const earlier = places.findLast((place) => place.end <= start);
  if (earlier) {
    Object.assign(earlier, { end, suffix: earlier.suffix + source.slice(earlier.end, start) + newText });
  } else {
    const first = places[0]!;
    Object.assign(first, { start, prefix: newText + source.slice(end, first.start) + first.prefix });
  }
}
