import { Lines } from "@corinna/compiler";
import type { Emitted, Span } from "@corinna/compiler";

/** Finds where in the user's text a position in our output came from. Everything is from 0. */
export class Origins {
  readonly source: string;
  readonly code: string;
  readonly #spans: Span[];
  readonly #sourceLines: Lines;
  /** Lines as SWC counts them: U+2028 and U+2029 end none. */
  readonly #lineStarts = [0];
  #current = 0;

  constructor(source: string, { code, spans }: Emitted) {
    this.source = source;
    this.code = code;
    this.#spans = spans;
    this.#sourceLines = new Lines(source);
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(code)) this.#lineStarts.push(lineBreak.lastIndex);
  }

  lineOfCode(line: number): string {
    return this.code.slice(this.#lineStarts[line], this.#lineStarts[line + 1]);
  }

  find(line: number, column: number): { line: number; column: number } {
    const offset = this.#offsetAt(line, column);
    const { kind, start, sourceStart } = this.#spanAt(offset);
    return this.#sourceLines.positionAt(kind === "copied" ? sourceStart + offset - start : sourceStart);
  }

  isUsers(line: number, column: number): boolean {
    return this.#spanAt(this.#offsetAt(line, column)).kind !== "generated";
  }

  #offsetAt(line: number, column: number): number {
    return (this.#lineStarts[line] ?? this.code.length) + column;
  }

  /** Walks from the last answer, because a map asks nearly in order. */
  #spanAt(offset: number): Span {
    const spans = this.#spans;
    let index = this.#current;
    while (index > 0 && offset < spans[index]!.start) index--;
    while (index < spans.length - 1 && offset >= spans[index]!.end) index++;
    this.#current = index;
    return spans[index]!;
  }
}
