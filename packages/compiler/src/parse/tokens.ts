import { partitionPoint } from "../text/range.ts";
import type { Range } from "../text/range.ts";

/** `open` and `close` are brackets, and the two ends of a template literal or of a JSX element. */
export type TokenKind = "word" | "private" | "string" | "literal" | "punctuator" | "open" | "close" | "end";

/** Words after which an expression starts. */
const OPERATOR_WORDS = new Set(
  "await case default delete do else extends in instanceof new of return throw typeof void yield".split(" "),
);
const STATEMENT_HEADS = new Set(["if", "while", "for", "with", "await"]);

/** A file's tokens, addressed by index. They are kept in columns because a large file has millions. */
export class Tokens {
  readonly source: string;
  readonly kinds: TokenKind[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** For a bracket, the index of its counterpart. An unclosed one reaches to where the scanner gave up on it. */
  readonly partners: number[] = [];
  readonly startsLine: boolean[] = [];
  readonly comments: Range[] = [];
  /** Strings and template text that span lines, where indentation is content. */
  readonly multilineLiterals: Range[] = [];

  constructor(source: string) {
    this.source = source;
  }

  get count(): number {
    return this.kinds.length;
  }

  kind(index: number): TokenKind {
    return this.kinds[index] ?? "end";
  }

  start(index: number): number {
    return this.starts[index] ?? this.source.length;
  }

  end(index: number): number {
    return this.ends[index] ?? this.source.length;
  }

  /** From the start of `first` to the end of `last`. */
  range(first: number, last: number = first): Range {
    return { start: this.start(first), end: this.end(last) };
  }

  text(index: number): string {
    return this.source.slice(this.start(index), this.end(index));
  }

  is(index: number, text: string): boolean {
    const start = this.start(index);
    return this.end(index) - start === text.length && this.source.startsWith(text, start);
  }

  /** Whether the token is on the same line as the one before it. */
  continuesLine(index: number): boolean {
    return this.startsLine[index] === false;
  }

  /** Whether the token touches the one before it. */
  isGlued(index: number): boolean {
    return this.ends[index - 1] === this.starts[index];
  }

  /** The index after a token, or after the whole group that it opens. */
  after(index: number): number {
    return (this.kinds[index] === "open" ? this.partners[index]! : index) + 1;
  }

  /** The index of the token at `offset`, or of the first one after it. */
  indexAt(offset: number): number {
    return partitionPoint(this.ends, (end) => end <= offset);
  }

  isPropertyName(index: number): boolean {
    return this.is(index - 1, ".");
  }

  /** Whether an operand may follow the token, which is what tells a regular expression from a division. */
  expectsOperand(index: number): boolean {
    // A run of `!` is postfix if it follows an operand on the same line.
    while (this.is(index, "!") && this.continuesLine(index)) index--;
    switch (this.kinds[index]) {
      case undefined:
      case "open":
        return true;
      case "word":
        return OPERATOR_WORDS.has(this.text(index)) && !this.isPropertyName(index);
      case "punctuator":
        return !this.is(index, "++") && !this.is(index, "--");
      case "close": {
        const head = this.partners[index]! - 1;
        if (!this.is(index, ")")) return this.is(index, "}");
        return STATEMENT_HEADS.has(this.text(head)) && !this.isPropertyName(head) && !this.#isAwaitOperator(head);
      }
      default:
        return false;
    }
  }

  #isAwaitOperator(index: number): boolean {
    return this.is(index, "await") && !this.is(index - 1, "for");
  }
}
