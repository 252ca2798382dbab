import { parseExpression } from "@babel/parser";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { within } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import type { Dialect } from "./dialect.ts";
import { Outline } from "./outline.ts";
import type { Name } from "./syntax.ts";
import type { TokenKind, Tokens } from "./tokens.ts";

/** Whether a comment starts as Perl's `//=` does, and not as a rule of equals signs or an arrow. */
export function isPerlDefinedOr(source: string, start: number): boolean {
  return /^\/\/=[^=>]/.test(source.slice(start, start + 4));
}

/** A position in the tokens, with the small steps that reading a head takes. */
export class Cursor {
  readonly tokens: Tokens;
  readonly dialect: Dialect;
  readonly reporter: Reporter;
  /** Words that a head has used as names, which are therefore not keywords. */
  readonly claimed: Set<number> = new Set();
  /** The opening brace of every class found so far, ordinary ones too. */
  readonly classBodies: Set<number> = new Set();
  readonly corinnaBodies: Set<number> = new Set();
  /** The opening parenthesis of each list in a class's head. */
  readonly parameterLists: Set<number> = new Set();
  index = 0;
  #outline: Outline | undefined;

  constructor(tokens: Tokens, dialect: Dialect, reporter: Reporter) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.reporter = reporter;
  }

  /** Only errors need it. */
  get outline(): Outline {
    return (this.#outline ??= new Outline(this.tokens, this.classBodies));
  }

  get kind(): TokenKind {
    return this.tokens.kind(this.index);
  }

  get range(): Range {
    return this.tokens.range(this.index);
  }

  get previousEnd(): number {
    return this.tokens.end(this.index - 1);
  }

  is(text: string): boolean {
    return this.tokens.is(this.index, text);
  }

  eat(text: string): boolean {
    const isThere = this.is(text);
    if (isThere) this.claimed.add(this.index++);
    return isThere;
  }

  /** Reads a token of one of the given kinds as a name, if that is what comes. */
  eatName(...kinds: TokenKind[]): Name | undefined {
    if (!kinds.includes(this.kind)) return undefined;
    const { kind, range } = this;
    const raw = this.tokens.text(this.index).slice(kind === "private" ? 1 : 0);
    const text = kind === "string" || raw.includes("\\") ? this.#decode(kind === "string" ? raw : `"${raw}"`) : raw;
    this.claimed.add(this.index++);
    return { start: range.start, end: range.end, text };
  }

  /** Steps over a bracketed group, and gives its range with the brackets. */
  skipGroup(): Range {
    const { tokens, index } = this;
    const close = tokens.partner(index);
    if (tokens.isUnpaired(index)) {
      const comments = within(tokens.comments, { start: this.range.start, end: tokens.start(close + 1) });
      const perl = comments.find(({ start }) => isPerlDefinedOr(tokens.source, start));
      if (perl) this.reporter.giveUp({ start: perl.start, end: perl.start + 3 }, errors.perlDefinedOr());
      this.reporter.giveUp(this.range, errors.neverClosed(tokens.text(index)));
    }
    this.index = close + 1;
    return tokens.range(index, close);
  }

  /** Whether a member may end here, by JavaScript's rules for semicolons. */
  get isAtMemberEnd(): boolean {
    return this.is(";") || this.is("}") || !this.tokens.continuesLine(this.index);
  }

  fail(what: string, example: string): never {
    this.reporter.giveUp(this.range, errors.expected(what, example));
  }

  #decode(literal: string): string {
    try {
      const node = parseExpression(literal);
      if (node.type === "StringLiteral") return node.value;
    } catch {
      // Reported below, at the user's position.
    }
    this.reporter.giveUp(this.range, errors.incompleteName());
  }
}
