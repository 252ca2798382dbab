// Where each field's initializer runs.
import type * as t from "@babel/types";
import { isAssignedOnly, usesParameters } from "../analyze/class-parameters.ts";
import { contextUsesIn, hasChecks } from "../analyze/model.ts";
import type { Field } from "../analyze/model.ts";
import { unwrap } from "../analyze/scope/usage.ts";
import { ranged } from "../parse/syntax.ts";
import { partitionPoint } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import { isDerived } from "./context.ts";
import type { Planning } from "./context.ts";
import { isFunctionExpression, isInert } from "../analyze/expressions.ts";
import type { FieldPlan } from "./plan.ts";

/**
 * Beside a generated constructor, fields are set there in order, once the arguments are checked. One whose value is
 * inert keeps a native initializer if nothing before it could tell the difference: that reads as one would write it,
 * and lets the engine keep a number unboxed.
 */
export function startsOfFields(planning: Planning): Map<Field, FieldPlan["start"]> {
  const { model, file } = planning;
  const uses = planning.uses.toSorted((a, b) => a.node.start - b.node.start);
  const usesIn = ({ start, end }: Range): typeof uses =>
    uses.slice(...[start, end].map((offset) => partitionPoint(uses, ({ node }) => node.start < offset)));
  const mentions = (range: Range, ...kinds: ("this" | "super" | "eval" | "new.target")[]): boolean =>
    kinds.some((kind) => contextUsesIn(model, range, kind).length > 0);

  // A function may look at a field that is not set yet, but only once it is called.
  let hasFunctions = false;
  const observes = (node: t.Node): boolean => {
    if (isFunctionExpression(unwrap(node))) return !(hasFunctions = true);
    const reaches = ({ field }: (typeof uses)[number]): boolean =>
      hasFunctions || field.kind !== "field" || field.isLazy;
    return mentions(ranged(node), "this", "super", "eval") || usesIn(ranged(node)).some(reaches);
  };
  let isObserved = model.syntax.ordinaryMembers.some(
    (member) => "value" in member && !member.static && !!member.value && observes(member.value),
  );

  const needsConstructor = (field: Field): boolean => {
    const { item, signature, initializer } = field.syntax;
    const isPassed = field.paramNames.length > 0 || !!item || !!signature || usesParameters(field);
    return isPassed || isAssignedOnly(field) || (!!initializer && mentions(initializer.value, "new.target"));
  };
  // A decorator may replace the initial value, and sees only a native one. The fields above it must then be native too.
  const blocker = model.fields.findIndex(needsConstructor);
  const free = model.fields.some((field) => field.isLazy && needsConstructor(field))
    ? []
    : model.fields.slice(0, blocker < 0 ? undefined : blocker);
  const last = free.findLastIndex(
    ({ isCommon, syntax }) => !isCommon && syntax.initializer && syntax.decorators.length > 0,
  );
  const upToDecorated = new Set(free.slice(0, last + 1));

  const starts = new Map<Field, FieldPlan["start"]>();
  // Where TypeScript turns declarations into assignments, those alone give the order of the keys.
  let hasAssignedKey = false;
  for (const field of model.fields) {
    const { initializer, signature, decorators } = field.syntax;
    const value = initializer?.value;
    const isOwn = !!value && !needsConstructor(field);
    const isConstant =
      isOwn &&
      !isObserved &&
      !(field.isPublic && hasAssignedKey) &&
      !hasChecks(field) &&
      !field.isWeak &&
      isInert(value, file.boundNames);
    // Below a field that needs the constructor, only a value that cannot tell may start ahead of it.
    const isForDecorator =
      upToDecorated.has(field) ||
      (isOwn && decorators.length > 0 && usesIn(value).length === 0 && !mentions(value, "this", "super"));

    if (field.isLazy) starts.set(field, "first read");
    else if (field.syntax.item || (!value && isAssignedOnly(field) && !isSetByAdjust(planning, field)))
      starts.set(field, "constructor");
    else if (!value && field.paramNames.length === 0) starts.set(field, "nowhere");
    else if (field.isCommon || model.ownConstructor || isConstant || isForDecorator) starts.set(field, "declaration");
    else starts.set(field, "constructor");
    if (field.isCommon || field.isLazy) continue;
    hasAssignedKey ||= field.isPublic && starts.get(field) === "constructor";
    // An assignment may run a parent's setter, which may call any method.
    isObserved ||= isAssignedOnly(field) && isDerived(model);
    isObserved ||= [value, ...(signature?.parameters ?? [])].some((part) => part && observes(part));
  }
  return starts;
}

/** Whether a statement of its own at the top level of an `ADJUST` block assigns the field. */
function isSetByAdjust({ model: { call }, uses }: Planning, field: Field): boolean {
  const statements = call.kind === "parameters" ? call.adjusts.flatMap(({ body }) => body.body) : [];
  const assignments = new Set<t.Node>(
    statements.flatMap((each) => (each.type === "ExpressionStatement" ? each.expression : [])),
  );
  return uses.some(
    ({ field: used, usage }) =>
      used === field && usage.kind === "assign" && usage.operation.operator === "=" && assignments.has(usage.operation),
  );
}
