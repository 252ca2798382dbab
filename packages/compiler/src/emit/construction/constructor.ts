// Prints the planned constructor: its parameters, then each step.
import { ranged } from "../../parse/syntax.ts";
import type { Construction, Parameters, Step } from "../../plan/construction/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { directivesOfSuper, withCommentsOf, withFieldComments } from "../class/list-comments.ts";
import { at, block, call, js, lines, list, moved } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { prependStatement } from "../references/instance.ts";
import { annotation, typed } from "../type-only.ts";
import { keepForAdjust, requireCreate } from "./adjust.ts";
import { admit, admitPositions, checkArguments, handedTo, readArguments, readOwnArgument, take } from "./arguments.ts";
import { runAdjust, runInitializer } from "./blocks.ts";
import { applyDefault, callSuper, listConstructor } from "./class-parameters.ts";
import { setField, setIfPassed } from "./fields.ts";
import { mirroredParameters } from "./new-args.ts";
import { callParent } from "./parent.ts";
import { ConstructorScope } from "./scope.ts";

export function emitConstructor(owner: ClassContext, plan: Construction): Code {
  const { syntax } = owner.model;
  const body = block(printSteps(new ConstructorScope(owner, plan), plan.steps));
  if (plan.parameters.kind === "list") {
    const { items, visibility } = plan.parameters.list;
    // The constructor that every class has anyway.
    const isImplied = items.length + plan.steps.length === 0 && !visibility && !syntax.node.decorators?.length;
    return !isImplied && listConstructor(owner, plan.parameters, body);
  }
  const parameters = printParameters(owner, plan.parameters, plan.args);
  const keyword = typed(owner, ({ ofClass }) => ofClass.visibility());
  const head = call("constructor", ...parameters);
  const heads = [
    ...(owner.types?.ofClass.constructorHeads() ?? []),
    js`${owner.jsDoc?.constructorHead(head) ?? head} ${body}`,
  ];
  return at(
    syntax.name ?? syntax.keyword,
    lines([owner.types?.ofClass.constructorDocs(), ...heads.map((head) => [keyword, head])]),
  );
}

function printParameters(owner: ClassContext, parameters: Exclude<Parameters, { kind: "list" }>, args: string): Code[] {
  const [any, optional] = [annotation(owner, "any"), typed(owner, "?: any")];
  switch (parameters.kind) {
    case "named":
      return [js`${args}${any} = {}`, js`${parameters.handedTo}${optional}`, owner.types?.ofClass.extraParameters()];
    case "layer":
      return [js`${args}${any}`, js`${parameters.parentList}${optional}`];
    case "positions":
      return [
        ...[...parameters.variables.values()].map((variable) => js`${variable}${optional}`),
        parameters.takesNamed && js`${args}${any} = {}`,
        parameters.rest && js`...${parameters.rest}${any}`,
      ];
    case "mirrored":
      return mirroredParameters(owner, parameters.variables);
  }
}

function printSteps(scope: ConstructorScope, steps: Step[]): Code[] {
  return steps.flatMap((step) => printStep(scope, step));
}

function printStep(scope: ConstructorScope, step: Step): Code[] {
  const { owner } = scope;
  switch (step.kind) {
    case "refuseAbstract":
      return [refuseAbstract(owner)];
    case "requireCreate":
      return [requireCreate(scope)];
    case "take":
      return [take(scope, step)];
    case "admit":
      return admit(scope);
    case "admitPositions":
      return [admitPositions(scope, step, printSteps(scope, step.inside))];
    case "declare":
      return [js`let ${list(step.variables.map((variable) => js`${variable}${annotation(owner, "any")}`))};`];
    case "read":
      return [readArguments(scope, step)];
    case "readOwn":
      return [readOwnArgument(scope, step.name)];
    case "check":
      return [checkArguments(scope, step)];
    case "callParent":
      return [callParent(scope, step), ...(owner.types?.ofClass.beforeFields?.() ?? [])];
    case "setField":
      return [withFieldComments(owner, step.field, setField(scope, step.field))];
    case "setIfPassed":
      return [setIfPassed(scope, step.field)];
    case "yieldProperties":
      return [js`${call(owner.helper("yieldProperties"), owner.record, "new.target", "this")};`];
    case "keepForAdjust":
      return [keepForAdjust(scope, step.adjustment)];
    case "finish":
      return [js`${call(`${owner.record}.finishIfBuilder`, "this", "new.target", handedTo(scope))};`];
    case "applyDefault":
      return [applyDefault(owner, step)];
    case "callSuper":
      return [...directivesOfSuper(owner).map(moved), callSuper(owner, step)];
    case "runInitializer":
      return [withFieldComments(owner, step.field, runInitializer(owner, step))];
    case "adjustRoles":
      return [`${owner.record}.adjustRoles(this);`];
    case "runAdjust":
      return [withCommentsOf(owner.file, step.hook, runAdjust(owner, step))];
  }
}

/** An abstract class refuses `new` in a hand-written constructor too. */
export function guardOwnConstructor(owner: ClassContext): void {
  const { ownConstructor, isAbstract } = owner.model;
  if (ownConstructor && isAbstract) prependStatement(owner.file, ranged(ownConstructor.body), refuseAbstract(owner));
}

function refuseAbstract(owner: ClassContext): Code {
  return js`if (new.target === ${owner.self}) ${owner.helper("refuseAbstract")}(${owner.self});`;
}
