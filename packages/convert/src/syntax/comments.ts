// Where a member, statement or parameter begins and ends, with its comments.
import * as t from "@babel/types";
import type { Range } from "@corinna/compiler";
import { partitionPoint, within } from "@corinna/compiler/tooling";
import { textOf } from "./file.ts";
import type { File } from "./file.ts";
import { parentOf } from "./tree.ts";

/** A comment that a tool reads, and that applies to the code after or beside it. */
export const DIRECTIVE: RegExp =
  /@ts-(?:ignore|expect-error)|\b(?:(?:es|ox|ts)lint[-:](?:dis|en)able|(?:biome|prettier|deno-lint|corinna)-ignore|(?:istanbul|[cv]8) ignore|node:coverage|NOSONAR)|^\/\*\s*eslint\s/;

export function commentsIn({ tokens }: File, range: Range): Range[] {
  return within(tokens.comments, range);
}

/** The comments between the token at `offset` and the one before it. */
export function commentsBefore(file: File, offset: number): Range[] {
  const index = file.tokens.indexAt(offset);
  return commentsIn(file, { start: index > 0 ? file.tokens.end(index - 1) : 0, end: offset });
}

/** The node alone, with its decorators. A semicolon that starts a line guards the code after it, and is left to that. */
export function codeOf({ tokens }: File, node: t.Node): Range {
  const decorators = [node, t.isAssignmentPattern(node) ? node.left : node].flatMap(
    (each) => ("decorators" in each && each.decorators) || [],
  );
  const last = tokens.indexAt(node.end!) - 1;
  const isGuard = tokens.is(last, ";") && !tokens.continuesLine(last) && tokens.start(last) > node.start!;
  return { start: Math.min(node.start!, decorators[0]?.start ?? Infinity), end: tokens.end(isGuard ? last - 1 : last) };
}

/** With the white space and comments before it, and with any comma and the comments that end its line. */
export function extentOf(file: File, node: t.Node): Range {
  const holder = parentOf(node) as t.ClassBody | t.BlockStatement | t.ClassMethod;
  const isParameter = t.isClassMethod(holder);
  const siblings: t.Node[] = isParameter ? holder.params : holder.body;
  const previous = siblings[partitionPoint(siblings, ({ start }) => start! < node.start!) - 1];
  const opening = isParameter ? parenthesesOf(file, holder.key).start : holder.start!;
  const after = (each: t.Node): number => {
    const { end } = codeOf(file, each);
    const next = file.tokens.indexAt(end);
    return afterTrailing(file, isParameter && file.tokens.is(next, ",") ? file.tokens.end(next) : end);
  };
  // A comment beside a class's brace belongs to its head.
  const first = t.isClassBody(holder) ? afterTrailing(file, opening + 1) : opening + 1;
  return { start: previous ? after(previous) : first, end: after(node) };
}

/** The parentheses that follow a node, as in a call or a method. */
export function parenthesesOf({ tokens }: File, before: t.Node): Range {
  const open = tokens.indexAt(before.end!);
  return tokens.range(open, tokens.partner(open));
}

function afterTrailing(file: File, offset: number): number {
  const next = file.tokens.indexAt(offset);
  if (file.tokens.continuesLine(next)) return offset;
  const line = file.lines.lineAt(offset);
  const comments = commentsIn(file, { start: offset, end: file.tokens.start(next) });
  return comments.findLast(({ end }) => file.lines.lineAt(end) === line)?.end ?? offset;
}

export function commentsAbove(file: File, node: t.Node): Range[] {
  return commentsIn(file, { start: extentOf(file, node).start, end: codeOf(file, node).start });
}

export function commentsAfter(file: File, node: t.Node): Range[] {
  return commentsIn(file, { start: codeOf(file, node).end, end: extentOf(file, node).end });
}

/** Above, inside and after it. */
export function commentsOn(file: File, node: t.Node): string[] {
  return commentsIn(file, extentOf(file, node)).map((comment) => textOf(file, comment));
}

export function isDocs(file: File, comment: Range): boolean {
  return /^\/\*\*[^*/]/.test(textOf(file, comment));
}

/** The JSDoc comment of a member, statement or parameter. */
export function docsOn(file: File, node: t.Node): Range | undefined {
  return commentsAbove(file, node).findLast((comment) => isDocs(file, comment));
}
