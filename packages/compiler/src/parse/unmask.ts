import { VISITOR_KEYS } from "@babel/types";
import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import { partitionPoint } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { MaskedText, Receiver } from "./mask.ts";
import { ranged } from "./syntax.ts";
import type { ClassSyntax, OrdinaryMember, Ranged } from "./syntax.ts";

export function forEachChild(node: t.Node, visit: (child: Ranged) => void): void {
  for (const key of VISITOR_KEYS[node.type] ?? []) {
    const child = (node as unknown as Record<string, Ranged | (Ranged | null)[] | null | undefined>)[key];
    if (Array.isArray(child)) {
      for (const item of child) if (item) visit(item);
    } else if (child) visit(child);
  }
}

/** Moves the tree back to the user's offsets, and confirms that each head was parsed as the member it seemed to be. */
export function unmask(
  program: t.Program,
  masked: MaskedText,
  classes: ClassSyntax[],
  { tokens, reporter }: Cursor,
): void {
  const byEnd = new Map(classes.map((syntax) => [syntax.body.end, syntax]));
  const waiting = new Map(masked.receivers);

  const visit = (node: Ranged): void => {
    const isClass = node.type === "ClassDeclaration" || node.type === "ClassExpression";
    const receivers = isClass ? node.body.body.map(takeReceiver) : undefined;
    node.start -= masked.shiftAt(node.start);
    node.end -= masked.shiftAt(node.end);
    forEachChild(node, visit);

    const syntax = isClass && byEnd.get(node.end);
    if (!syntax) return;
    syntax.node = node;
    node.body.body.forEach((member, index) => {
      // A property with no semicolon of its own took the one that starts the next mask.
      const { start, end } = ranged(member);
      const next = syntax.members[partitionPoint(syntax.members, (head) => head.start <= start)];
      if (next && next.start < end && !("body" in member)) member.end = tokens.end(tokens.indexAt(next.start) - 1);

      const receive = receivers![index];
      if (receive) receive(ranged(member));
      else syntax.ordinaryMembers.push(ranged(member));
    });
  };

  const takeReceiver = (member: t.Node): Receiver | undefined => {
    const offset = keyOffset(member as OrdinaryMember, masked.text);
    const receiver = waiting.get(offset)?.receive;
    waiting.delete(offset);
    return receiver;
  };

  visit(ranged(program));
  const stray = [...waiting.values()][0]?.origin ?? classes.find((syntax) => !syntax.node)?.keyword;
  if (stray) reporter.giveUp(stray, errors.parserError("This cannot stand here. Check the brackets before it."));
}

function keyOffset(member: OrdinaryMember, text: string): number {
  if (!("key" in member)) return -1;
  const { start } = ranged(member.key);
  return "computed" in member && member.computed ? text.lastIndexOf("[", start - 1) : start;
}
