// How a class is laid out, and how pieces of code are put together in that way.
import * as t from "@babel/types";
import type { Range } from "@corinna/compiler";
import type { Plan } from "../plan/plan.ts";
import type { Class } from "../project/classes.ts";
import { codeOf, extentOf, parenthesesOf } from "../syntax/comments.ts";
import { textOf } from "../syntax/file.ts";
import type { File } from "../syntax/file.ts";
import { nodesIn } from "../syntax/tree.ts";
import type { EditedText } from "./text.ts";

export interface Style {
  /** Of the class itself. */
  outer: string;
  /** Of its members. */
  indent: string;
  /** One level. */
  step: string;
  /** What parts two members: a line break and the indentation, or a space in a class that is all on one line. */
  next: string;
  semicolon: string;
  /** The space inside parentheses, as in `f( x )`. */
  padding: string;
  /** The last item of a list that is broken over lines has a comma. */
  lastComma: string;
  width: number;
}

export interface Printing {
  plan: Plan;
  file: File;
  text: EditedText;
  style: Style;
}

export function styleOf({ file, node, members, ownConstructor }: Class): Style {
  const { lines, text } = file;
  const ends = nodesIn(node.body).filter(hasSemicolonPlace);
  const outer = lines.indentAt(node.body.start!);
  const closing = lines.indentAt(node.body.end! - 1);
  const first = codeOf(file, ownConstructor ?? members[0]!).start;
  const isOneLine = lines.lineAt(first) === lines.lineAt(node.body.start!);
  const base = isOneLine ? outer : closing;
  const step = (!isOneLine && lines.indentAt(first).slice(base.length)) || "  ";
  const list = ownConstructor ? textOf(file, parenthesesOf(file, ownConstructor.key)) : "";
  const hasSemicolons = ends.some((each) => text[codeOf(file, each).end - 1] === ";");
  return {
    outer: base,
    indent: base + step,
    step,
    next: isOneLine ? " " : `\n${base}${step}`,
    semicolon: isOneLine || hasSemicolons || (ends.length === 0 && /;$/m.test(text)) ? ";" : "",
    padding: /^\( \S/.test(list) ? " " : "",
    lastComma: hasLastComma(list.includes("\n") ? list : text) ? "," : "",
    width: widthOf(file),
  };
}

/** As its lists in parentheses have it, or failing those, its arrays and objects. */
function hasLastComma(text: string): boolean {
  return /[,\w]\s*\n\s*\)/.test(text) ? /,\s*\n\s*\)/.test(text) : /,\s*\n\s*[\]}]/.test(text);
}

function hasSemicolonPlace(node: t.Node): boolean {
  return (
    t.isExpressionStatement(node) || t.isReturnStatement(node) || (t.isProperty(node) && !t.isObjectProperty(node))
  );
}

const USUAL_WIDTHS = [80, 100, 120];
const widths = new WeakMap<File, number>();

/** The narrowest usual width that all but a few lines of code keep to, and no more than the longest line. */
function widthOf(file: File): number {
  if (!widths.has(file)) {
    const code = file.text.split("\n").filter((line) => !/^\s*(?:\/[/*]|\*|import\b)/.test(line));
    const lengths = code.map(lengthOf).sort((a, b) => b - a);
    const usual = USUAL_WIDTHS.find((width) => (lengths[Math.floor(lengths.length / 50)] ?? 0) <= width);
    widths.set(file, Math.max(USUAL_WIDTHS[0]!, Math.min(usual ?? Infinity, lengths[0] ?? 0)));
  }
  return widths.get(file)!;
}

function lengthOf(line: string): number {
  return line.replaceAll("\t", "  ").trimEnd().length;
}

/** Whether the first and last lines of a text are within the width. Those between are the user's. */
export function fits({ width }: Style, text: string): boolean {
  const lines = text.split("\n");
  return lengthOf(lines[0]!) <= width && lengthOf(lines.at(-1)!) <= width;
}

/** Comments as they stand above code, each on a line of its own. */
export function printComments({ file, text }: Printing, comments: Range[], indent: string): string {
  return comments
    .map((comment, index) => {
      const gap = file.text.slice(comment.end, comments[index + 1]?.start ?? comment.end);
      const moved = text.slice(comment, indent);
      return moved && `${moved}${/^[ \t]*\n\s*\n[ \t]*$/.test(gap) ? "\n" : ""}\n${indent}`;
    })
    .join("");
}

/** A member or statement, with the white space and comments before it, and the comments that end its line. */
export interface Piece {
  lead: string;
  code: string;
  trail: string;
  /** It may lack a semicolon that only the line break after it implies. */
  isOpen: boolean;
}

export function pieceOf({ file, text }: Printing, node: t.Node): Piece {
  const [extent, code] = [extentOf(file, node), codeOf(file, node)];
  return {
    lead: text.slice({ start: extent.start, end: code.start }),
    code: text.slice(code),
    trail: text.slice({ start: code.end, end: extent.end }),
    isOpen: !t.isMethod(node) && !t.isStaticBlock(node) && !endsInBlock(node),
  };
}

/** True of `if (a) { b }`, and not of `a = () => { b }`. */
function endsInBlock(node: t.Node): boolean {
  const last = nodesIn(node).filter(({ end }) => end === node.end);
  return (
    last.some((each) => t.isBlock(each) || t.isSwitchStatement(each)) && !last.some((each) => t.isExpression(each))
  );
}

const BLANK_LINES = /^(?:[ \t]*\r?\n)+(?=[ \t]*\r?\n)/;

export function hasBlankLineAbove({ lead }: Piece): boolean {
  return BLANK_LINES.test(lead);
}

export function withBlankLineAbove(piece: Piece, isWanted: boolean): Piece {
  const lead = piece.lead.replace(BLANK_LINES, "");
  if (isWanted === hasBlankLineAbove(piece)) return piece;
  return { ...piece, lead: isWanted && /^\r?\n/.test(lead) ? `\n${lead}` : lead };
}

/** Joins the pieces that have code. A blank line above one that has none passes to the next. */
export function joinPieces(pieces: Piece[]): string {
  const kept: Piece[] = [];
  let owesBlankLine = false;
  for (const piece of pieces) {
    owesBlankLine ||= hasBlankLineAbove(piece);
    if (!piece.code) continue;
    kept.push(withBlankLineAbove(piece, kept.length > 0 ? owesBlankLine : hasBlankLineAbove(pieces[0]!)));
    owesBlankLine = false;
  }
  return kept
    .map(({ lead, code, trail, isOpen }, index) => {
      const next = kept[index + 1];
      // Without a semicolon, `a = b` and `[c] = d` would join into `a = b[c] = d`.
      const wouldJoin =
        !!next && !/;\s*$/.test(next.lead) && (/^[([`*+\-/<]/.test(next.code) || !next.lead.includes("\n"));
      return lead + code + (isOpen && wouldJoin && !code.endsWith(";") ? ";" : "") + trail;
    })
    .join("");
}
