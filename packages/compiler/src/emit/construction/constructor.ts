// The generated constructor. `Protocol` in the runtime describes the steps that it calls.
import type { Field } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Construction } from "../../plan/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, js, lines } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { initialOperand, initialValue, prepared } from "../fields/initializer.ts";
import { writableSlot } from "../fields/storage.ts";
import { prependStatement } from "../references/instance.ts";
import { asserted, typed } from "../type-only.ts";
import { leavePending } from "./adjust.ts";
import { takeArguments } from "./arguments.ts";
import { callParent } from "./parent.ts";
import { ConstructorScope } from "./scope.ts";

export function emitConstructor(owner: ClassContext, plan: Construction): Code {
  const { syntax, isAbstract } = owner.model;
  const scope = new ConstructorScope(owner, plan);
  const { parameters, statements, args, handedTo } = takeArguments(scope);
  const body = block([
    isAbstract && refuseAbstract(owner),
    ...statements,
    callParent(scope, args),
    ...(owner.types?.ofClass.beforeFields?.() ?? []),
    ...plan.lazyArguments.map((field) => storeLazyArgument(scope, field)),
    ...plan.initialized.map((field) => store(owner, field, incomingValue(scope, field))),
    plan.yieldsProperties && js`${call(owner.helper("yieldProperties"), owner.record, "new.target", "this")};`,
    ...(plan.adjustment ? leavePending(scope, plan.adjustment) : []),
    plan.mayFinish && js`${call(`${owner.record}.finishIfBuilder`, "this", "new.target", handedTo)};`,
  ]);
  const keyword = typed(owner, ({ ofClass }) => ofClass.visibility());
  const heads = [...(owner.types?.ofClass.constructorHeads() ?? []), js`${owner.constructorHead(parameters)} ${body}`];
  return at(
    syntax.name ?? syntax.keyword,
    lines([owner.types?.ofClass.constructorDocs(), ...heads.map((head) => [keyword, head])]),
  );
}

/** An abstract class refuses `new` in a hand-written constructor too. */
export function guardOwnConstructor(owner: ClassContext): void {
  const { ownConstructor, isAbstract } = owner.model;
  if (ownConstructor && isAbstract) prependStatement(owner.file, ranged(ownConstructor.body), refuseAbstract(owner));
}

function refuseAbstract(owner: ClassContext): Code {
  return js`if (new.target === ${owner.self}) ${owner.helper("refuseAbstract")}(${owner.self});`;
}

function store(owner: ClassContext, field: Field, value: Code): Code {
  return at(field.name, js`${writableSlot(owner, field, "this", true)} = ${prepared(owner, field, value)};`);
}

function storeLazyArgument(scope: ConstructorScope, field: Field): Code {
  return at(field.name, js`if (${scope.isStored(field)}) ${store(scope.owner, field, scope.paramValue(field))}`);
}

function incomingValue(scope: ConstructorScope, field: Field): Code {
  const { owner, plan } = scope;
  const { initializer, signature } = field.syntax;
  const value = field.paramNames.length > 0 && owner.passedValue(field, scope.paramValue(field));
  if (!initializer || plan.defaultedInPattern.has(field)) return value;
  // As `any`, a position would hide the initializer's type.
  const passed = value && (plan.parameters.kind === "positions" ? asserted(owner, value, "never") : value);
  const values = scope.valuesFor(signature);
  if (!passed) return initialValue(owner, field, "new.target", values);
  if (initializer.operator === "=") {
    return js`${scope.isStored(field)} ? ${passed} : ${initialValue(owner, field, "new.target", values)}`;
  }
  return js`${passed} ${initializer.operator.slice(0, 2)} ${initialOperand(owner, field, values)}`;
}
