import { Lines, SpanMap } from "@corinna/compiler";
import type { Emitted } from "@corinna/compiler";

/** Finds where in the user's text a position in our output came from. Everything is from 0. */
export class Origins {
  readonly source: string;
  readonly code: string;
  readonly #spans: SpanMap;
  readonly #sourceLines: Lines;
  /** Lines as SWC counts them: U+2028 and U+2029 end none. */
  readonly #lineStarts = [0];

  constructor(source: string, { code, spans }: Emitted) {
    this.source = source;
    this.code = code;
    this.#spans = new SpanMap(spans);
    this.#sourceLines = new Lines(source);
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(code)) this.#lineStarts.push(lineBreak.lastIndex);
  }

  lineOfCode(line: number): string {
    return this.code.slice(this.#lineStarts[line], this.#lineStarts[line + 1]);
  }

  find(line: number, column: number): { line: number; column: number } {
    return this.#sourceLines.positionAt(this.#spans.sourceStart(this.#offsetAt(line, column)));
  }

  isUsers(line: number, column: number): boolean {
    return this.#spans.spanAt(this.#offsetAt(line, column)).kind !== "generated";
  }

  #offsetAt(line: number, column: number): number {
    return (this.#lineStarts[line] ?? this.code.length) + column;
  }
}
