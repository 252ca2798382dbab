// The constructor of a class with parameters: the one that a person would write, with no step that admits a call.
import { nameOfItem, partsOf } from "../../analyze/class-parameters.ts";
import { isInert, isPrimitiveLiteral } from "../../analyze/expressions.ts";
import type { Call, Field } from "../../analyze/model.ts";
import { finalValueOf } from "../../analyze/results.ts";
import type { Block, ClassParameter, ClassParameters } from "../../parse/syntax.ts";
import { boundIdentifiers, someNode } from "../../parse/tree.ts";
import type { Planning } from "../context.ts";
import type { Names } from "../names.ts";
import type { FieldPlan } from "../plan.ts";
import { ConstructorNames, disposesAtEnd, planBlock } from "./blocks.ts";
import type { Construction, Step, StepOf } from "./plan.ts";

export function planListConstruction(
  planning: Planning,
  { list, adjusts }: Call & { kind: "parameters" },
  plans: Map<Field, FieldPlan>,
): Construction {
  const { model, file } = planning;
  const { parentArguments, roles } = model;
  const attribute = parentArguments.kind === "super" ? parentArguments.attribute : undefined;
  const fields = model.fields.filter((field) => plans.get(field)!.start === "constructor");
  const values = new Set(fields.flatMap(({ syntax }) => syntax.initializer?.value ?? []));
  const names = new ConstructorNames(
    [
      [...list.items.map(({ node }) => node), ...(attribute?.expressions ?? [])],
      ...[...values, ...adjusts.map(({ body }) => body)].map((node) => [node]),
    ],
    planning.names.reserved,
  );
  const locals = planning.names.locals((name) => names.has(name));
  const defaults = defaultSteps(list, file.boundNames, locals);

  const setField = (field: Field): Step => {
    const value = field.syntax.initializer?.value;
    const isInlined = value?.type === "BlockStatement" && !plans.get(field)!.initializer;
    return isInlined ? initializerStep(planning, field, value, names, locals) : { kind: "setField", field };
  };
  const steps: (Step | false)[] = [
    model.isAbstract && { kind: "refuseAbstract" },
    ...defaults,
    (parentArguments.kind === "super" || roles.length > 0) && { kind: "callSuper", attribute },
    ...fields.map(setField),
    roles.length > 0 && { kind: "adjustRoles" },
    ...adjusts.map((hook): Step => {
      const block = planBlock(planning, hook.body, names);
      // In the last block, `return` can stay what it is.
      const label = block.returns.length > 0 && hook !== adjusts.at(-1) ? locals.fresh("adjust") : undefined;
      return { kind: "runAdjust", hook, block: { ...block, label } };
    }),
  ];
  return {
    parameters: { kind: "list", list, movedDefaults: new Map(defaults.map((step) => [step.item, step])) },
    steps: steps.filter((step) => !!step),
    args: "",
    variables: new Map(),
    defaultedInPattern: new Set(),
    inheritsMetadata: false,
  };
}

/**
 * A parameter's default replaces only `undefined`, so `??=` and `||=` are statements. The defaults and patterns after
 * the first such item follow it into the body, so that they run in order and see its value.
 */
function defaultSteps({ items }: ClassParameters, boundNames: Set<string>, locals: Names): StepOf<"applyDefault">[] {
  const hasOperator = (item: ClassParameter): boolean => !!item.default && item.default.operator !== "=";
  const first = items.findIndex(hasOperator);
  const steps: StepOf<"applyDefault">[] = [];
  const changed = new Set<string>();
  for (const item of first < 0 ? [] : items.slice(first)) {
    const { value } = partsOf(item);
    const name = nameOfItem(item);
    if (name && !hasOperator(item) && (!value || isInert(value, boundNames))) continue;
    // A minifier would drop `= undefined`, which only matters for the first default.
    const empty = hasOperator(item) ? "null" : boundNames.has("undefined") ? "void 0" : "undefined";
    const standIn = !value || (name && isPrimitiveLiteral(value)) ? undefined : empty;
    const variable = name ?? locals.fresh("given");
    const seesEarlierSteps = !!value && someNode(value, (node) => node.type === "Identifier" && changed.has(node.name));
    steps.push({ kind: "applyDefault", item, variable, isPattern: !name, seesEarlierSteps, standIn });
    if (!name || hasOperator(item)) for (const each of boundIdentifiers(item.node)) changed.add(each.name);
  }
  return steps;
}

/** The last statement can store the value itself, unless the block has other ways out, or work to do after it. */
function initializerStep(planning: Planning, field: Field, body: Block, names: ConstructorNames, locals: Names): Step {
  const isRepeated = field.syntax.names.length > 1;
  const block = planBlock(planning, body, names, isRepeated);
  const final = finalValueOf(body);
  const hasOneExit = !!final && block.returns.every((statement) => statement === final.statement);
  if (block.form === "arrow" || (hasOneExit && !isRepeated && !disposesAtEnd(body))) {
    return { kind: "runInitializer", field, block };
  }
  // The copies of a repeated block are edited once, so they share their names, each in braces of its own.
  const result = (isRepeated ? planning.names.locals((name) => names.has(name)) : locals).variable(
    field.syntax.names[0]!.text,
    "value",
  );
  return { kind: "runInitializer", field, block: { ...block, form: "braces", label: result }, result };
}
