// NEWARGS, SUPERARGS and ADJUST.
import * as t from "@babel/types";
import { isNeverPassedArguments } from "../plan/obstacles.ts";
import { tagOf } from "../plan/parameters.ts";
import type { Argument, Construction, Slot } from "../plan/plan.ts";
import { printEntry } from "./fields.ts";
import type { Printing } from "./fields.ts";
import { extentOf, printList, withoutLeadingBlankLines } from "./layout.ts";

/** Undefined if the class needs none. */
export function printNewArgs({ owner, style }: Printing, { passing, superCall }: Construction): string | undefined {
  const { kind, head, result } = passing;
  const accessibility = owner.ownConstructor?.accessibility ?? "public";
  const keyword = `${accessibility === "public" ? "" : `${accessibility} `}NEWARGS (`;
  if (kind === "function") {
    const inner = { ...style, next: style.next + style.step };
    const returned = printList("return { ", [...result.values()], " }", inner) + style.semicolon;
    return `${printList(keyword, head, ") {", style)}${inner.next}${returned}${style.next}}`;
  }
  if (accessibility === "public") {
    if (kind === "forward" && owner.node.superClass) return undefined;
    const isTagged = head.length > 0 && !!tagOf(owner, owner.ownConstructor!.params[0]!);
    // Without it, a class that names no argument refuses any.
    const isImplied =
      head.length === 0
        ? !superCall && isNeverPassedArguments(owner)
        : head.join() === "{ ... }" && !superCall && !isTagged;
    if (isImplied) return undefined;
  }
  return `${printList(keyword, head, ")", style)};`;
}

export function printSuperArgs(printing: Printing, { superCall }: Construction): string | undefined {
  if (!superCall || superCall.form === "none") return undefined;
  const { owner, text, style } = printing;
  const { statement, call, before, signature, form } = superCall;
  const head = printSignature(printing, "SUPERARGS (", signature);
  if (form === "entries") return `${head};`;
  const lines = before.map((each) => text.slice(extentOf(owner.file, each))).join("");
  const lead = text.slice({ start: extentOf(owner.file, statement).start, end: statement.start! });
  const list = text.slice({ start: owner.file.text.indexOf("(", call.callee.end!) + 1, end: call.end! - 1 });
  return `${head} {${lines}${lead}return [${list}]${style.semicolon}${gapBeforeBrace(printing, lines + lead)}}`;
}

/** A body that was on one line stays so. */
function gapBeforeBrace({ style }: Printing, body: string): string {
  return body.includes("\n") ? style.next : " ";
}

export function printAdjust(printing: Printing, { rest, signature }: Construction, slots: Slot[]): string | undefined {
  if (rest.length === 0 && signature.length === 0) return undefined;
  const { owner, text, style } = printing;
  const lines = rest.map(({ node }) => {
    if (!t.isTSParameterProperty(node)) return text.slice(extentOf(owner.file, node));
    const { key, name, isPrivate } = slots.find(({ declaration }) => declaration === node)!;
    return `${style.next}${style.step}this.${isPrivate ? `#${name}` : key} = ${key};`;
  });
  const body = withoutLeadingBlankLines(lines.join(""));
  const head = signature.length > 0 ? printSignature(printing, "ADJUST (", signature) : "ADJUST";
  return `${head} {${body && body + gapBeforeBrace(printing, body)}}`;
}

function printSignature(printing: Printing, open: string, signature: Argument[]): string {
  return printList(
    open,
    signature.map((each) => printEntry(printing, each)),
    ")",
    printing.style,
  );
}
