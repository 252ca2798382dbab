import type { ClassModel } from "../analyze/model.ts";
import { parameterDecorators } from "../parse/decorators.ts";

/** Whether the class has a decorator, or a parameter of its constructor does. `tsc` takes both for the class's. */
export function isDecorated({ syntax, call, ownConstructor }: ClassModel): boolean {
  const parameters = call.kind === "body" ? call.syntax.parameters : (ownConstructor?.params ?? []);
  const inList = syntax.classParameters?.items.some(({ decorators }) => decorators.length > 0);
  return !!syntax.node.decorators?.length || !!inList || parameterDecorators(parameters).length > 0;
}
