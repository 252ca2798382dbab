import type { Span } from "@corinna/compiler";
import { FEATURE, KIND } from "./protocol.ts";
import type { Segment } from "./protocol.ts";

/** TypeScript's formatter would lay out our generated code, and apply the result to the user's. */
const EVERYTHING = FEATURE.all & ~FEATURE.formatting;

/** For a word's later copies, which would otherwise each add a hover, a hint and a colour. */
const NAVIGATION = FEATURE.definition | FEATURE.references | FEATURE.highlights | FEATURE.rename;

export function wholeFile(text: string): Segment[] {
  return [[0, text.length, 0, text.length, KIND.verbatim, FEATURE.all]];
}

export function toSegments(spans: Span[], code: string, source: string): Segment[] {
  const seen = new Set<string>();
  return spans.map(({ kind, start, end, sourceStart, sourceEnd }): Segment => {
    const ranges = [start, end - start, sourceStart, sourceEnd - sourceStart] as const;
    // Generated code is mapped only so that an error in it lands on the construct that it was made for.
    if (kind === "generated") return [...ranges, KIND.atom, FEATURE.none];
    if (kind === "link") return [...ranges, KIND.verbatim, FEATURE.rename];

    const place = `${sourceStart} ${sourceEnd}`;
    const features = seen.has(place) ? NAVIGATION : EVERYTHING;
    seen.add(place);
    if (kind === "copied") return [...ranges, KIND.verbatim, features];
    // A private name is renamed through its links. One projection that cannot be renamed would stop them all.
    const text = code.slice(start, end);
    const isSameWord = text === source.slice(sourceStart, sourceEnd);
    const canRename = isSameWord && !text.startsWith("#");
    return [...ranges, isSameWord ? KIND.verbatim : KIND.alias, canRename ? features : features & ~FEATURE.rename];
  });
}
