// Turns plans into text.
import * as t from "@babel/types";
import type { Range } from "@corinna/compiler";
import { isField, isMoved } from "../plan/plan.ts";
import type { Plan, Slot } from "../plan/plan.ts";
import { statementOf } from "../project/classes.ts";
import { codeOf, commentsAbove, commentsIn, extentOf, isDocs } from "../syntax/comments.ts";
import { textOf } from "../syntax/file.ts";
import type { File } from "../syntax/file.ts";
import { isSuperCall } from "../syntax/tree.ts";
import { sharedAttributes } from "./attributes.ts";
import { moveAboveClass, wholeOf } from "./docs.ts";
import { printField } from "./fields.ts";
import { printHead } from "./head.ts";
import { hasBlankLineAbove, joinPieces, pieceOf, printComments, styleOf, withBlankLineAbove } from "./layout.ts";
import type { Piece, Printing } from "./layout.ts";
import { adjustHead, printHooks } from "./named.ts";
import { rewriteReferences } from "./references.ts";
import { EditedText } from "./text.ts";

export function printFile(file: File, plans: Plan[]): string {
  const text = new EditedText(file);
  // An inner class comes first, so that the class around it can move its text.
  for (const plan of plans.toSorted((a, b) => a.owner.node.end! - b.owner.node.end!)) printClass(text, plan);
  return text.slice({ start: 0, end: file.text.length });
}

/** The class as a program of its own, as it is and as the plan has it. */
export function printAlone(plan: Plan): { before: string; after: string } {
  const { owner } = plan;
  const text = new EditedText(owner.file);
  printClass(text, plan);
  const whole = wholeOf(owner);
  const [open, close] = statementOf(owner) ? ["", ""] : ["(", ")"];
  return { before: open + textOf(owner.file, whole) + close, after: open + text.slice(whole) + close };
}

function printClass(text: EditedText, plan: Plan): void {
  const { file } = plan.owner;
  const printing = { plan, file, text, style: styleOf(plan.owner) };
  const shared = sharedAttributes(plan);
  rewriteReferences(printing);
  dropPrivateTags(printing);
  printBody(printing, shared);
  printHead(printing, plan.named?.isLenient ? [...shared, ":lenient"] : shared);
}

function printBody(printing: Printing, shared: string[]): void {
  const { plan, file, text, style } = printing;
  const { node, members, ownConstructor } = plan.owner;
  const fields = plan.slots.filter(isField);
  const fieldPiece = (slot: Slot, source: t.Node | undefined): Piece => {
    const { above, code, trail } = printField(printing, slot, shared);
    const piece = { lead: style.next + above, code, trail, isOpen: true };
    return withBlankLineAbove(piece, !!source && hasBlankLineAbove(pieceOf(printing, source)));
  };
  const inBody = fields.filter(({ forms }) => forms[0] !== "item");
  // Parameter properties are set before all others, and those that are only assigned after.
  const first = inBody
    .filter(({ declaration }) => t.isTSParameterProperty(declaration))
    .map((slot) => fieldPiece(slot, undefined));
  const last = inBody.filter(({ declaration }) => !declaration).map((slot) => fieldPiece(slot, slot.store?.statement));

  const pieces = members.flatMap((member, index) => {
    const piece = pieceOf(printing, member);
    const slot = fields.find(({ declaration, reader, writer }) =>
      [declaration, reader, writer].includes(member as never),
    );
    const gone = { ...piece, code: "" };
    const added = index === 0 ? [gone, ...first] : [];
    if (member === ownConstructor) {
      const [head, ...rest] = last;
      return [
        ...added,
        gone,
        ...(head ? [withBlankLineAbove(head, false), ...rest] : []),
        ...printConstruction(printing, ownConstructor),
      ];
    }
    if (!ownConstructor && index === 0) added.push(...last);
    if (!slot) return [...added, piece];
    return [...added, slot.declaration === member && slot.forms[0] !== "item" ? fieldPiece(slot, member) : gone];
  });

  const [start, end] = [extentOf(file, members[0]!).start, node.body.end! - 1];
  const body = joinPieces(pieces);
  const tail = text.slice({ start: extentOf(file, members.at(-1)!).end, end });
  const isAfterComment = style.next !== " " && /\/\/.*$/.test(body || file.text.slice(node.body.start!, start));
  const closing = isAfterComment && !tail.includes("\n") ? `\n${style.outer}` : tail;
  text.replace({ start, end }, body || isAfterComment || tail.trim() ? body + closing : "");
}

/** What takes the place of the constructor, with those of its comments that went to no field. */
function printConstruction(printing: Printing, method: t.ClassMethod): Piece[] {
  const { plan, file, text, style } = printing;
  const { body, params } = method;
  const gone = new Set([plan.named?.unpacking, ...plan.slots.map((slot) => isMoved(slot) && slot.store?.statement)]);
  const statements = body.body.map((each) =>
    gone.has(each) || isSuperCall(each) ? { ...pieceOf(printing, each), code: "" } : pieceOf(printing, each),
  );
  const code = joinPieces(statements);
  const tail = {
    start: body.body.length > 0 ? extentOf(file, body.body.at(-1)!).end : body.start! + 1,
    end: body.end! - 1,
  };

  const own = pieceOf(printing, method);
  const placed = [...(plan.named ? [] : params), ...body.body.filter((each) => each !== plan.named?.unpacking)].map(
    (each) => extentOf(file, each),
  );
  if (code) placed.push(tail);
  const isLoose = ({ start }: Range): boolean => !placed.some((range) => range.start <= start && start < range.end);
  const loose = commentsIn(file, extentOf(file, method)).filter(isLoose);
  const hooks = printHooks(printing);
  const isForClass = (comment: Range): boolean =>
    !!statementOf(plan.owner) &&
    comment.end <= codeOf(file, method).start &&
    !hooks &&
    (!code || isDocs(file, comment));
  moveAboveClass(printing, commentsAbove(file, method).filter(isForClass));

  const comments = printComments(
    printing,
    loose.filter((comment) => !isForClass(comment)),
    style.indent,
  );
  const adjust = code && `${adjustHead(printing)} {${code}${text.slice(tail)}}`;
  const parts = [hooks, adjust].filter(Boolean).join(style.next === " " ? " " : `\n${style.next}`);
  // A comment needs a line break after it, even in a class that had none.
  const whole = parts || style.next === " " ? comments + parts : comments.trimEnd();
  const piece = { ...own, lead: style.next, code: whole, trail: "", isOpen: false };
  return whole ? [withBlankLineAbove(piece, !!parts)] : [];
}

/** TypeScript refuses `@private` on a private name. */
function dropPrivateTags({ plan, file, text }: Printing): void {
  for (const { key, isPrivate, declaration, store } of plan.slots) {
    const nodes = isPrivate && !key.startsWith("#") ? [declaration, store?.statement] : [];
    for (const comment of nodes.flatMap((node) => (node ? commentsAbove(file, node) : []))) {
      const [tag] = textOf(file, comment).matchAll(/\n[ \t]*\*[ \t]*@private[ \t]*(?=\r?\n)|[ \t]*@private\b/g);
      if (!tag) continue;
      const range = { start: comment.start + tag.index, end: comment.start + tag.index + tag[0].length };
      const isAll = !/[^\s*/]/.test(textOf(file, comment).replace(tag[0], ""));
      text.replace(isAll ? comment : range, "");
      const end = comment.end + file.text.slice(comment.end).search(/\S/);
      if (isAll) text.replace({ start: comment.start, end }, "");
    }
  }
}
