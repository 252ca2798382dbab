// Plans a hierarchy from the top down. A parent's ADJUST waits for the fields of Corinna subclasses, so what becomes
// of each class limits those below it.
import type { Class } from "../project/classes.ts";
import { textOf } from "../syntax/file.ts";
import { planGenerated, planKept } from "./class.ts";
import { ANYTHING, commute } from "./effects.ts";
import { checkClass } from "./obstacles.ts";
import { privateKeysOf } from "./order.ts";
import type { Waiting } from "./order.ts";
import { Refusal } from "./plan.ts";
import type { Context, Plan } from "./plan.ts";
import { seenFromOutside, stepsOfOrdinary } from "./steps.ts";

/** By class, why the compiler refused what was made of it: first with a generated constructor, then with its own. */
export type Setbacks = Map<Class, Refusal[]>;

const UNKNOWN_PARENT: Waiting = {
  effects: [ANYTHING],
  name: "its parent",
  objection: "its parent is not among the files, and may have an ADJUST that would wait for this class",
};

/** The plans for a class with no parent in sight, and for all below it. */
export function planHierarchy(context: Context, setbacks: Setbacks): Plan[] {
  return planDown(context, context.owner.base.kind === "unknown" ? UNKNOWN_PARENT : undefined, setbacks);
}

export function isChosen({ owner, options }: Context): boolean {
  return !options.classes || options.classes.includes(owner.name);
}

function planDown(context: Context, waiting: Waiting | undefined, setbacks: Setbacks): Plan[] {
  const { owner } = context;
  const withChildren = (plan: Plan): Plan[] => {
    if (owner.children.length === 0) return [plan];
    const below = waitingBelow(context, plan, waiting);
    return [plan, ...owner.children.flatMap((child) => planDown({ ...context, owner: child }, below, setbacks))];
  };
  const plan = planClass(context, waiting, setbacks.get(owner) ?? []);
  const plans = withChildren(plan);
  const [step] = plan.construction?.rest ?? [];
  const refused = plans.filter((each) => each.owner.ownConstructor && !each.construction);
  if (!step || refused.length < 2) return plans;

  // One constructor that is kept here may save several further down.
  const others = withChildren(
    fallBack(context, new Refusal(step.node, "as ADJUST, this would wait for its subclasses' fields")),
  );
  const count = (list: Plan[]): number => list.filter(({ construction }) => construction).length;
  return count(others) > count(plans) ? others : plans;
}

function planClass(context: Context, waiting: Waiting | undefined, [first, second]: Refusal[]): Plan {
  const { owner } = context;
  if (owner.corinna || !isChosen(context)) return { owner, slots: [], reasons: [] };
  if (!owner.ownConstructor) {
    // Public properties alone gain nothing by being fields.
    const { slots, reasons } = planKept(context);
    if (!slots.some(({ name }) => name)) return { owner, slots: [], reasons };
  }
  const refusal = second ?? catchRefusal(() => checkClass(owner));
  if (refusal) return leave(owner, refusal);
  const plan = first ?? catchRefusal(() => planGenerated(context, waiting));
  return plan instanceof Refusal ? fallBack(context, plan) : plan;
}

function catchRefusal<T>(run: () => T): T | Refusal {
  try {
    return run();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function fallBack(context: Context, refusal: Refusal): Plan {
  const { owner } = context;
  if (!owner.ownConstructor) return leave(owner, refusal);
  const plan = planKept(context);
  plan.reasons.unshift({ node: refusal.node, message: `${owner.name} keeps its constructor: ${refusal.message}.` });
  return plan;
}

function leave(owner: Class, { node, message }: Refusal): Plan {
  return { owner, slots: [], reasons: [{ node, message: `${owner.name} is left alone: ${message}.` }] };
}

function waitingBelow(
  context: Context,
  { construction, slots }: Plan,
  waiting: Waiting | undefined,
): Waiting | undefined {
  const { corinna, ownConstructor, file, node, name } = context.owner;
  if (waiting?.objection) return waiting;
  if (construction || (corinna && !ownConstructor)) {
    const unread = /\bADJUST\b|:does|:trigger/.test(textOf(file, node)) ? [ANYTHING] : [];
    const own = construction?.rest.map((step) => seenFromOutside(step, privateKeysOf(slots))) ?? unread;
    return own.length > 0 ? { name, effects: [...(waiting?.effects ?? []), ...own] } : waiting;
  }
  if (!waiting) return undefined;
  const isHarmless = stepsOfOrdinary(context).every((step) =>
    waiting.effects.every((each) => commute(each, step.effects)),
  );
  return isHarmless
    ? waiting
    : { ...waiting, objection: `${name} would be set up before the ADJUST of ${waiting.name}` };
}
