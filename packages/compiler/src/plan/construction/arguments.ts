// What a generated constructor does with its arguments before it calls its parent. Each class checks its own there, so
// all have done so before any initializer runs.
import { positionNames } from "../../analyze/call.ts";
import { isInert } from "../../analyze/expressions.ts";
import type { ClassModel, Field } from "../../analyze/model.ts";
import { isEnforced } from "../../analyze/model.ts";
import { claimedNames, hasAlternatives, isOnEveryObject, takesRest } from "../claims.ts";
import { isDerived } from "../context.ts";
import type { Planning } from "../context.ts";
import type { Claim, ClassPlan } from "../plan.ts";
import type { ArgumentsObject, ArgumentTest, Construction, Step, StepOf } from "./plan.ts";

export function argumentSteps(
  planning: Planning,
  claims: Claim[],
  { parameters, args, variables }: Pick<Construction, "parameters" | "args" | "variables">,
): Step[] {
  const { model } = planning;
  const names = [...variables.keys()];
  const check = (some: string[], object: ArgumentsObject = "args"): Step[] => {
    // The roles' own tests would come after SUPERARGS has run.
    if (model.parentArguments.kind === "list" && model.roles.length > 0) return [{ kind: "check", tests: [], object }];
    const tests = argumentTests(model, claims, new Set(some));
    return tests.length > 0 ? [{ kind: "check", tests, object }] : [];
  };
  if (parameters.kind === "layer") return [...read(names), ...check(names)];
  if (parameters.kind !== "positions") {
    // A parent, NEWARGS or an alias may make the runtime put another object in place of the caller's.
    const mayReplace = isDerived(model) || model.call.kind !== "named" || hasAlternatives(claims);
    const first: Step = mayReplace
      ? { kind: "admit" }
      : { kind: "take", unless: callWithNoChecks(planning, claims, variables) };
    return [first, ...read(names), ...check(names)];
  }

  const byPosition = new Set(positionNames(model).map(({ text }) => text));
  const positional = names.filter((name) => byPosition.has(name));
  const others = names.filter((name) => !byPosition.has(name));
  if (parameters.takesNamed) {
    return [
      { kind: "admitPositions", result: "assigned", inside: [...read(positional, true), ...check(positional)] },
      ...read(others),
      ...check(others, "args and positions"),
    ];
  }
  const isHandedUp = model.parentArguments.kind === "named";
  const declared = [...(isHandedUp ? [args] : []), ...others.map((name) => variables.get(name)!)];
  const inside = [...read(names, true), ...check(names)];
  const admit: Step = {
    kind: "admitPositions",
    result: isHandedUp ? "assigned" : inside.length > 0 ? "declared" : "unused",
    inside,
  };
  return declared.length > 0 ? [{ kind: "declare", variables: declared }, admit] : [admit];
}

/** The usual call of a class, if its constructor can tell at a glance that nothing is wrong with it. */
function callWithNoChecks(
  { model, file }: Planning,
  claims: Claim[],
  variables: Map<string, string>,
): StepOf<"take">["unless"] {
  if (variables.size === 0 && !takesRest(claims)) return "no arguments";
  const seesObject = !file.boundNames.has("Object") && ![...variables.values()].includes("Object");
  return model.ignoresUnknown && !model.isSchema && seesObject ? "one plain object" : undefined;
}

function read(names: string[], isAssignment = false): Step[] {
  const plain = names.filter((name) => !isOnEveryObject(name));
  const own = names.filter(isOnEveryObject).map((name): Step => ({ kind: "readOwn", name }));
  return plain.length > 0 ? [{ kind: "read", names: plain, isAssignment }, ...own] : own;
}

function argumentTests(model: ClassModel, claims: Claim[], names: Set<string>): ArgumentTest[] {
  return claims.flatMap(({ field, signature }) => {
    const entries = signature?.entries.filter(({ name }) => names.has(name.text)) ?? [];
    const required = entries.filter((entry) => isEnforced(model, entry)).map(({ name }) => name.text);
    if (!field) return required.map((name): ArgumentTest => ({ kind: "missingEntry", name }));

    const tests: ArgumentTest[] = [];
    if (field.paramNames.length > 1) tests.push({ kind: "twoAliases", field });
    if (isEnforced(model, field) && names.has(field.paramNames[0]!.text)) tests.push({ kind: "missingParam", field });
    if (entries.length > 0) {
      tests.push({ kind: "paramOrEntries", field, entries: entries.map(({ name }) => name.text), required });
    }
    return tests;
  });
}

/** An inert default can run early, as `{ size = 1 }`, if nothing else needs to know that the argument was left out. */
export function defaultsInPattern(
  { model, file }: Planning,
  { claims, fields }: Pick<ClassPlan, "claims" | "fields">,
  variables: Map<string, string>,
): Field[] {
  const counts = new Map<string, number>();
  for (const name of claimedNames(claims)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return model.fields.filter((field) => {
    const { start, initializer, functionName } = fields.get(field)!;
    const { operator, value } = field.syntax.initializer ?? {};
    const [name, alias] = field.paramNames.map(({ text }) => text);
    const isAlone = name !== undefined && alias === undefined && counts.get(name) === 1 && !isOnEveryObject(name);
    if (start !== "constructor" || !isAlone || operator !== "=" || initializer || field.trigger) return false;
    return isInert(value!, file.boundNames) && (functionName ?? variables.get(name)) === variables.get(name);
  });
}
