import { partitionPoint } from "@corinna/compiler/tooling";
import type { Context, Feature } from "./context.ts";
import { mentionsIn } from "./fields.ts";

/** In TypeScript's encoding of a token: the type, counted from 1, above a byte of modifiers. */
const PROPERTY = 10 << 8;
const DECLARATION = 1;
const STATIC = 2;

/** TypeScript gives no colour to a private name, which is what a field is in the view. */
export function colours({ ts, volar, fileOf }: Context): Feature {
  return {
    getEncodedSemanticClassifications(fileName, span, format) {
      const file = fileOf(fileName);
      if (!file || format !== ts.SemanticClassificationFormat.TwentyTwenty) {
        return volar.getEncodedSemanticClassifications(fileName, span, format);
      }
      // A part of the source is not one part of the view.
      const { spans, endOfLineState } = volar.getEncodedSemanticClassifications(
        fileName,
        { start: 0, length: file.source.length },
        format,
      );
      const tokens = new Map<number, number[]>();
      for (let index = 0; index < spans.length; index += 3) tokens.set(spans[index]!, spans.slice(index, index + 3));
      for (const { start, end, field, use } of mentionsIn(file)) {
        const modifiers = (use ? 0 : DECLARATION) | (field.kind === "field" && field.isCommon ? STATIC : 0);
        tokens.set(start, [start, end - start, PROPERTY | modifiers]);
      }
      const sorted = [...tokens.values()].sort(([a], [b]) => a! - b!);
      const indexAt = (offset: number): number => partitionPoint(sorted, ([start]) => start! < offset);
      return { spans: sorted.slice(indexAt(span.start), indexAt(span.start + span.length)).flat(), endOfLineState };
    },
  };
}
