// Finds where code is, as opposed to comments, strings, templates, regular expressions and JSX text, and
// pairs its brackets. It judges nothing: the real parser reads the file afterwards and has the last word.
//
// General tokenizers guess wrong at TypeScript's `x! / y` and at `<T>(x: T) => T` in a JSX file, and one wrong
// guess hides the rest of the file. This one tries JSX and backs out if it is not.
import { isLineBreak } from "../text/lines.ts";
import { isStackOverflow } from "./depth.ts";
import { KIND, Tokens } from "./tokens.ts";
import type { KindCode } from "./tokens.ts";

const WORD = /(?:[\w$]|\\u\{\w+\}|\\|[^\0-\x7f\s])+/y;
const NUMBER = /\.?\d\w*(?:\.\w*)?/y;
const LONG_PUNCTUATOR = /=>|\.\.\.|\?\?=|\|\|=|\+\+|--|<<(?!\w)/y;
const LONG_PUNCTUATOR_SECONDS = new Set(">.?|+-<");
const REGULAR_EXPRESSION = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.)*\])+\/\w*/y;
const LINE_REST = /.*/y;
const SPACE = /\s/;
const JSX_NAME = /(?:[\w$.:-]|[^\0-\x7f\s])*/y;
const JSX_TEXT = /[^<>{}]*/y;
export const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

export function scan(source: string, jsx: boolean): Tokens {
  return new Scanner(source, jsx).scanFile();
}

function isDigit(char: number): boolean {
  return char >= 48 && char <= 57;
}

function isAsciiWordChar(char: number): boolean {
  return (char >= 97 && char <= 122) || (char >= 65 && char <= 90) || isDigit(char) || char === 95;
}

class Scanner {
  readonly #source: string;
  readonly #jsx: boolean;
  readonly #tokens: Tokens;
  /** Offsets of `<` that proved not to start an element. Remembering them keeps backing out cheap. */
  readonly #notJsx = new Set<number>();
  #offset = 0;
  #sawLineBreak = true;

  constructor(source: string, jsx: boolean) {
    this.#source = source;
    this.#jsx = jsx;
    this.#tokens = new Tokens(source);
  }

  scanFile(): Tokens {
    this.#skip(/\uFEFF?#!.*/y);
    try {
      this.#scanCode(false);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      this.#tokens.isCutShort = true;
    }
    return this.#tokens;
  }

  /** Scans to the end of the file or, if embedded, past the `}` that ends the code. Tells whether it found that. */
  #scanCode(isEmbedded: boolean): boolean {
    const source = this.#source;
    const tokens = this.#tokens;
    const open: number[] = [];
    while (this.#skipTrivia()) {
      const start = this.#offset;
      const char = source[start]!;
      switch (char) {
        case "(":
        case "[":
        case "{":
          this.#offset++;
          open.push(this.#push(KIND.open, start));
          break;
        case "}":
          while (open.length > 0 && !tokens.is(open.at(-1)!, "{")) tokens.setPartner(open.pop()!, tokens.count - 1);
          this.#offset++;
          if (isEmbedded && open.length === 0) return true;
          this.#close(open.pop(), start);
          break;
        case ")":
        case "]":
          this.#offset++;
          this.#close(CLOSERS[source[tokens.start(open.at(-1) ?? -1)]!] === char ? open.pop() : undefined, start);
          break;
        case '"':
        case "'":
          this.#scanString(char);
          break;
        case "`":
          this.#scanTemplate();
          break;
        case "#":
          this.#offset++;
          this.#push(this.#skip(WORD) ? KIND.private : KIND.punctuator, start);
          break;
        default:
          this.#scanWordOrOperator(char, start);
      }
    }
    for (const index of open) tokens.setPartner(index, tokens.count);
    return false;
  }

