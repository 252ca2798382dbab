import { parameterDecorators } from "../parse/decorators.ts";
import type { ClassModel } from "./model.ts";

/** Whether the class has a decorator, or a parameter of its constructor does. `tsc` takes both for the class's. */
export function isDecorated({ syntax, call, ownConstructor }: ClassModel): boolean {
  const parameters = call.kind === "body" ? call.syntax.parameters : (ownConstructor?.params ?? []);
  const inList = syntax.classParameters?.items.some(({ decorators }) => decorators.length > 0);
  return !!syntax.node.decorators?.length || !!inList || parameterDecorators(parameters).length > 0;
}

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
