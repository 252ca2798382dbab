import type { Tokens } from "../parse/tokens.ts";
import { Lines } from "../text/lines.ts";

/** How a file's tokens lie on its lines. Where brackets do not tell what was meant, indentation does. */
export class Layout {
  readonly tokens: Tokens;
  readonly #lines: Lines;

  constructor(tokens: Tokens) {
    this.tokens = tokens;
    this.#lines = new Lines(tokens.source);
  }

  /** Of the token's line. A line that closes a bracket before the token counts as the one that opened it. */
  indentOf(index: number): number {
    const { tokens } = this;
    while (tokens.continuesLine(index)) index = Math.min(index - 1, tokens.partner(index - 1));
    return this.#lines.indentAt(tokens.start(index)).length;
  }

  /** Where the user's next key would go: after the token, and after the spaces that follow it. */
  caretAfter(index: number): number {
    const spaces = /[ \t]*/y;
    spaces.lastIndex = this.tokens.end(index);
    spaces.test(this.tokens.source);
    return spaces.lastIndex;
  }

  lineEnd(offset: number): number {
    const rest = /.*/y;
    rest.lastIndex = offset;
    rest.test(this.tokens.source);
    return rest.lastIndex;
  }
}
