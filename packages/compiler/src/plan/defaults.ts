// The copy of the arguments that a class with `default` hands to its parent.
import { hasNewArgs } from "../analyze/call.ts";
import type { ClassModel } from "../analyze/model.ts";
import { isEnforced } from "../analyze/model.ts";
import { claimedNames, claimsOf, hasAlternatives, isOnEveryObject } from "./claims.ts";
import type { Planning } from "./context.ts";
import type { CopiedArgument } from "./plan.ts";

/**
 * An object literal is several times faster than a copy by name, but takes all the names of the hierarchy. Undefined
 * unless the file shows them, and the class's own defaults are all that the copy needs.
 */
export function planCopyWithDefaults({ model, names }: Planning): CopiedArgument[] | undefined {
  const line = model.defaults.length > 0 && classesSharingArguments(model);
  if (!line) return undefined;
  const isSimple = line.every(
    (each) => each.roles.length === 0 && !hasNewArgs(each) && (each === model || each.defaults.length === 0),
  );
  const claims = line.flatMap(claimsOf);
  const all = [...new Set(claimedNames(claims))];
  if (!isSimple || hasAlternatives(claims) || all.some(isOnEveryObject)) return undefined;

  const required = line.flatMap((owner) =>
    claimsOf(owner).flatMap(({ field, signature }) =>
      field
        ? field.paramNames.filter(() => isEnforced(owner, field))
        : signature.entries.filter((entry) => isEnforced(owner, entry)).map(({ name }) => name),
    ),
  );
  const locals = names.locals();
  return all.map((name) => {
    const fallback = model.defaults.find(({ syntax }) => syntax.name.text === name);
    const isRequired = !fallback && required.some(({ text }) => text === name);
    return { name, variable: locals.variable(name), isRequired, fallback };
  });
}

/** From the top down. Undefined if the file does not show them all. */
function classesSharingArguments(model: ClassModel): ClassModel[] | undefined {
  const { parentArguments, knownParent, syntax, call } = model;
  if (!["named", "relay", "positions", "body"].includes(call.kind)) return undefined;
  if (!syntax.node.superClass || parentArguments.kind === "list") return [model];
  const above = knownParent && classesSharingArguments(knownParent);
  return above && [...above, model];
}
