import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import { partitionPoint } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { MaskedText, Receiver } from "./mask.ts";
import { ranged } from "./syntax.ts";
import type { ClassSyntax, OrdinaryMember, Ranged } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";
import { forEachChild, someNode } from "./tree.ts";

/** Moves the tree back to the user's offsets, and confirms that each head was parsed as the member it seemed to be. */
export function unmask(
  program: t.Program,
  masked: MaskedText,
  classes: ClassSyntax[],
  { tokens, reporter }: Cursor,
): void {
  const byEnd = new Map(classes.map((syntax) => [syntax.body.end, syntax]));
  const waiting = new Map(masked.receivers);

  const bodies = classes.map(({ body }) => body.start).sort((a, b) => a - b);

  const visit = (node: Ranged): void => {
    // Most of a file lies between heads, where everything is off by the same amount, or by none.
    const shift = masked.shiftAt(node.start);
    if (shift === masked.shiftAt(node.end)) {
      const nextBody = bodies[partitionPoint(bodies, (start) => start < node.start - shift)] ?? Infinity;
      if (nextBody >= node.end - shift) return shift > 0 ? moveBack(node, shift) : undefined;
    }
    const isClass = node.type === "ClassDeclaration" || node.type === "ClassExpression";
    const receivers = isClass ? node.body.body.map(takeReceiver) : undefined;
    node.start -= shift;
    node.end -= masked.shiftAt(node.end);
    forEachChild(node, visit);

    const syntax = isClass && byEnd.get(node.end);
    if (!syntax) return;
    syntax.node = node;
    node.body.body.forEach((member, index) => {
      // A property with no semicolon of its own took the one that starts the next mask.
      const { end } = ranged(member);
      // A member starts at its decorators, which stand before its own head.
      const { start } = ranged("key" in member ? member.key : member);
      const next = syntax.members[partitionPoint(syntax.members, (head) => head.start <= start)];
      if (next && next.start < end && !("body" in member)) member.end = tokens.end(tokens.indexAt(next.start) - 1);

      const receive = receivers![index];
      if (receive) receive(ranged(member));
      else syntax.ordinaryMembers.push(ranged(member));
    });
  };

  const takeReceiver = (member: t.Node): Receiver | undefined => {
    const offset = keyOffset(member as OrdinaryMember, masked, tokens);
    const receiver = waiting.get(offset)?.receive;
    waiting.delete(offset);
    return receiver;
  };

  visit(ranged(program));
  const stray = [...waiting.values()][0]?.origin ?? classes.find((syntax) => !syntax.node)?.keyword;
  if (stray) reporter.giveUp(stray, errors.cannotStandHere());
}

function moveBack(root: Ranged, shift: number): void {
  someNode(root, (node) => {
    ranged(node).start -= shift;
    ranged(node).end -= shift;
    return false;
  });
}

/** Where a member's key starts in the masked text, counting the bracket of a computed one. */
function keyOffset(member: OrdinaryMember, masked: MaskedText, tokens: Tokens): number {
  if (!("key" in member)) return -1;
  const { start } = ranged(member.key);
  if (!("computed" in member && member.computed)) return start;
  if (masked.text[start - 1] === "[") return start - 1;
  const shift = masked.shiftAt(start);
  return tokens.start(tokens.indexAt(start - shift) - 1) + shift;
}
