import { contains } from "@corinna/compiler/tooling";
import type { Field } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { toRange, toSpan, uniqueBy } from "./context.ts";
import type { Context, Feature } from "./context.ts";
import { mentionAt, siteAt } from "./fields.ts";
import { inSource, placeKey, searchRelated, shortDelegationAt } from "./related.ts";

const REFUSAL: ts.RenameInfoFailure = { canRename: false, localizedErrorMessage: "You cannot rename this element." };

export function rename(context: Context): Feature {
  const { inner, fileOf } = context;
  return {
    getRenameInfo(fileName, position, preferences) {
      const file = fileOf(fileName);
      if (!file) return inner.getRenameInfo(fileName, position, preferences);
      if (["keyword", "attribute", "choice"].includes(siteAt(file, position)?.kind ?? "")) return REFUSAL;
      const mention = mentionAt(file, position);
      let refusal: ts.RenameInfoFailure | undefined;
      for (const { offset } of file.toView(position)) {
        const info = inner.getRenameInfo(fileName, offset, preferences);
        const range = info.canRename && (mention ?? file.toSource(toRange(info.triggerSpan)));
        if (!info.canRename) refusal ??= info;
        else if (range && info.fileToRename) return { ...info, triggerSpan: toSpan(range) };
        else if (range) {
          const name = file.source.slice(range.start, range.end);
          return { ...info, displayName: name, fullDisplayName: name, triggerSpan: toSpan(range) };
        }
      }
      return refusal ?? REFUSAL;
    },

    findRenameLocations(fileName, position, inStrings, inComments, preferences) {
      const found = searchRelated(context, fileName, position, (name, offset) =>
        inner.findRenameLocations(name, offset, inStrings, inComments, preferences as ts.UserPreferences),
      );
      const locations = uniqueBy(
        found.flatMap((place) => toLocation(context, place) ?? []),
        placeKey,
      );
      return locations.map((location) => keepDerivedNames(fileOf(location.fileName), location, locations));
    },
  };
}

/** Where one word has two meanings and only one is renamed, the other is spelt out. */
function toLocation(context: Context, place: ts.RenameLocation): ts.RenameLocation | undefined {
  const file = context.fileOf(place.fileName);
  if (!file) return place;
  const span = file.spanAt(place.textSpan.start);
  const location = inSource(context, place);
  const mention = mentionAt(file, location?.textSpan.start ?? span.sourceStart);
  const isShorthand = mention?.use?.usage.isShorthand;
  const at = (range: ts.TextSpan): ts.RenameLocation => ({ fileName: place.fileName, textSpan: range });
  if (!location) {
    const isKey = isShorthand && span.sourceEnd === mention.end;
    return isKey ? { ...at(toSpan(mention)), suffixText: `: ${mention.field.name.text}` } : undefined;
  }
  if (mention) return { ...at(toSpan(mention)), ...(isShorthand && { prefixText: `${mention.field.name.text}: ` }) };

  const { start, end } = toRange(location.textSpan);
  const word = file.source.slice(start, end);
  if (siteAt(file, start)?.kind === "attribute")
    return { ...at(location.textSpan), prefixText: `${word}(`, suffixText: ")" };
  if (shortDelegationAt(file, start)) {
    return {
      ...at(location.textSpan),
      ...(span.kind === "name" ? { suffixText: `: ${word}` } : { prefixText: `${word}: ` }),
    };
  }
  // What TypeScript adds around a name suits the user's code only where that is copied whole.
  const isWhole = span.kind === "copied" && span.end - span.start > place.textSpan.length;
  return isWhole ? location : at(location.textSpan);
}

/**
 * `hasX` and `clearX` follow the name `x`, but a plugin never learns the new name, so it cannot rename their uses.
 * The edit spells them out instead, as in `:predicate(hasX)`.
 */
function keepDerivedNames(
  file: MappedFile | undefined,
  location: ts.RenameLocation,
  all: ts.RenameLocation[],
): ts.RenameLocation {
  const { start, end } = toRange(location.textSpan);
  const publicName = ({ name, syntax }: Field): { start: number } =>
    syntax.attributes.find((attribute) => attribute.name.text === "name")?.names[0] ?? name;
  const field = file?.model?.classes.flatMap(({ fields }) => fields).find((each) => publicName(each).start === start);
  if (!file || field?.syntax.names.length !== 1) return location;
  const derived = field.accessors
    .map(({ key }) => key)
    .filter((key) => key.start > end && siteAt(file, key.start)?.kind === "attribute")
    .sort((a, b) => a.start - b.start);
  const rest = { start: end, end: derived.at(-1)?.end ?? end };
  const isInTheWay = (other: ts.RenameLocation): boolean =>
    other.fileName === location.fileName && contains(rest, toRange(other.textSpan));
  if (derived.length === 0 || all.some(isInTheWay)) return location;
  const suffixText = derived
    .map((key, index) => `${file.source.slice(derived[index - 1]?.end ?? end, key.end)}(${key.text})`)
    .join("");
  return { ...location, textSpan: toSpan({ start, end: rest.end }), suffixText };
}
