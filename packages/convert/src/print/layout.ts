// The comments and white space around members and statements.
import * as t from "@babel/types";
import type { Range } from "@corinna/compiler";
import type { Class } from "../project/classes.ts";
import { COMMENT } from "../syntax/annotations.ts";
import { textOf } from "../syntax/file.ts";
import type { File } from "../syntax/file.ts";
import { childrenOf, nodesIn, parentOf } from "../syntax/tree.ts";

/** How a class is written. */
export interface Style {
  /** What parts two members: a line break and the indentation, or a space in a class that is all on one line. */
  next: string;
  /** The line break alone, which makes a blank line. */
  blank: string;
  /** One level of indentation. */
  step: string;
  semicolon: string;
}

export function styleOf({ file, node, members, ownConstructor }: Class): Style {
  const nodes = nodesIn(node.body).filter((each) =>
    t.isProperty(each) ? t.isClassBody(parentOf(each)) : t.isExpressionStatement(each),
  );
  const semicolon = nodes.length === 0 || nodes.some((each) => /\S;$/.test(textOf(file, each))) ? ";" : "";
  if (!textOf(file, node.body).includes("\n")) return { next: " ", blank: "", step: "", semicolon: ";" };
  const blank = file.text.includes("\r\n") ? "\r\n" : "\n";
  const outer = file.lines.indentAt(node.body.end! - 1);
  const indent = file.lines.indentAt((ownConstructor ?? members[0]!).start!);
  const step = indent.slice(outer.length);
  return { next: blank + indent, blank, step: step || "  ", semicolon };
}

const TRAILING = /(?:[ \t]*\/\*(?:(?!\*\/).)*\*\/)*(?:[ \t]*\/\/.*)?(?=[ \t]*[\r\n])/y;

function afterTrailing({ text }: File, offset: number): number {
  TRAILING.lastIndex = offset;
  return offset + (TRAILING.exec(text)?.[0].length ?? 0);
}

/** A member or statement with the white space and comments before it, and the comments that end its line. */
export function extentOf(file: File, node: t.Node): Range {
  const block = parentOf(node) as t.ClassBody | t.BlockStatement;
  const siblings: t.Node[] = block.body;
  const previous = siblings[siblings.indexOf(node) - 1];
  return { start: afterTrailing(file, previous?.end ?? block.start! + 1), end: afterTrailing(file, node.end!) };
}

/** The comments above a member, statement or parameter. */
export function commentsAbove(file: File, node: t.Node): string[] {
  const holder = parentOf(node);
  const previous = t.isFunction(holder)
    ? (holder.params as t.Node[])[(holder.params as t.Node[]).indexOf(node) - 1]
    : undefined;
  const start = t.isClassMethod(holder)
    ? afterComma(file, previous?.end ?? holder.key.end!)
    : extentOf(file, node).start;
  return file.text.slice(start, node.start!).match(COMMENT) ?? [];
}

/** The comments that end the line of a member, statement or parameter, with the space before them. */
export function commentsAfter(file: File, node: t.Node): string {
  return file.text.slice(node.end!, afterComma(file, node.end!)).replace(/^,/, "");
}

function afterComma(file: File, offset: number): number {
  return afterTrailing(file, file.text[offset] === "," ? offset + 1 : offset);
}

/** The comments within `root` that `output` lacks, both as they are and as `edited` would leave them. */
export function lostComments(
  file: File,
  root: t.Node,
  output: string,
  edited = (text: string): string => text,
): string[] {
  const found = nodesIn(root).flatMap((node) => {
    if (t.isLiteral(node) || t.isTemplateElement(node) || t.isJSXText(node) || t.isDirectiveLiteral(node)) return [];
    const children = childrenOf(node).sort((a, b) => a.start! - b.start!);
    return [node.start!, ...children.map(({ end }) => end!)].flatMap((start, index) =>
      [...file.text.slice(start, children[index]?.start ?? node.end!).matchAll(COMMENT)].map((match) => ({
        at: start + match.index,
        text: match[0],
      })),
    );
  });
  const squeeze = (text: string): string => text.replace(/\s+/g, "");
  const kept = found.length > 0 ? squeeze(output) : "";
  return found
    .sort((a, b) => a.at - b.at)
    .flatMap(({ text }) => ([text, edited(text)].some((form) => kept.includes(squeeze(form))) ? [] : text));
}

/** Comments as they stand before a member, each followed by the way to the next line. */
export function printComments(comments: string[], { next }: Style): string {
  const hasStars = (comment: string): boolean => !/\n[ \t]*[^\s*]/.test(comment);
  return comments
    .map((each) => (hasStars(each) ? each.replace(/\r?\n[ \t]*(?=\*)/g, `${next} `) : each) + next)
    .join("");
}

/** TypeScript refuses `@private` on a private name. Nothing is left of a comment that said no more. */
export function withoutPrivateTag(comment: string): string[] {
  if (!comment.startsWith("/**")) return [comment];
  const rest = comment.replace(/\r?\n[ \t]*\*[ \t]*@private[ \t]*(?=\r?\n)|[ \t]*@private\b/, "");
  return rest === comment || /[^\s*/]/.test(rest) ? [rest] : [];
}

export function hasBlankLineAbove(file: File, node: t.Node): boolean {
  return /^[ \t]*\r?\n\s*\n/.test(file.text.slice(extentOf(file, node).start, node.start!));
}

const LONGEST_LINE = 100;

/** `open`, the items and `close` on one line if they fit, else with a line for each item. */
export function printList(open: string, items: string[], close: string, { next, blank, step }: Style): string {
  const line = open + items.join(", ") + close;
  if (!blank || (next.length + line.length <= LONGEST_LINE && !line.includes("\n"))) return line;
  return open.trimEnd() + items.map((item) => next + step + item).join(",") + next + close.trimStart();
}

export function withoutLeadingBlankLines(text: string): string {
  return text.replace(/^(?:[ \t]*\r?\n)+(?=[ \t]*\r?\n)/, "").replace(/^[ \t]*(?=\r?\n)/, "");
}
