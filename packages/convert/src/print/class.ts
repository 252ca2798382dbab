// Turns the plan of one class into edits.
import * as t from "@babel/types";
import type { Range } from "@corinna/compiler";
import type { Plan, Slot } from "../plan/plan.ts";
import { docsOn } from "../syntax/annotations.ts";
import { isStatic, rangeOf } from "../syntax/tree.ts";
import { printAdjust, printNewArgs, printSuperArgs } from "./construction.ts";
import { printField } from "./fields.ts";
import type { Printing } from "./fields.ts";
import {
  commentsAbove,
  commentsAfter,
  extentOf,
  hasBlankLineAbove,
  lostComments,
  printComments,
  styleOf,
  withoutLeadingBlankLines,
  withoutPrivateTag,
} from "./layout.ts";
import { rewriteReferences } from "./references.ts";
import type { EditedText } from "./text.ts";

export function printClass(text: EditedText, plan: Plan): void {
  const { owner, slots, construction } = plan;
  const { file, members, ownConstructor, overloads } = owner;
  const printing = { owner, text, style: styleOf(owner) };
  const { next, blank } = printing.style;
  rewriteReferences(text, plan);
  const inPlace = rewriteProperties(printing, plan);
  const [first, last] = printNewFields(printing, slots);
  if (construction?.isLenient) addAttribute(printing, ":lenient");
  for (const { key, start } of construction ? overloads : []) {
    const keyword = file.text.slice(start!, key.start!).replace(/^public\s+/, "");
    text.replace({ start: start!, end: key.end! }, `${keyword}NEWARGS `);
  }

  const removed = new Set<t.Node | undefined>(slots.flatMap(({ reader, writer }) => [reader, writer]));
  for (const [index, member] of printing.style.semicolon ? [] : members.entries()) {
    const before = members[index - 1];
    const isDropped = before === ownConstructor && construction && !printNewArgs(printing, construction);
    const isClosed = t.isMethod(before) && !isDropped && !removed.has(before);
    const opening = file.text[member.start!]!;
    // It would continue a field that has no semicolon.
    if (!isClosed && "*[".includes(opening))
      text.replace({ start: member.start!, end: member.start! + 1 }, `;${opening}`);
  }

  // Each member with its comments, so that whole ones can be added and removed.
  const pieces = new Map(members.map((member) => [member, text.slice(extentOf(file, member))]));
  const change = (member: t.Node, make: (piece: string) => string): unknown =>
    pieces.set(member, make(pieces.get(member)!));
  const spaced = (piece: string): string => (piece && !/^[ \t]*\r?\n\s*\n/.test(piece) ? blank + piece : piece);
  let owesBlankLine = false;
  for (const member of members) {
    if (removed.has(member)) pieces.set(member, "");
    else if (owesBlankLine) change(member, spaced);
    owesBlankLine = removed.has(member) && (owesBlankLine || hasBlankLineAbove(file, member));
  }

  const properties = members.filter((member) => t.isProperty(member) && !isStatic(member));
  if (construction && ownConstructor)
    pieces.set(ownConstructor, printConstruction(printing, plan, inPlace + first + last));
  const newArgs = construction && !ownConstructor && printNewArgs(printing, construction);
  const end = newArgs ? blank + next + newArgs : "";
  if (properties.length > 0) {
    change(properties[0]!, (piece) => first + piece);
    change(properties.at(-1)!, (piece) => piece + last + end);
  } else if (first + last + end) {
    const anchor = overloads[0] ?? ownConstructor ?? members.find((member) => !t.isProperty(member));
    if (anchor) change(anchor, (piece) => blank + first + last + end + spaced(piece));
    else change(members.at(-1)!, (piece) => piece + end);
  }

  const body = [...pieces.values()].join("");
  const range = { start: extentOf(file, members[0]!).start, end: extentOf(file, members.at(-1)!).end };
  text.replace(range, hasBlankLineAbove(file, members[0]!) ? body : withoutLeadingBlankLines(body));
}

function addAttribute({ owner, text }: Printing, attribute: string): void {
  const { start, body } = owner.node;
  const head = owner.file.text.slice(start!, body.start!);
  const [space] = /\/\/.*\s*$/.test(head) ? [""] : /\s*$/.exec(head)!;
  const spaced = space ? ` ${attribute}${space}{` : `${/\s$/.test(head) ? "" : " "}${attribute} {`;
  text.replace({ start: body.start! - space.length, end: body.start! + 1 }, spaced);
}

/** Returns the text of the fields that it made. */
function rewriteProperties(printing: Printing, plan: Plan): string {
  let fields = "";
  for (const slot of plan.slots) {
    const { declaration, name } = slot;
    if (!t.isProperty(declaration) || !name) continue;
    const field = printField(printing, slot);
    printing.text.replace(rangeOf(declaration), field);
    fields += field;
    const docs = slot.isPrivate && docsOn(printing.owner.file, declaration);
    if (docs) dropPrivateTag(printing, docs, declaration);
  }
  return fields;
}

function dropPrivateTag({ owner, text }: Printing, docs: Range, declaration: t.Node): void {
  const [rest] = withoutPrivateTag(owner.file.text.slice(docs.start, docs.end));
  text.replace(rest ? docs : { start: docs.start, end: declaration.start! }, rest ?? "");
}

/** Parameter properties, whose keys come before all others, and those that were only assigned, whose keys come after. */
function printNewFields(printing: Printing, slots: Slot[]): [first: string, last: string] {
  const { owner, style } = printing;
  const first = slots
    .filter(({ declaration }) => t.isTSParameterProperty(declaration))
    .map((slot) => style.next + (slot.name ? printField : printProperty)(printing, slot));
  const turnOf = ({ store }: Slot): number => store?.node.start ?? owner.node.end!;
  const last = slots
    .filter(({ declaration, name }) => !declaration && name)
    .sort((a, b) => turnOf(a) - turnOf(b))
    .map((slot, index) => {
      const isApart = index > 0 && slot.store && hasBlankLineAbove(owner.file, slot.store.node);
      return (isApart ? style.blank : "") + style.next + printField(printing, slot);
    });
  return [first.join(""), last.join("")];
}

/** What takes the place of the constructor. It keeps those of its comments that are not in `fields`. */
function printConstruction(printing: Printing, { construction, slots }: Plan, fields: string): string {
  const { owner, style } = printing;
  const { file } = owner;
  const method = owner.ownConstructor!;
  const heads = [printNewArgs(printing, construction!), printSuperArgs(printing, construction!)].filter(Boolean);
  const adjust = printAdjust(printing, construction!, slots);
  const parts = [heads.join(style.next), adjust].filter(Boolean).join(style.blank + style.next);
  const lost = lostComments(file, method, fields + parts, (comment) => withoutPrivateTag(comment)[0] ?? "");
  const comments = [...lost, ...commentsAbove(file, method)];
  const whole = (printComments(comments, style) + parts).trimEnd() + commentsAfter(file, method);
  return whole && (hasBlankLineAbove(file, method) ? style.blank : "") + style.next + whole;
}

/** A parameter property that cannot be a field. */
function printProperty({ owner, style }: Printing, { declaration, key, type, isOptional }: Slot): string {
  const { accessibility, override, readonly } = declaration as t.TSParameterProperty;
  const head = [accessibility, override && "override", readonly && "readonly", key].filter(Boolean).join(" ");
  const line = `${head}${isOptional ? "?" : ""}: ${type!.text}${style.semicolon}`;
  return printComments(commentsAbove(owner.file, declaration!), style) + line + commentsAfter(owner.file, declaration!);
}
