import { parseExpression } from "@babel/parser";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Range } from "../text/range.ts";
import type { Dialect } from "./dialect.ts";
import type { Name } from "./syntax.ts";
import type { TokenKind, Tokens } from "./tokens.ts";

/** A position in the tokens, with the small steps that reading a head takes. */
export class Cursor {
  readonly tokens: Tokens;
  readonly dialect: Dialect;
  readonly reporter: Reporter;
  /** Words that a head has used as names, which are therefore not keywords. */
  readonly claimed: Set<number> = new Set();
  index = 0;

  constructor(tokens: Tokens, dialect: Dialect, reporter: Reporter) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.reporter = reporter;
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
      this.reporter.giveUp(this.range, errors.parserError(`This "${tokens.text(index)}" is never closed.`));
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
    this.reporter.giveUp(this.range, errors.parserError("This name is not complete. Check its quotes and escapes."));
  }
}
