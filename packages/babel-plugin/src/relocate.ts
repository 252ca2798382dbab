import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import { Lines, offsetFinder } from "@corinna/compiler";
import type { Origins } from "./origins.ts";

type Position = t.SourceLocation["start"];

/** A node, a comment or a token. */
interface Located {
  start: number;
  end: number;
  loc: t.SourceLocation;
  range?: [number, number];
  extra?: { parenStart?: number; trailingComma?: number };
}

class MovedLocation implements t.SourceLocation {
  start: Position;
  end: Position;
  filename: string;
  identifierName: string | null | undefined;

  constructor(start: Position, end: Position, { filename, identifierName }: t.SourceLocation) {
    this.start = start;
    this.end = end;
    this.filename = filename;
    this.identifierName = identifierName;
  }
}

const isLocated = (value: unknown): value is Located => (value as Located | null)?.loc !== undefined;

/** How far from its guessed place a comment is looked for, in characters. */
const NEARBY = 4096;

/** Moves what Babel's parser says about the compiled text to the user's. */
export class Relocator {
  readonly #source: string;
  readonly #code: string;
  readonly #origins: Origins;
  readonly #lineStarts: number[];
  readonly #lineAt: (offset: number) => number;
  /** Where the text starts, if it is a part of a larger file. */
  readonly #base: Position;

  constructor(source: string, code: string, origins: Origins, options: ParserOptions) {
    this.#source = source;
    this.#code = code;
    this.#origins = origins;
    this.#lineStarts = new Lines(source).starts;
    this.#lineAt = offsetFinder(this.#lineStarts);
    const { startLine: line = 1, startColumn: column = 0, startIndex: index = line === 1 ? column : 0 } = options;
    this.#base = { line, column, index };
  }

  file(file: t.File & { errors?: unknown[] }): t.File {
    const comments = new Set<unknown>(file.comments);
    this.#tree(file.program as Located);
    for (const comment of file.comments ?? []) this.#comment(comment as Located);
    file.tokens &&= this.#tokens(file.tokens, comments);
    for (const error of file.errors ?? []) this.error(error);
    for (const whole of [file, file.program]) this.#place(whole as Located, 0, this.#source.length);
    return file;
  }

  error(error: unknown): unknown {
    const { loc, message } = error as { loc?: Position; message: string };
    if (loc?.index === undefined) return error;
    const position = this.#positionAt(this.#origins.start(loc.index - this.#base.index));
    const moved = message.replace(/\(\d+:\d+\)$/, `(${position.line}:${position.column})`);
    return Object.assign(error as Error, { loc: position, pos: position.index, message: moved });
  }

  /** By the nodes' own keys, which suits the trees of every version of Babel. */
  #tree(root: Located): void {
    const pending = [root];
    for (let node; (node = pending.pop());) {
      // A syntax plugin may put one node in two places.
      if (node.loc instanceof MovedLocation) continue;
      this.#move(node);
      for (const key in node) {
        const value: unknown = node[key as keyof Located];
        if (typeof value !== "object" || value === null || key === "loc") continue;
        if (isLocated(value)) pending.push(value);
        else if (Array.isArray(value) && !key.endsWith("Comments")) {
          for (const item of value) if (isLocated(item)) pending.push(item);
        }
      }
    }
  }

  /** Those that the user wrote, once each and in order, as every reader of tokens assumes. */
  #tokens(tokens: Located[], comments: Set<unknown>): Located[] {
    const written = tokens.filter(
      (token) => comments.has(token) || !this.#origins.isGenerated(token.start - this.#base.index),
    );
    for (const token of written) if (!comments.has(token)) this.#move(token);
    let end = 0;
    return written.sort((a, b) => a.start - b.start).filter((token) => token.start >= end && (end = token.end) >= 0);
  }

  #move(node: Located): void {
    const { index } = this.#base;
    const start = this.#origins.start(node.start - index);
    this.#place(node, start, node.end > node.start ? Math.max(start, this.#origins.end(node.end - index)) : start);
    const { extra } = node;
    if (extra?.parenStart !== undefined) extra.parenStart = this.#origins.start(extra.parenStart - index) + index;
    if (extra?.trailingComma !== undefined)
      extra.trailingComma = this.#origins.start(extra.trailingComma - index) + index;
  }

  /** Source maps say nothing of comments, so one that did not land on itself is looked for nearby. */
  #comment(comment: Located): void {
    const { index } = this.#base;
    const text = this.#code.slice(comment.start - index, comment.end - index);
    const [firstLine] = /.*/.exec(text)!;
    const near = this.#origins.start(comment.start - index);
    const from = Math.max(0, near - NEARBY);
    const window = this.#source.slice(from, near + NEARBY);
    const found = window.indexOf(firstLine, near - from);
    const start = found >= 0 ? found : window.lastIndexOf(firstLine);
    if (start < 0) return this.#place(comment, near, near);
    const end = text.startsWith("/*") ? this.#source.indexOf("*/", from + start + 2) + 2 : from + start + text.length;
    this.#place(comment, from + start, end);
  }

  #place(node: Located, start: number, end: number): void {
    // Nodes share their positions, and copies of nodes their locations, so both are made anew.
    node.loc = new MovedLocation(this.#positionAt(start), this.#positionAt(end), node.loc);
    node.start = start + this.#base.index;
    node.end = end + this.#base.index;
    if (node.range) node.range = [node.start, node.end];
  }

  #positionAt(offset: number): Position {
    const line = this.#lineAt(offset);
    const column = offset - this.#lineStarts[line]! + (line === 0 ? this.#base.column : 0);
    return { line: line + this.#base.line, column, index: offset + this.#base.index };
  }
}
