// One word of a source may be several symbols in its view: a field is also its argument and its accessors. So a search
// goes on from each word that it finds, to the word's other places in the view, until it finds no more.
import type { Delegation, Range, Span } from "@corinna/compiler";
import { contains } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { toRange, toSpan, touches } from "./context.ts";
import type { Context } from "./context.ts";
import { placesOfArgument } from "./same-argument.ts";
import type { ArgumentPlace } from "./same-argument.ts";

export interface Related<T> {
  /** What `search` gave. */
  found: T[];
  /** Words of the sources that name the same argument, which `search` may not have found. */
  words: ArgumentPlace[];
}

/** `search` takes and gives places in views. */
export function searchRelated<T extends ts.DocumentSpan>(
  context: Context,
  fileName: string,
  position: number,
  search: (fileName: string, offset: number) => readonly T[] | undefined,
): Related<T> {
  const { fileOf } = context;
  const found: T[] = [];
  const words: ArgumentPlace[] = [];
  const reached = new Map<string, Range[]>();
  const visit = (name: string, offset: number): void => {
    if (reached.get(name)?.some((range) => touches(range, offset))) return;
    const results = search(name, offset) ?? [];
    for (const place of [{ fileName: name, textSpan: { start: offset, length: 0 } }, ...results]) {
      if (!reached.has(place.fileName)) reached.set(place.fileName, []);
      reached.get(place.fileName)!.push(toRange(place.textSpan));
    }
    found.push(...results);
    for (const { fileName: other, textSpan } of results) {
      const file = fileOf(other);
      const word = file?.toSource(toRange(textSpan));
      if (!word) continue;
      for (const place of placesOfWord(file!, word, file!.spanAt(textSpan.start))) visit(other, place);
      visitArgument(file!, word);
    }
  };
  const isKnown = (file: MappedFile, { start }: Range): boolean =>
    words.some((word) => word.file === file && touches(word, start));
  const visitArgument = (file: MappedFile, word: Range): void => {
    const places = isKnown(file, word) ? [] : placesOfArgument(context, file, word);
    const added = places.filter((place) => !isKnown(place.file, place));
    words.push(...added);
    for (const { file: other, end } of added.filter(({ isShorthand }) => !isShorthand)) {
      for (const { offset } of other.toView(end - 1)) visit(other.path, offset);
    }
  };

  const file = fileOf(fileName);
  const isShort = file && shortDelegationAt(file, position);
  // The text before a bare field ends where the view has `this`, which is not what the cursor is on.
  const isInWord = /[\p{ID_Continue}$#]/u.test(file?.source[position] ?? "");
  const places = file
    ?.toView(position)
    .filter(({ span }) => (!isShort || span.kind === "name") && !(isInWord && span.sourceEnd === position));
  for (const { offset } of places ?? [{ offset: position }]) visit(fileName, offset);
  if (file) visitArgument(file, { start: position, end: position });
  return { found, words };
}

export function toDocumentSpan({ file, ...range }: ArgumentPlace): ts.DocumentSpan {
  return { fileName: file.path, textSpan: toSpan(range) };
}

/** An entry such as `:handles(get)`, whose one word is both our method and the value's. */
export function shortDelegationAt({ model }: MappedFile, offset: number): Delegation | undefined {
  return model?.classes
    .flatMap(({ fields }) => fields.flatMap(({ delegated }) => delegated.map(({ syntax }) => syntax)))
    .find(({ local, remote }) => local.start === remote.start && touches(local, offset));
}

function placesOfWord(file: MappedFile, word: Range, from: Span): number[] {
  const places = file.toView(word.end - 1).filter(({ span }) => span.sourceEnd >= word.end);
  const isSameSide = ({ span }: { span: Span }): boolean => (span.kind === "name") === (from.kind === "name");
  return (shortDelegationAt(file, word.start) ? places.filter(isSameSide) : places).map(({ offset }) => offset);
}

/** A place in a view as a place in its source. Undefined if the user did not write it. */
export function inSource<T extends ts.DocumentSpan>({ fileOf }: Context, place: T): T | undefined {
  const file = fileOf(place.fileName);
  if (!file) return place;
  const range = file.toSource(toRange(place.textSpan));
  if (!range) return undefined;
  const context = place.contextSpan && file.toNearestSource(toRange(place.contextSpan));
  const holdsName = context && contains(context, range);
  return { ...place, textSpan: toSpan(range), contextSpan: holdsName ? toSpan(context) : undefined };
}

export function placeKey({ fileName, textSpan }: ts.DocumentSpan): string {
  return `${fileName} ${textSpan.start + textSpan.length}`;
}
