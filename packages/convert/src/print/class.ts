// Turns the plan of one class into edits.
import * as t from "@babel/types";
import { isAssignedIn } from "../plan/class.ts";
import type { Plan, Slot } from "../plan/plan.ts";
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
} from "./layout.ts";
import { rewriteReferences } from "./references.ts";
import type { EditedText } from "./text.ts";

export function printClass(text: EditedText, plan: Plan): void {
  const { owner, slots, construction } = plan;
  const { file, members, ownConstructor, node } = owner;
  const printing = { owner, text, style: styleOf(owner) };
  const { next, blank } = printing.style;
  rewriteReferences(text, plan);

  const fields: string[] = [];
  for (const slot of slots) {
    if (!t.isProperty(slot.declaration)) continue;
    if (slot.name) text.replace(rangeOf(slot.declaration), fields[fields.push(printField(printing, slot)) - 1]!);
    else if (construction && needsAssertion(plan, slot))
      text.replace(
        rangeOf(slot.declaration.key),
        `${file.text.slice(slot.declaration.key.start!, slot.declaration.key.end!)}!`,
      );
  }
  const parameters = slots.filter(({ declaration }) => t.isTSParameterProperty(declaration));
  const undeclared = slots
    .filter(({ declaration, name }) => !declaration && name)
    .sort((a, b) => (a.store?.node.start ?? node.end!) - (b.store?.node.start ?? node.end!));
  const first = parameters
    .map((slot) => next + (slot.name ? printField(printing, slot) : printProperty(printing, slot)))
    .join("");
  const last = undeclared
    .map(
      (slot, index) =>
        (index && slot.store && hasBlankLineAbove(file, slot.store.node) ? blank : "") +
        next +
        printField(printing, slot),
    )
    .join("");

  // Each member with its comments, so that whole ones can be added and removed.
  const pieces = new Map(members.map((member) => [member, text.slice(extentOf(file, member))]));
  for (const { reader, writer } of slots)
    for (const accessor of [reader, writer]) if (accessor) pieces.set(accessor, "");
  const properties = members.filter((member) => t.isProperty(member) && !isStatic(member));
  const spaced = (piece: string): string => (piece && !/^[ \t]*\r?\n\s*\n/.test(piece) ? blank + piece : piece);
  const append = (member: t.Node, piece: string): unknown => pieces.set(member, pieces.get(member) + piece);

  if (construction && ownConstructor)
    pieces.set(ownConstructor, printConstruction(printing, plan, fields.join("") + first + last));
  else if (construction) {
    const newArgs = printNewArgs(printing, construction);
    if (newArgs) append(members.findLast((member) => t.isProperty(member)) ?? members[0]!, blank + next + newArgs);
  }
  const lastProperty = properties.at(-1);
  if (lastProperty) {
    pieces.set(properties[0]!, first + pieces.get(properties[0]!));
    if (construction && !ownConstructor) pieces.set(properties[0]!, last + pieces.get(properties[0]!));
    else append(lastProperty, last);
  } else if (first + last) {
    const anchor = ownConstructor ?? members[0]!;
    pieces.set(anchor, (anchor === members[0] ? "" : blank) + first + last + spaced(pieces.get(anchor)!));
  }

  let body = [...pieces.values()].join("");
  if (!hasBlankLineAbove(file, members[0]!))
    body = body.replace(/^(?:[ \t]*\r?\n)+(?=[ \t]*\r?\n)/, "").replace(/^\r?\n(?=\r?\n)/, "");
  text.replace({ start: extentOf(file, members[0]!).start, end: extentOf(file, members.at(-1)!).end }, body);
}

/** What takes the place of the constructor. It keeps those of its comments that are not in `fields`. */
function printConstruction(printing: Printing, { construction, slots }: Plan, fields: string): string {
  const { owner, style } = printing;
  const { file } = owner;
  const method = owner.ownConstructor!;
  const heads = [printNewArgs(printing, construction!), printSuperArgs(printing, construction!)].filter(Boolean);
  const adjust = printAdjust(printing, construction!, slots);
  const parts = [heads.join(style.next), adjust].filter(Boolean).join(style.blank + style.next);
  const comments = [...lostComments(file, method, fields + parts), ...commentsAbove(file, method)];
  const whole = (printComments(comments, style) + parts).trimEnd() + commentsAfter(file, method);
  return whole && (hasBlankLineAbove(file, method) ? style.blank : "") + style.next + whole;
}

/** A parameter property that cannot be a field. */
function printProperty({ owner, style }: Printing, { declaration, key, type, isOptional }: Slot): string {
  const { accessibility, override } = declaration as t.TSParameterProperty;
  const head = [accessibility, override && "override", key].filter(Boolean).join(" ");
  const line = `${head}${isOptional ? "?" : "!"}: ${type!.text}${style.semicolon}`;
  return printComments(commentsAbove(owner.file, declaration!), style) + line + commentsAfter(owner.file, declaration!);
}

/** The checker looks for a property's assignment only in a constructor. */
function needsAssertion(
  { construction }: Plan,
  { declaration, type, value, isOptional, isStatic, key }: Slot,
): boolean {
  const isAsserted = t.isProperty(declaration) && "definite" in declaration && declaration.definite;
  return (
    !!type &&
    type.text === type.defined &&
    !value &&
    !isOptional &&
    !isStatic &&
    !isAsserted &&
    isAssignedIn(construction!.rest, key)
  );
}
