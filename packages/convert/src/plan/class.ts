// Finds the shortest form of a class that compiles to the code that it has.
import * as t from "@babel/types";
import { compare } from "../compare/compare.ts";
import { compile } from "../compare/compile.ts";
import type { Difference } from "../compare/construction.ts";
import { printAlone } from "../print/class.ts";
import { countTokens } from "../syntax/file.ts";
import { usesOf } from "../syntax/scope.ts";
import { holds, isAccess, keyOf, nodesIn } from "../syntax/tree.ts";
import { findAccessors } from "./accessors.ts";
import { limitToNamed, namedArguments, takeParams } from "./named.ts";
import { checkClass } from "./obstacles.ts";
import { fallBack, isField, isMadePrivate, isMoved, Refusal } from "./plan.ts";
import type { Context, Plan, Slot } from "./plan.ts";
import { looksPrivate, makePrivate } from "./privacy.ts";
import { chooseForms, findSlots } from "./slots.ts";

const NO_GAIN = "it would be no shorter";

export function planClass(context: Context): Plan | Refusal {
  const { owner, options } = context;
  const named = options.strict ? orRefusal(() => planNamed(context)) : undefined;
  if (named && !(named instanceof Refusal)) return named;
  const outcome = orRefusal(() => planParameters(context));
  if (named) {
    outcome.remarks.push({
      node: named.node,
      message: `${owner.name} still ignores unknown options: ${named.message}.`,
    });
  }
  if (outcome instanceof Refusal && options.private && findSlots(owner).some(looksPrivate)) {
    const fallback = { node: outcome.node, message: `${owner.name}'s properties stay public: ${outcome.message}.` };
    const remarks = makePrivate(context, findSlots(owner));
    outcome.remarks.push(...(remarks.length > 0 ? remarks : [fallback]));
  }
  return outcome;
}

function planParameters(context: Context): Plan {
  checkClass(context.owner);
  // A public property that the constructor does not set may be shorter as a field, or may have to become one to keep
  // its turn among the keys. Otherwise it stays as it is.
  const modest = newPlan(context);
  const optional = modest.slots.filter((slot) => !slot.isPrivate && slot.forms[0] === "declaration");
  optional.forEach(fallBack);
  const plans = optional.length > 0 ? [modest, newPlan(context)] : [modest];
  const tried = plans.map((plan) => orRefusal(() => settle(context, plan)));
  const [best] = tried
    .flatMap((plan) => (plan instanceof Refusal ? [] : { plan, gain: gainOf(plan) }))
    .sort((a, b) => b.gain - a.gain);
  if (!best) throw tried.at(-1);
  if (best.gain <= 0 && !best.plan.slots.some(isMadePrivate)) throw new Refusal(context.owner.node, NO_GAIN);
  return best.plan;
}

function orRefusal<T>(run: () => T): T | Refusal {
  try {
    return run();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function newPlan(context: Context): Plan {
  const { owner, options } = context;
  const slots = findSlots(owner);
  const remarks = options.private ? makePrivate(context, slots) : [];
  chooseForms(owner, slots);
  const stuck = slots.find(({ forms }) => forms.length === 0);
  if (stuck) throw new Refusal(stuck.declaration ?? owner.node, "a parameter property cannot be a field", stuck.key);
  findAccessors(owner, slots);
  return { owner, slots, verbatim: new Set(), remarks };
}

function planNamed(context: Context): Plan | undefined {
  const named = namedArguments(context);
  if (!named) return undefined;
  checkClass(context.owner);
  const plan = newPlan(context);
  // Named arguments keep the order of class parameters, so the plan is proved in that form.
  limitToNamed(context, plan, named);
  settle(context, plan);
  takeParams(context, plan, named);
  const [complaint] = compile(context.owner.file, printAlone(plan).after).complaints;
  if (complaint) throw new Refusal(context.owner.node, "the compiler would object", complaint.message);
  return plan;
}

function gainOf(plan: Plan): number {
  const { before, after } = printAlone(plan);
  return countTokens(plan.owner.file, before) - countTokens(plan.owner.file, after);
}

/** Compiles the plan, and takes back whatever comes out differently, until nothing does. */
function settle(context: Context, plan: Plan): Plan {
  const { owner } = context;
  // What made a property stay ordinary says more than the change of order that follows from it.
  let cause: Difference | undefined;
  for (;;) {
    if (!owner.ownConstructor && !plan.slots.some(isField)) throw new Refusal(owner.node, NO_GAIN);
    const { after } = printAlone(plan);
    const { code, complaints } = compile(owner.file, after);
    const [complaint] = complaints;
    if (complaint) {
      // Most errors point at a field, or at a use of one.
      const [name] = /[\p{ID_Continue}$]+$/u.exec(after.slice(complaint.start, complaint.end)) ?? [];
      const slot = plan.slots.find(
        (each) => each.name === name && each.forms.length > 1 && !t.isTSParameterProperty(each.declaration),
      );
      if (!slot) throw new Refusal(owner.node, "the compiler would object", complaint.message);
      fallBack(slot);
      continue;
    }
    const differences = compare(context, plan, code!);
    if (differences.length === 0) return plan;
    const remedies = new Set(differences.flatMap((each) => remedyFor(plan, each) ?? []));
    const { node, reason } = (differences[0]!.overtaker && cause) || differences[0]!;
    if (remedies.size === 0) throw new Refusal(node, reason);
    cause ??= differences.find(({ overtaker, isRewritten }) => !overtaker && !isRewritten);
    for (const remedy of remedies) {
      if ("forms" in remedy) fallBack(remedy);
      else plan.verbatim.add(remedy);
    }
  }
}

/** The slot that should fall back, or the member or statement that should stay as it is written. */
function remedyFor(
  { owner, slots, verbatim }: Plan,
  { node, overtaker, isRewritten }: Difference,
): Slot | t.Node | undefined {
  const movable = slots.filter(({ forms }) => forms.length > 1);
  const declaring = (each: t.Node | undefined): Slot | undefined =>
    movable.find(({ declaration }) => declaration && declaration === each);
  const storing = (each: t.Node | undefined): Slot | undefined =>
    movable.find((slot) => isMoved(slot) && slot.store && slot.store.statement === each);
  const own = storing(node) ?? declaring(node);
  if (overtaker) {
    const other = storing(overtaker) ?? declaring(overtaker);
    if (other?.forms[0] === "item" && own && isMoved(own)) return other;
    return declaring(node) ?? other ?? own;
  }
  if (!isRewritten) return own;

  // After the list, an item's name means the field. Common data is always read from its own class.
  const keys = nodesIn(node).filter(isAccess).map(keyOf);
  const cause = movable.find(({ forms, name, key, isStatic }) =>
    isStatic ? keys.includes(key) : forms[0] === "item" && usesOf(name, owner.ownConstructor!, node).length > 0,
  );
  if (cause) return cause;
  const hasUses = !verbatim.has(node) && slots.some((slot) => isField(slot) && keys.includes(slot.key));
  return own ?? (hasUses && holds(owner.node.body, node) ? node : undefined);
}
