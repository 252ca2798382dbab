import { parameterDecorators } from "../parse/decorators.ts";
import type { ClassModel } from "./model.ts";

/** Whether a member has a decorator, or a parameter of one does. */
export function hasDecoratedMembers({ syntax }: ClassModel): boolean {
  const methods = syntax.members.flatMap((member) => (member.kind === "method" ? member.node : []));
  return (
    [...syntax.members, ...syntax.ordinaryMembers].some(
      (member) => "decorators" in member && member.decorators?.length,
    ) ||
    [...methods, ...syntax.ordinaryMembers].some((node) => "params" in node && parameterDecorators(node.params).length)
  );
}
