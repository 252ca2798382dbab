import { contextUsesIn, isModifier } from "../analyze/model.ts";
import type { Method } from "../analyze/model.ts";
import { parameterDecorators } from "../parse/decorators.ts";
import { boundIdentifiers, someNode } from "../parse/tree.ts";
import type { Planning } from "./context.ts";
import { isEntityName } from "../analyze/expressions.ts";
import { alwaysReturnsThis } from "../analyze/results.ts";
import type { Body, MethodPlan, NamedParameters } from "./plan.ts";

export function planMethods(planning: Planning): Map<Method, MethodPlan> {
  return new Map(planning.model.methods.map((method) => [method, planMethod(planning, method)]));
}

function planMethod(planning: Planning, method: Method): MethodPlan {
  const { names } = planning;
  const { key, form, syntax, when, variants } = method;
  const title = key.kind === "computed" ? "member" : key.text;
  const plan: MethodPlan = { named: syntax.signature && syntax.body && planNamed(planning, method, title) };
  const isDecorated = syntax.decorators.length > 0 || parameterDecorators(syntax.node.params).length > 0;
  const bodyFor = (...words: string[]): Body =>
    isDecorated ? names.decorated(syntax.isCommon, ...words) : names.unbranded(syntax.isCommon, ...words);
  if (isModifier(method)) plan.body = bodyFor(form, title);
  if (form === "variant") {
    plan.body = bodyFor(title, "variant");
    plan.test = when && names.unbranded(syntax.isCommon, title, "when");
    plan.testFillsArguments = !!when && (!!syntax.signature || needsFilling(planning, method));
    plan.returnsThis = !syntax.node.async && !syntax.node.generator && alwaysReturnsThis(syntax.body!);
  }
  const isKeyReused = form === "variant" ? variants![0] === method : form === "plain" && method.overrides;
  if (isKeyReused && key.kind === "computed" && !isEntityName(syntax.node.key)) {
    plan.keyVariable = names.outerVariable("key");
  }
  return plan;
}

/** A pattern runs getters and iterators, but a body that reads `arguments` would notice their stand-ins. */
function needsFilling({ model }: Planning, { syntax }: Method): boolean {
  const { params } = syntax.node;
  const has = (type: RegExp): boolean =>
    params.some((parameter) => someNode(parameter, (node) => type.test(node.type)));
  return has(/^AssignmentPattern/) || (has(/Pattern$/) && contextUsesIn(model, syntax, "arguments").length === 0);
}

function planNamed({ names, file }: Planning, method: Method, title: string): NamedParameters {
  const { form, syntax } = method;
  const isEarly = syntax.node.generator || redeclaresNames(method);
  return {
    checker: names.private(title, "signature"),
    args: names.locals((name) => file.boundNames.has(name)).fresh("args"),
    place: form === "variant" ? "dispatcher" : isEarly ? "parameters" : "body",
  };
}

/** Whether the body may declare a name that the entries have or use. */
function redeclaresNames({ syntax: { signature, body } }: Method): boolean {
  const mentioned = new Set<string>();
  for (const parameter of signature!.parameters) {
    someNode(parameter, (node) => node.type === "Identifier" && !mentioned.add(node.name));
  }
  return someNode(body!, (node) => {
    const declared = "id" in node && node.id ? boundIdentifiers(node.id) : [];
    return declared.some(({ name }) => mentioned.has(name));
  });
}
