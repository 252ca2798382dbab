// Edits to views, as edits to their sources.
import { viewForTypes } from "@corinna/compiler";
import type { Range } from "@corinna/compiler";
import { contains } from "@corinna/compiler/tooling";
import { viewOptionsFor } from "@corinna/host/checker/mapped-file";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { membersOf } from "../stand-in/ranges.ts";
import { entriesOf } from "../view/argument-names.ts";
import { toRange, toSpan, uniqueBy } from "./context.ts";
import type { Context } from "./context.ts";

/** Undefined if they cannot all be made, since a part of an edit would break the code. */
export function mapChanges(
  { fileOf }: Context,
  changes: readonly ts.FileTextChanges[],
): ts.FileTextChanges[] | undefined {
  const files = changes.flatMap(({ fileName }) => fileOf(fileName) ?? []);
  // Code that moves to another file takes our names along.
  const texts = changes.flatMap(({ textChanges }) => textChanges.map(({ newText }) => newText));
  if (files.some((file) => texts.some((text) => file.hasGeneratedName(text)))) return undefined;

  const mapped: ts.FileTextChanges[] = [];
  for (const change of changes) {
    const file = fileOf(change.fileName);
    const textChanges = file ? mapTextChanges(file, change.textChanges) : change.textChanges;
    if (!textChanges) return undefined;
    // What TypeScript writes again in another place is the view's standard syntax, and no longer the user's.
    const isRewritten =
      file && texts.some((text) => text.trim()) && textChanges.some(({ span }) => holdsHead(file, span));
    if (isRewritten) return undefined;
    mapped.push({ ...change, textChanges });
  }
  return mapped;
}

function holdsHead({ model }: MappedFile, span: ts.TextSpan): boolean {
  const starts = (model?.classes ?? []).flatMap(({ syntax }) => [
    ...(syntax.classParameters ? [syntax.classParameters] : []),
    ...syntax.attributes,
    ...membersOf(syntax).flatMap((member) => [member, ...entriesOf(member)]),
  ]);
  const keywords = [...(model?.syntax.localFields.values() ?? [])].map(({ keyword }) => keyword);
  return [...starts, ...keywords].some(({ start }) => span.start <= start && start < span.start + span.length);
}

function mapTextChanges(file: MappedFile, changes: readonly ts.TextChange[]): ts.TextChange[] | undefined {
  const mapped = changes.map((change) => mapTextChange(file, change));
  if (!mapped.every((change) => change !== undefined)) return undefined;
  const distinct = uniqueBy(mapped, (change) => JSON.stringify(change));
  const { diagnostics } = viewForTypes(applied(file.source, distinct), viewOptionsFor(file.path));
  return diagnostics.length > file.errors.length ? undefined : distinct;
}

function mapTextChange(file: MappedFile, { span, newText }: ts.TextChange): ts.TextChange | undefined {
  const range = toRange(span);
  const copied = file.copiedSpanAround(range);
  if (copied) return { span: { ...span, start: span.start - copied.start + copied.sourceStart }, newText };
  if (span.length === 0) return mapInsertion(file, range.start, newText);
  const place = stretchOf(file, range);
  return place && { span: toSpan(place), newText: withoutOfferedNames(file, range, newText) };
}

/** A body in the view starts with `let a: T;` for each field, which TypeScript copies when it writes the body again. */
function withoutOfferedNames(file: MappedFile, range: Range, text: string): string {
  const declarations = file
    .spansIn(range)
    .flatMap(({ kind, start, end }) => (kind === "generated" && /\blet .*;/.exec(file.text.slice(start, end))) || []);
  return declarations.reduce((rest, declaration) => {
    const at = rest.indexOf(declaration);
    return at < 0 ? rest : rest.slice(0, at).trimEnd() + rest.slice(at + declaration.length);
  }, text);
}

/** The source of a range that has our text in it, as around a bare field, but is one stretch of the user's. */
function stretchOf(file: MappedFile, range: Range): Range | undefined {
  const place = { start: file.sourceStart(range.start), end: file.sourceEnd(range.end) };
  const spans = file.spansIn(range);
  const isInside = spans
    .slice(1, -1)
    .every(({ sourceStart, sourceEnd }) => contains(place, { start: sourceStart, end: sourceEnd }));
  const endsInOwnText = spans.at(-1)!.kind !== "generated" || spans.at(-2)?.sourceEnd === place.end;
  const startsInOwnText = spans[0]!.kind !== "generated" || spans[1]?.sourceStart === place.start;
  return isInside && startsInOwnText && endsInOwnText && place.start < place.end ? place : undefined;
}

/** Text among our imports goes where those stand. A member beside one of ours goes to the end of its class. */
function mapInsertion(file: MappedFile, offset: number, text: string): ts.TextChange | undefined {
  const { sourceStart, sourceEnd } = file.spanAt(offset - 1);
  if (sourceEnd === 0) {
    const next = file.spans.find((span) => span.kind === "copied" && span.start >= offset);
    return { span: { start: next?.sourceStart ?? 0, length: 0 }, newText: text };
  }
  const owner = file.model?.classes.findLast(
    ({ syntax }) => syntax.node.start <= sourceStart && sourceStart < syntax.body.end,
  );
  if (!owner || !/^\s*\n|\n\s*$/.test(text)) return undefined;
  const start = file.source.slice(0, owner.syntax.body.end - 1).trimEnd().length;
  const lineBreak = /\r?\n/.exec(text)![0];
  return { span: { start, length: 0 }, newText: lineBreak + text.replace(/^\s*\n/, "").trimEnd() };
}

export function applied(source: string, changes: ts.TextChange[]): string {
  return changes
    .toSorted((a, b) => a.span.start - b.span.start)
    .reduceRight(
      (text, { span, newText }) => text.slice(0, span.start) + newText + text.slice(span.start + span.length),
      source,
    );
}
