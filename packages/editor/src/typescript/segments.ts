// Which requests each piece of a view answers. A mapper never sees a request, so this is all that it can steer by.
import type { FileSyntax, Range, Span } from "@corinna/compiler";
import type { FileModel } from "@corinna/compiler/tooling";
import { namesCheckedAsValues } from "../view/checked-names.ts";
import { sitesOf } from "../view/sites.ts";
import { FEATURE, KIND } from "./protocol.ts";
import type { Segment } from "./protocol.ts";

/** TypeScript's formatter would lay out our generated code, and apply the result to the user's. */
const EVERYTHING = FEATURE.all & ~FEATURE.formatting;

/** For a word's later copies, which would otherwise each add a hover, a hint and a colour. */
const NAVIGATION = FEATURE.definition | FEATURE.references | FEATURE.highlights | FEATURE.rename;

/** A range of the source where some features are served by other text than the user's own. */
export interface Muted extends Range {
  features: number;
}

export function wholeFile(text: string): Segment[] {
  return [[0, text.length, 0, text.length, KIND.verbatim, FEATURE.all]];
}

export function toSegments(spans: Span[], code: string, model: FileModel, muted: Muted[]): Segment[] {
  const { syntax } = model;
  const { source } = syntax;
  const placeOf = ({ sourceStart, sourceEnd }: Span): string => `${sourceStart} ${sourceEnd}`;
  /** A name that the checker can show as it is: the user's word, with a `#` at most. */
  const isPlain = (span: Span): boolean =>
    code.slice(span.start, span.end).replace(/^#/, "") ===
    source.slice(span.sourceStart, span.sourceEnd).replace(/^#/, "");
  const linked = new Set(spans.filter(({ kind }) => kind === "link").map(placeOf));
  const named = new Set(spans.filter((span) => span.kind === "name" && isPlain(span)).map(placeOf));
  const sites = new Set(sitesOf(syntax, {}).map(({ start }) => start));
  const isCompletedByLink = (span: Span): boolean => sites.has(span.sourceStart) || !named.has(placeOf(span));
  const checked = new Set(namesCheckedAsValues(model).map(({ start, end }) => `${start} ${end}`));
  const seen = new Set<string>();
  const isFirst = (key: string): boolean => !seen.has(key) && !!seen.add(key);

  return spans.flatMap((span, index): Segment[] => {
    const { kind, start, end, sourceStart, sourceEnd } = span;
    const place = placeOf(span);
    const text = code.slice(start, end);
    const segment = (kind: number, features: number): Segment => [
      start,
      end - start,
      sourceStart,
      sourceEnd - sourceStart,
      kind,
      features,
    ];

    if (kind === "generated" && sourceEnd === 0) return preludeSegments(span, text, spans[index + 1]);
    if (kind === "generated") {
      // It is mapped so that an error in it lands on the construct that it was made for. A fold needs all of its text.
      return [segment(KIND.atom, /[{}[]/.test(text) ? FEATURE.none : FEATURE.folding)];
    }
    if (kind === "link") {
      const shows =
        (named.has(place) ? FEATURE.none : FEATURE.hover) |
        (isCompletedByLink(span) ? FEATURE.completion : FEATURE.none);
      const features = NAVIGATION | (isFirst(`link ${place}`) ? FEATURE.colours | shows : FEATURE.none);
      return [segment(KIND.verbatim, unmuted(features, span, muted))];
    }
    if (kind === "name" && text.startsWith("#") && !isPlain(span)) return [segment(KIND.alias, FEATURE.folding)];
    // A check has a type's name as a value, as in `() => Line`. The type itself is what the user asks about.
    if (checked.has(place) && code.endsWith("() => ", start)) return [segment(KIND.verbatim, NAVIGATION)];

    let features = isFirst(place) ? EVERYTHING : NAVIGATION | FEATURE.folding;
    if (linked.has(place))
      features &= ~(FEATURE.colours | (isCompletedByLink(span) ? FEATURE.completion : FEATURE.none));
    if (kind === "copied") {
      const pieces = mute(segment(KIND.verbatim, features), [
        ...muted,
        ...lineEndAfterHead(span, spans[index - 1], source),
      ]);
      // A position belongs to the segment that starts there. Without one of the user's, TypeScript offers no import at
      // the end of this one. A fold cannot cross an empty segment, so bodies do without.
      const needsEnd = /[\w$]$/.test(text) && spans[index + 1]?.kind === "generated" && isInHead(syntax, sourceEnd);
      return needsEnd ? [...pieces, [end, 0, sourceEnd, 0, KIND.verbatim, pieces.at(-1)![5]]] : pieces;
    }
    // A private name is renamed through its links. One projection that cannot be renamed would stop them all.
    const isSameWord = text === source.slice(sourceStart, sourceEnd);
    if (!isSameWord || text.startsWith("#")) features &= ~FEATURE.rename;
    return [segment(isSameWord ? KIND.verbatim : KIND.alias, unmuted(features, span, muted))];
  });
}

function unmuted(features: number, { sourceStart, sourceEnd }: Span, muted: Muted[]): number {
  return muted
    .filter(({ start, end }) => start <= sourceStart && sourceEnd <= end)
    .reduce((left, each) => left & ~each.features, features);
}

/** TypeScript sorts a new import in among ours, so the start of each of their lines stands for the place of them all. */
function preludeSegments({ start }: Span, text: string, next: Span | undefined): Segment[] {
  const place = next?.kind === "copied" ? next.sourceStart : 0;
  return [...text.matchAll(/.*\r?\n|.+/g)].flatMap(({ index, 0: line }): Segment[] => [
    [start + index, 0, place, 0, KIND.verbatim, FEATURE.none],
    // It stops short of the next line, since TypeScript refuses an edit that touches an atom.
    ...(line.trim() ? [[start + index, line.trimEnd().length, 0, 0, KIND.atom, FEATURE.none] as Segment] : []),
  ]);
}

function isInHead({ classes }: FileSyntax, offset: number): boolean {
  const isInside = (range: Range | undefined): boolean => !!range && range.start < offset && offset < range.end;
  const owner = classes.findLast(({ node }) => isInside(node));
  return (
    !!owner &&
    !owner.ordinaryMembers.some(isInside) &&
    !owner.members.some((member) => "body" in member && isInside(member.body))
  );
}

/** At the end of an unfinished member, completion is for its last piece, which may come later in the view than the line's end. */
function lineEndAfterHead({ sourceStart, sourceEnd }: Span, before: Span | undefined, source: string): Muted[] {
  const lineEnd = before?.kind === "generated" && /^[ \t]*[\r\n]/.exec(source.slice(sourceStart, sourceEnd));
  if (!lineEnd || /[;{}]/.test(source[sourceStart - 1] ?? ";")) return [];
  return [{ start: sourceStart, end: sourceStart + lineEnd[0].length, features: FEATURE.completion }];
}

/** Splits a verbatim segment where its features change. */
function mute(segment: Segment, muted: Muted[]): Segment[] {
  const [start, length, from, , kind, features] = segment;
  const relevant = muted.filter((each) => each.start < from + Math.max(1, length) && from < each.end);
  const inside = relevant.flatMap((each) => [each.start, each.end]).filter((cut) => from < cut && cut < from + length);
  const cuts = [from, ...new Set(inside.sort((a, b) => a - b)), from + length];
  return cuts.slice(1).map((to, index): Segment => {
    const at = cuts[index]!;
    const left = relevant.reduce(
      (all, each) => (each.start <= at && at < each.end ? all & ~each.features : all),
      features,
    );
    return [start + at - from, to - at, at, to - at, kind, left];
  });
}
