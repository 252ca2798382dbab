// Under `experimentalDecorators`, TypeScript refuses a decorated class with a static private member (TS18036), because
// the class's name may come to mean a replacement that lacks it. Ours are reached through an alias, and are safe.
import { ranged } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { NEWLINE, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";

/** For code that is kept. */
export function excuseByComment(owner: ClassContext): void {
  beforeDecorators(owner, [`// @${"ts-ignore"} TS18036: ${owner.self} reaches the static private members.`, NEWLINE]);
}

/** For the checker. The error falls on the first decorator, and a comment would hide the user's errors there too. */
export function excuseByDecorator(owner: ClassContext): void {
  beforeDecorators(owner, unchecked("@Object "));
}

function beforeDecorators({ file, model, plan }: ClassContext, code: Code): void {
  const [first] = model.syntax.node.decorators ?? [];
  const hasOwn = model.syntax.ordinaryMembers.some(
    (member) => "key" in member && member.key.type === "PrivateName" && "static" in member && member.static,
  );
  if (first && plan.mayHavePrivateStatics && !hasOwn) file.edits.wrap(ranged(first), code, "");
}
