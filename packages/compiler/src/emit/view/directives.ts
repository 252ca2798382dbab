import type { FileSyntax } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";

const DIRECTIVE = /^\/[/*]+\s*@ts-(?:expect-error|ignore)/;

/** The lines that `@ts-expect-error` and `@ts-ignore` cover, from the first token to the last. TypeScript counts lines in the view. */
export function linesUnderDirectives({ source, tokens }: FileSyntax): Range[] {
  return tokens.comments
    .filter(({ start, end }) => DIRECTIVE.test(source.slice(start, end)))
    .map(({ end }) => {
      const first = tokens.indexAt(end);
      return tokens.range(first, tokens.lastOnLine(first));
    });
}
