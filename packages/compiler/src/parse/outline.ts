// The rough shape of a file that does not parse, from its tokens alone: what encloses what, and where each member or
// statement starts. It serves to explain an error and to read on past it.
import type { Range } from "../text/range.ts";
import type { Tokens } from "./tokens.ts";

/** Words that go on with the statement or member before them. */
const CONTINUING_WORDS = new Set("as catch else extends finally from implements in instanceof satisfies".split(" "));

export class Outline {
  readonly tokens: Tokens;
  /** The first bracket that has no counterpart. */
  readonly unpaired: number | undefined;
  readonly #openers: Int32Array;
  readonly #classBodies: ReadonlySet<number>;

  /** `classBodies` holds the index of each class's opening brace. */
  constructor(tokens: Tokens, classBodies: ReadonlySet<number>) {
    this.tokens = tokens;
    this.#classBodies = classBodies;
    this.#openers = new Int32Array(tokens.count);
    const open: number[] = [];
    for (let index = 0; index < tokens.count; index++) {
      while (open.length > 0 && tokens.partner(open.at(-1)!) < index) open.pop();
      this.#openers[index] = open.at(-1) ?? -1;
      if (tokens.kind(index) === "open") open.push(index);
      if (tokens.isUnpaired(index)) this.unpaired ??= index;
    }
  }

  /** The bracket that encloses a token, or that the token closes. -1 at the top level. */
  opener(index: number): number {
    return this.#openers[index] ?? -1;
  }

  isInClassBody(index: number): boolean {
    return this.#classBodies.has(this.opener(index));
  }

  /** The token, or the group around it, that stands directly in the nearest class body, or else in the file. */
  outermost(index: number): number {
    while (this.opener(index) >= 0 && !this.isInClassBody(index)) index = this.opener(index);
    return index;
  }

  /** The first token of the member or statement that a token stands directly in, or has just ended. */
  itemStart(index: number): number {
    while (index > this.opener(index) + 1 && !startsItem(this.tokens, index)) index = this.#before(index);
    return index;
  }

  /** What to leave out so that the rest of the file can be read: the inside of a block, or a member or statement. */
  brokenPart(index: number): Range {
    const { tokens } = this;
    const outer = this.outermost(index);
    if (outer !== index && tokens.is(outer, "{")) {
      return { start: tokens.end(outer), end: tokens.start(tokens.partner(outer)) };
    }
    let first = this.itemStart(outer);
    // The item above goes too if it may be unfinished, or is only a decorator.
    while (first > this.opener(first) + 1 && !tokens.is(first - 1, ";") && !tokens.is(first - 1, "}")) {
      const above = this.itemStart(this.#before(first));
      if (first !== index && !tokens.is(above, "@")) break;
      first = above;
    }
    const limit = this.opener(outer) < 0 ? tokens.count : tokens.partner(this.opener(outer));
    let next = Math.min(tokens.after(outer), limit);
    while (next < limit && !startsItem(tokens, next)) next = tokens.after(next);
    return tokens.range(first, next - 1);
  }

  #before(index: number): number {
    return Math.min(index - 1, this.tokens.partner(index - 1));
  }
}

/** A guess at whether a member or statement starts at a token. */
export function startsItem(tokens: Tokens, index: number): boolean {
  const kind = tokens.kind(index);
  if (kind === "close" || (kind === "word" && CONTINUING_WORDS.has(tokens.text(index)))) return false;
  if (tokens.is(index - 1, ";")) return true;
  if (kind !== "word" && kind !== "private" && !tokens.is(index, "@")) return false;
  return tokens.is(index - 1, "}") || !(tokens.continuesLine(index) || isUnfinished(tokens, index - 1));
}

/** Whether a member or statement must go on after the token, even on the next line. */
export function isUnfinished(tokens: Tokens, index: number): boolean {
  // With no space before it, this marks a property as optional.
  if (tokens.is(index, "?")) return !tokens.isGlued(index);
  if (tokens.is(index, ">")) return !endsTypeArguments(tokens, index);
  return tokens.expectsOperand(index) && !tokens.is(index, "void") && !tokens.is(index, "default");
}

/** Whether a `>` has a `<` before it in the same member. If not, it compares. */
function endsTypeArguments(tokens: Tokens, index: number): boolean {
  for (let at = index - 1; at >= 0 && tokens.kind(at) !== "open"; at = Math.min(at, tokens.partner(at)) - 1) {
    if (tokens.is(at, "<")) return true;
    if (tokens.is(at, ";") || tokens.is(at, "=")) break;
  }
  return tokens.isGlued(index);
}