  #scanWordOrOperator(char: string, start: number): void {
    const code = char.charCodeAt(0);
    if (isDigit(code) || (char === "." && isDigit(this.#source.charCodeAt(start + 1)))) {
      this.#skip(NUMBER);
      this.#push(KIND.literal, start);
    } else if (isAsciiWordChar(code) || code > 127 || char === "$" || char === "\\") {
      this.#scanWord(start);
    } else if (char === "/" && this.#expectsOperand() && this.#skip(REGULAR_EXPRESSION)) {
      this.#push(KIND.literal, start);
    } else if (!(char === "<" && this.#jsx && this.#expectsOperand() && this.#tryJsx())) {
      const mayBeLong = LONG_PUNCTUATOR_SECONDS.has(this.#source.charAt(start + 1));
      if (!mayBeLong || !this.#skip(LONG_PUNCTUATOR)) this.#offset++;
      this.#push(KIND.punctuator, start);
    }
  }

  #scanWord(start: number): void {
    const source = this.#source;
    let end = start;
    while (end < source.length && isAsciiWordChar(source.charCodeAt(end))) end++;
    this.#offset = end;
    const next = end < source.length ? source.charCodeAt(end) : 0;
    if (next > 127 || next === 36 || next === 92) this.#skip(WORD);
    this.#push(KIND.word, start);
  }

  /** Skips white space and comments. Tells whether anything follows. */
  #skipTrivia(): boolean {
    const source = this.#source;
    while (this.#offset < source.length) {
      const start = this.#offset;
      const char = source.charCodeAt(start);
      if (char === 32 || char === 9) this.#offset++;
      else if (isLineBreak(char)) {
        this.#sawLineBreak = true;
        this.#offset++;
      } else if (char === 47 ? source[start + 1] === "/" : (char === 60 || char === 45) && this.#isAtHtmlComment()) {
        this.#skip(LINE_REST);
        this.#tokens.comments.push({ start, end: this.#offset });
      } else if (char === 47 && source[start + 1] === "*") {
        const close = source.indexOf("*/", start + 2);
        this.#offset = close < 0 ? source.length : close + 2;
        for (let at = start; at < this.#offset && !this.#sawLineBreak; at++) {
          this.#sawLineBreak = isLineBreak(source.charCodeAt(at));
        }
        this.#tokens.comments.push({ start, end: this.#offset });
      } else if ((char < 32 || char > 127) && SPACE.test(source[start]!)) this.#offset++;
      else return true;
    }
    return false;
  }

  /** Scripts still have these. A module could mean `a<!--b` as a comparison, but no one writes that. */
  #isAtHtmlComment(): boolean {
    return (
      this.#source.startsWith("<!--", this.#offset) ||
      (this.#sawLineBreak && this.#source.startsWith("-->", this.#offset))
    );
  }

  #scanString(quote: string): void {
    const source = this.#source;
    const start = this.#offset++;
    let hasEscape = false;
    for (let char; (char = source[this.#offset]) !== undefined && char !== "\n" && char !== "\r";) {
      this.#offset++;
      if (char === quote) break;
      if (char === "\\") {
        hasEscape = true;
        this.#offset += source.startsWith("\r\n", this.#offset) ? 2 : 1;
      }
    }
    this.#offset = Math.min(this.#offset, source.length);
    if (hasEscape) this.#tokens.multilineLiterals.push({ start, end: this.#offset });
    this.#push(KIND.string, start);
  }

  #scanTemplate(): void {
    const source = this.#source;
    const opener = this.#push(KIND.open, this.#offset++);
    let textStart = this.#offset;
    for (let char; (char = source[this.#offset++]) !== undefined && char !== "`";) {
      if (char === "\\") this.#offset++;
      else if (char === "$" && source[this.#offset] === "{") {
        this.#tokens.multilineLiterals.push({ start: textStart, end: this.#offset });
        this.#scanEmbedded();
        textStart = this.#offset;
      }
    }
    this.#offset = Math.min(this.#offset, source.length);
    this.#tokens.multilineLiterals.push({ start: textStart, end: this.#offset });
    this.#close(opener, this.#offset - 1);
  }

  /** Scans `{ code }` inside a template or JSX. */
  #scanEmbedded(): boolean {
    const opener = this.#push(KIND.open, this.#offset++);
    const isClosed = this.#scanCode(true);
    if (isClosed) this.#close(opener, this.#offset - 1);
    else this.#tokens.setPartner(opener, this.#tokens.count - 1);
    return isClosed;
  }

  #tryJsx(): boolean {
    const tokens = this.#tokens;
    const start = this.#offset;
    if (this.#notJsx.has(start)) return false;
    const sawLineBreak = this.#sawLineBreak;
    const marks = [tokens.comments, tokens.multilineLiterals].map((list) => [list, list.length] as const);

    const opener = this.#push(KIND.open, this.#offset++);
    if (this.#scanJsxElement()) {
      this.#close(opener, this.#offset - 1);
      return true;
    }
    tokens.count = opener;
    for (const [list, length] of marks) list.length = length;
    this.#offset = start;
    this.#sawLineBreak = sawLineBreak;
    return false;
  }

  /** Scans an element from just after its `<`. */
  #scanJsxElement(): boolean {
    const start = this.#offset - 1;
    const isElement = this.#scanJsxTag() && (this.#source[this.#offset - 2] === "/" || this.#scanJsxChildren());
    if (!isElement) this.#notJsx.add(start);
    return isElement;
  }

  #scanJsxTag(): boolean {
    const source = this.#source;
    for (let typeDepth = 0; this.#skipTrivia();) {
      const start = this.#offset;
      const char = source[start]!;
      if (char === "{") {
        if (!this.#scanEmbedded()) return false;
      } else if (char === '"' || char === "'") {
        this.#offset = source.indexOf(char, start + 1) + 1;
        if (this.#offset === 0) return false;
        this.#tokens.multilineLiterals.push({ start, end: this.#offset });
      } else if (!this.#skip(JSX_NAME)) {
        this.#offset++;
        const followsEquals = source[start - 1] === "=";
        if (char === "<" && followsEquals) {
          if (!this.#scanJsxElement()) return false;
        } else if (char === "<") typeDepth++;
        else if (char === ">" && typeDepth === 0) return true;
        else if (char === ">") typeDepth -= followsEquals ? 0 : 1;
        else if (char === ";" || (typeDepth === 0 && char !== "=" && char !== "/")) return false;
      }
    }
    return false;
  }

  #scanJsxChildren(): boolean {
    for (;;) {
      this.#skip(JSX_TEXT);
      const char = this.#source[this.#offset];
      if (char === "{") {
        if (!this.#scanEmbedded()) return false;
        continue;
      }
      if (char !== "<") return false;
      if (this.#skip(/<\s*\/(?![/*])[^<>]*>/y)) return true;
      this.#offset++;
      if (!this.#scanJsxElement()) return false;
    }
  }

  #expectsOperand(): boolean {
    const last = this.#tokens.count - 1;
    return this.#tokens.expectsOperand(last) || (this.#sawLineBreak && this.#tokens.endsStatement(last));
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    if (!pattern.test(this.#source) || pattern.lastIndex === this.#offset) return false;
    this.#offset = pattern.lastIndex;
    return true;
  }

  #close(opener: number | undefined, start: number): void {
    const index = this.#push(KIND.close, start);
    if (opener === undefined) return;
    this.#tokens.setPartner(opener, index);
    this.#tokens.setPartner(index, opener);
  }

  #push(kind: KindCode, start: number): number {
    const index = this.#tokens.add(kind, start, this.#offset, this.#sawLineBreak);
    this.#sawLineBreak = false;
    return index;
  }
}
