import type { ts } from "@corinna/host/checker/typescript";
import { toRange, toSpan, uniqueBy } from "./context.ts";
import type { Context, Feature } from "./context.ts";
import { mentionAt } from "./fields.ts";
import { inSource, placeKey, searchRelated, toDocumentSpan } from "./related.ts";

export function navigation(context: Context): Feature {
  const { ts, inner, fileOf } = context;
  const allInSource = <T extends ts.DocumentSpan>(places: readonly T[]): T[] =>
    uniqueBy(
      places.flatMap((place) => inSource(context, place) ?? []),
      placeKey,
    );

  /** What has no word of its own, such as a generated method, is defined by the construct that it was made for. */
  const nearestInSource = <T extends ts.DocumentSpan>(place: T): T => {
    const range = fileOf(place.fileName)?.toNearestSource(toRange(place.textSpan));
    return range ? { ...place, textSpan: { start: range.start, length: 0 }, contextSpan: undefined } : place;
  };
  const mapDefinitions = (found: readonly ts.DefinitionInfo[] = []): ts.DefinitionInfo[] => {
    const written = allInSource(found);
    return written.length > 0 ? written : uniqueBy(found.map(nearestInSource), placeKey);
  };

  const getDefinitionAndBoundSpan: ts.LanguageService["getDefinitionAndBoundSpan"] = (fileName, position) => {
    const file = fileOf(fileName);
    const mention = file && mentionAt(file, position);
    if (mention) {
      const { name } = mention.field;
      const kinds = {
        kind: ts.ScriptElementKind.memberVariableElement,
        containerKind: ts.ScriptElementKind.classElement,
      };
      const definition = { ...kinds, fileName, textSpan: toSpan(name), name: name.text, containerName: "" };
      return { textSpan: toSpan(mention), definitions: [definition] };
    }
    // A link says what a word means where that differs from what it compiles to.
    const places = file
      ?.toView(position)
      .sort((a, b) => Number(b.span.kind === "link") - Number(a.span.kind === "link"));
    for (const { offset } of places ?? [{ offset: position }]) {
      const found = inner.getDefinitionAndBoundSpan(fileName, offset);
      const range = found && (file ? file.toSource(toRange(found.textSpan)) : toRange(found.textSpan));
      if (range) return { textSpan: toSpan(range), definitions: mapDefinitions(found.definitions) };
    }
    return undefined;
  };

  const findReferences: ts.LanguageService["findReferences"] = (fileName, position) => {
    const symbols: ts.ReferencedSymbol[] = [];
    const { words } = searchRelated(context, fileName, position, (name, offset) => {
      const found = inner.findReferences(name, offset) ?? [];
      symbols.push(...found);
      return found.flatMap(({ references }) => references);
    });
    const seen = new Set<string>();
    const others = words.map((word) => ({ ...toDocumentSpan(word), isWriteAccess: false }));
    return symbols
      .map(({ definition, references }, index) => ({
        definition: inSource(context, definition) ?? nearestInSource(definition),
        references: [...allInSource(references), ...(index === symbols.length - 1 ? others : [])].filter(
          (place) => !seen.has(placeKey(place)) && seen.add(placeKey(place)),
        ),
      }))
      .filter(({ references }) => references.length > 0);
  };

  return {
    getDefinitionAndBoundSpan,
    getDefinitionAtPosition(fileName, position, ...flags: []) {
      const file = fileOf(fileName);
      // With flags, it is tsserver that asks, to carry a search into other projects.
      if (file && flags.length === 0) return getDefinitionAndBoundSpan(fileName, position)?.definitions;
      const offsets = file?.toView(position).map(({ offset }) => offset) ?? [position];
      const found = offsets.flatMap((offset) => inner.getDefinitionAtPosition(fileName, offset, ...flags) ?? []);
      return mapDefinitions(found);
    },
    findReferences,
    getReferencesAtPosition: (fileName, position) =>
      findReferences(fileName, position)?.flatMap(({ references }) => references),

    getDocumentHighlights(fileName, position, files) {
      if (!files.some(fileOf)) return inner.getDocumentHighlights(fileName, position, files);
      const { found } = searchRelated(context, fileName, position, (name, offset) => {
        // TypeScript refuses to start in a file that it is not to search.
        const highlights = files.includes(name) ? inner.getDocumentHighlights(name, offset, files) : [];
        return highlights?.flatMap((each) => each.highlightSpans.map((span) => ({ ...span, fileName: each.fileName })));
      });
      const spans = allInSource(found);
      return [...new Set(spans.map((span) => span.fileName))].map((name) => ({
        fileName: name,
        highlightSpans: spans.filter((span) => span.fileName === name),
      }));
    },

    getNavigateToItems(...request) {
      const items = inner.getNavigateToItems(...request).flatMap((item) => {
        const file = fileOf(item.fileName);
        if (!file) return [item];
        // The span is the whole declaration's.
        const name = file.text.indexOf(item.name, item.textSpan.start);
        const range = name < 0 ? undefined : file.toSource({ start: name, end: name + item.name.length });
        if (!range) return [];
        const written = file.source.slice(range.start, range.end);
        return [{ ...item, name: item.name.startsWith("#") ? written : item.name, textSpan: toSpan(range) }];
      });
      return uniqueBy(items, (item) => `${placeKey(item)} ${item.name}`);
    },
  };
}
