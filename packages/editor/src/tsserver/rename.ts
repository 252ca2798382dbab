import type { Range } from "@corinna/compiler";
import type { Field } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { guardRename } from "./captures.ts";
import type { GuardedRename } from "./captures.ts";
import { insertion, toRange, toSpan, touches, uniqueBy } from "./context.ts";
import type { Context, Feature } from "./context.ts";
import { mentionAt, siteAt } from "./fields.ts";
import { inSource, placeKey, searchRelated, shortDelegationAt, toDocumentSpan } from "./related.ts";
import { placesOfArgument } from "./same-argument.ts";

type Request = [
  fileName: string,
  position: number,
  inStrings: boolean,
  inComments: boolean,
  preferences: ts.UserPreferences,
];

const REFUSAL: ts.RenameInfoFailure = { canRename: false, localizedErrorMessage: "You cannot rename this element." };

export function rename(context: Context): Feature {
  const { inner, fileOf } = context;

  const plainInfo: typeof inner.getRenameInfo = (fileName, position, preferences) => {
    const file = fileOf(fileName);
    if (!file) return inner.getRenameInfo(fileName, position, preferences);
    if (["keyword", "attribute", "choice"].includes(siteAt(file, position)?.kind ?? "")) return REFUSAL;
    const mention = mentionAt(file, position);
    const infoFor = (range: Range, info: Pick<ts.RenameInfoSuccess, "kind" | "kindModifiers">): ts.RenameInfo => {
      const name = file.source.slice(range.start, range.end);
      return { ...info, canRename: true, displayName: name, fullDisplayName: name, triggerSpan: toSpan(range) };
    };
    let refusal: ts.RenameInfoFailure | undefined;
    for (const { offset } of file.toView(position)) {
      const info = inner.getRenameInfo(fileName, offset, preferences);
      const range = info.canRename && (mention ?? file.toSource(toRange(info.triggerSpan)));
      if (!info.canRename) refusal ??= info;
      else if (range) return info.fileToRename ? { ...info, triggerSpan: toSpan(range) } : infoFor(range, info);
    }
    // The view may lack the word, but not the argument that it names.
    const places = placesOfArgument(context, file, { start: position, end: position });
    const word = places.length > 1 && places.find((place) => place.file === file && touches(place, position));
    const kind = context.ts.ScriptElementKind.memberVariableElement;
    return word ? infoFor(word, { kind, kindModifiers: "" }) : (refusal ?? REFUSAL);
  };

  const plan = (...[fileName, position, ...options]: Request): GuardedRename[] => {
    const { found, words } = searchRelated(context, fileName, position, (name, offset) =>
      inner.findRenameLocations(name, offset, ...options),
    );
    const locations = merged([
      ...found.flatMap((place) => toLocation(context, place) ?? []),
      ...words.map((word) => ({ ...toDocumentSpan(word), ...(word.isShorthand && { suffixText: `: ${word.text}` }) })),
    ]);
    const { from, to } = context.announcement() ?? {};
    return [...new Set(locations.map((location) => location.fileName))].map((name) => {
      const file = fileOf(name);
      const own = locations.filter((location) => location.fileName === name);
      if (!file) return { locations: own, changesMeaning: false };
      const isAnnounced = !!from && own.some(({ textSpan }) => file.source.endsWith(from, toRange(textSpan).end));
      // An editor that ignores prefixes and suffixes would lose the code inside a widened span.
      const takesAffixes = isAnnounced || options[2]?.providePrefixAndSuffixTextForRename;
      if (!takesAffixes) return { locations: own, changesMeaning: false };
      return guardRename(file, own, keepDerivedNames(file, own), isAnnounced ? to : undefined);
    });
  };

  return {
    getRenameInfo(fileName, position, preferences) {
      const info = plainInfo(fileName, position, preferences);
      const { to } = context.announcement() ?? {};
      if (!info.canRename || info.fileToRename || to === undefined) return info;
      const isSafe = plan(fileName, position, false, false, preferences ?? {}).every(
        ({ changesMeaning }) => !changesMeaning,
      );
      const localizedErrorMessage = `"${to}" is in use here, so the rename would change what the code means. Choose another name.`;
      return isSafe ? info : { canRename: false, localizedErrorMessage };
    },

    findRenameLocations: (...request) => plan(...(request as Request)).flatMap(({ locations }) => locations),
  };
}

/** One location for each word. If both the key and the value of a shorthand are renamed, it stays a shorthand. */
function merged(locations: ts.RenameLocation[]): ts.RenameLocation[] {
  const keys = new Set(locations.filter(({ suffixText }) => suffixText?.startsWith(": ")).map(placeKey));
  const values = new Set(locations.filter(({ prefixText }) => prefixText?.endsWith(": ")).map(placeKey));
  return uniqueBy(locations, placeKey).map((location) => {
    const { fileName, textSpan } = location;
    return keys.has(placeKey(location)) && values.has(placeKey(location)) ? { fileName, textSpan } : location;
  });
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
  if (/^["']/.test(word)) return at(toSpan({ start: start + 1, end: end - 1 }));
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
 * `hasX` and `clearX` follow the name `x`, but an edit can hold only the new name itself, so their uses cannot be renamed.
 * These changes spell them out instead, as in `:predicate(hasX)`.
 */
function keepDerivedNames(file: MappedFile, locations: ts.RenameLocation[]): ts.TextChange[] {
  const isRenamed = ({ start }: Range): boolean => locations.some(({ textSpan }) => textSpan.start === start);
  const publicName = ({ name, syntax }: Field): Range =>
    syntax.attributes.find((attribute) => attribute.name.text === "name")?.names[0] ?? name;
  return (file.model?.classes ?? [])
    .flatMap(({ fields }) => fields)
    .filter((field) => field.syntax.names.length === 1 && isRenamed(publicName(field)))
    .flatMap(({ accessors }) => accessors)
    .filter(({ key }) => siteAt(file, key.start)?.kind === "attribute" && !isRenamed(key))
    .map(({ key }) => insertion(key.end, `(${key.text})`));
}
