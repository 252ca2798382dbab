import type { Range } from "../text/range.ts";

/** `open` and `close` are brackets, and the two ends of a template literal or of a JSX element. */
export type TokenKind = keyof typeof KIND;

/** The kinds, as the numbers that are stored. */
export const KIND = { word: 0, private: 1, string: 2, literal: 3, punctuator: 4, open: 5, close: 6, end: 7 } as const;
export type KindCode = (typeof KIND)[TokenKind];
const KIND_NAMES = Object.keys(KIND) as TokenKind[];

/** Words after which an expression starts. */
const OPERATOR_WORDS = new Set(
  "await case default delete do else extends in instanceof new return throw typeof void yield".split(" "),
);
/** Words that a line break ends a statement after, at once or after a label or a module's name. */
const LINE_ENDING_WORDS = new Set(["break", "continue", "debugger", "from", "import"]);
/** Signs that a block can follow, as after a label, an arrow or a return type. */
const BEFORE_BLOCK = new Set([";", ":", "=>", ">", "++", "--", "!", "*"]);
const STATEMENT_HEADS = new Set(["if", "while", "for", "with", "await"]);

// The numbers in one token's row.
const START = 0;
const END = 1;
const PARTNER = 2;
const FLAGS = 3;
const ROW = 4;
const STARTS_LINE = 8;

/** A file's tokens, addressed by index. They share one typed array because a large file has millions. */
export class Tokens {
  readonly source: string;
  readonly comments: Range[] = [];
  /** Strings and template text that span lines, where indentation is content. */
  readonly multilineLiterals: Range[] = [];
  count = 0;
  /** The scanner stopped early, at templates or JSX that nest too deeply. */
  isCutShort = false;
  #rows: Int32Array;

  constructor(source: string) {
    this.source = source;
    this.#rows = new Int32Array(((source.length >> 3) + 16) * ROW);
  }

  add(kind: KindCode, start: number, end: number, startsLine: boolean): number {
    const row = this.count * ROW;
    if (row === this.#rows.length) {
      const grown = new Int32Array(row * 2);
      grown.set(this.#rows);
      this.#rows = grown;
    }
    const rows = this.#rows;
    rows[row + START] = start;
    rows[row + END] = end;
    rows[row + PARTNER] = this.count;
    rows[row + FLAGS] = startsLine ? kind | STARTS_LINE : kind;
    return this.count++;
  }

  setPartner(index: number, partner: number): void {
    this.#rows[index * ROW + PARTNER] = partner;
  }

  #read(index: number, column: number, otherwise: number): number {
    return index >= 0 && index < this.count ? this.#rows[index * ROW + column]! : otherwise;
  }

  kind(index: number): TokenKind {
    return KIND_NAMES[this.#read(index, FLAGS, KIND.end) & ~STARTS_LINE]!;
  }

  start(index: number): number {
    return this.#read(index, START, this.source.length);
  }

  end(index: number): number {
    return this.#read(index, END, this.source.length);
  }

  /** For a bracket, the index of its counterpart. An unclosed one reaches to where the scanner gave up on it. */
  partner(index: number): number {
    return this.#read(index, PARTNER, index);
  }

  /** Whether the token is a bracket that has no counterpart. */
  isUnpaired(index: number): boolean {
    const kind = this.kind(index);
    const partner = this.partner(index);
    return (kind === "open" || kind === "close") && (partner === index || this.partner(partner) !== index);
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
    return (this.#read(index, FLAGS, STARTS_LINE) & STARTS_LINE) === 0;
  }

  firstOnLine(index: number): number {
    while (this.continuesLine(index)) index--;
    return index;
  }

  lastOnLine(index: number): number {
    while (this.continuesLine(index + 1)) index++;
    return index;
  }

  /** Whether the token touches the one before it. */
  isGlued(index: number): boolean {
    return this.end(index - 1) === this.start(index);
  }

  /** The index after a token, or after the whole group that it opens. */
  after(index: number): number {
    return Math.max(index, this.partner(index)) + 1;
  }

  /** The index of the token at `offset`, or of the first one after it. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.count; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.end(middle) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  isPropertyName(index: number): boolean {
    return this.is(index - 1, ".");
  }

  /** Whether an operand may follow the token, which is what tells a regular expression from a division. */
  expectsOperand(index: number): boolean {
    // A run of `!` is postfix if it follows an operand on the same line.
    while (this.is(index, "!") && this.continuesLine(index)) index--;
    switch (this.kind(index)) {
      case "end":
      case "open":
        return true;
      case "word":
        if (this.isPropertyName(index)) return false;
        return this.is(index, "of") ? this.#followsLoopVariable(index) : OPERATOR_WORDS.has(this.text(index));
      case "punctuator":
        return !this.is(index, "++") && !this.is(index, "--");
      case "close": {
        const head = this.partner(index) - 1;
        if (!this.is(index, ")")) return this.is(index, "}") && !this.#precedesObject(head);
        return STATEMENT_HEADS.has(this.text(head)) && !this.isPropertyName(head) && !this.#isAwaitOperator(head);
      }
      default:
        return false;
    }
  }

  /** Whether a line break after the token ends a statement, though the token looks like an operand. */
  endsStatement(index: number): boolean {
    if (this.is(index, "}")) return true;
    const isBefore = this.continuesLine(index) && LINE_ENDING_WORDS.has(this.text(index - 1));
    const keyword = isBefore ? index - 1 : index;
    const isModuleWord = this.is(keyword, "from") || this.is(keyword, "import");
    if (isModuleWord) return this.kind(index) === "string";
    return LINE_ENDING_WORDS.has(this.text(keyword)) && !this.isPropertyName(keyword);
  }

  #followsLoopVariable(index: number): boolean {
    const isOperand = this.kind(index - 1) === "word" && !OPERATOR_WORDS.has(this.text(index - 1));
    return this.continuesLine(index) && (isOperand || this.is(index - 1, "]") || this.is(index - 1, "}"));
  }

  /** Whether a brace after the token surely starts an object literal, and not a block. */
  #precedesObject(index: number): boolean {
    if (this.kind(index) === "punctuator") return !BEFORE_BLOCK.has(this.text(index));
    return this.is(index, "(") || this.is(index, "[") || this.is(index, "return");
  }

  #isAwaitOperator(index: number): boolean {
    return this.is(index, "await") && !this.is(index - 1, "for");
  }
}
