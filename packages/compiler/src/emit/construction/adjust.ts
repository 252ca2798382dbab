// Triggers and ADJUST blocks. They run once the whole hierarchy has its fields, so a constructor leaves the values that
// they take in a private field, and the class's `adjust` function takes them out again.
import type { Field } from "../../analyze/model.ts";
import type { Adjustment, Construction } from "../../plan/construction/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, js, object, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { peek } from "../fields/lazy.ts";
import { fireTrigger } from "../fields/trigger.ts";
import { annotation } from "../type-only.ts";
import { ConstructorScope } from "./scope.ts";

export function adjustmentFields(owner: ClassContext): Code[] {
  const { pending, created } = owner.plan.construction?.adjustment ?? {};
  return [
    created && js`${created} = ${call(owner.helper("requireCreate"), owner.record, "this.constructor")};`,
    pending && js`${owner.jsDoc?.beforeVariable("any")}${pending}${annotation(owner, "any")};`,
  ];
}

export function requireCreate({ owner, plan }: ConstructorScope): Code {
  const { created } = plan.adjustment!;
  // The field has made the test. Reading it keeps a minifier or `noUnusedLocals` from taking it for unused.
  return created ? js`void this.${created};` : js`${call(owner.helper("requireCreate"), owner.record, "new.target")};`;
}

/** Each variable that waits, with its value in the constructor if that is not the variable itself. */
function waitingValues(scope: ConstructorScope, adjustment: Adjustment): [string, (() => Code)?][] {
  return [
    ...adjustment.names.map((name): [string] => [scope.read(name)]),
    ...[...adjustment.triggers].map(([field, flag]): [string, () => Code] => [flag, () => wasPassed(scope, field)]),
    ...[...adjustment.rests.values()].map((rest): [string, () => Code] => [rest, () => scope.restValue()]),
    ...(adjustment.needsNewTarget ? [[scope.owner.plan.newTarget, () => "new.target"] as [string, () => Code]] : []),
  ];
}

/** `this.#pending = { urgent, rest: ... };`, or for a single argument, `this.#pending = urgent;` */
export function keepForAdjust(scope: ConstructorScope, adjustment: Adjustment): Code {
  const values = waitingValues(scope, adjustment).map(([name, value]) => (value ? js`${name}: ${value()}` : name));
  return js`this.${adjustment.pending} = ${adjustment.holdsOneArgument ? values[0] : object(values)};`;
}

function wasPassed(scope: ConstructorScope, field: Field): Code {
  const isDefault = call(scope.owner.helper("isDefaulted"), scope.plan.args, quote(field.paramNames[0]!.text));
  return js`${scope.isStored(field)} && !${isDefault}`;
}

export function adjustFunction(owner: ClassContext, construction: Construction, adjustment: Adjustment): Code {
  const { instance, triggers, rests, names, holdsOneArgument, isAsync } = adjustment;
  const pending = adjustment.pending && `${instance}.${adjustment.pending}`;
  const variables = holdsOneArgument ? new Map([[names[0]!, pending!]]) : construction.variables;
  const scope = new ConstructorScope(owner, { ...construction, variables });
  const empty = pending && js`${pending} = ${owner.file.undefined};`;
  const takeOut = pending && js`const ${object(waitingValues(scope, adjustment).map(([name]) => name))} = ${pending};`;

  const runs = [
    ...[...triggers].map(([field, flag]) => {
      return js`if (${flag}) ${fireTrigger(owner, field, instance, peek(owner, field, instance), owner.file.undefined)}`;
    }),
    ...owner.model.adjusts.map((hook) => {
      const { name, takesNewTarget } = owner.plan.hooks.get(hook)!;
      const values = [takesNewTarget && owner.plan.newTarget, ...scope.entryValues(hook.signature), rests.get(hook)];
      return at(hook.name, js`${hook.isAsync && "await "}${call(`${instance}.${name}`, ...values)};`);
    }),
  ];
  const parameter = js`${owner.jsDoc?.beforeVariable(`typeof ${owner.self}.prototype`)}${instance}${annotation(owner, ({ ofClass }) => ofClass.anySelf())}`;
  return js`${isAsync && "async "}(${parameter}) => ${block(holdsOneArgument ? [...runs, empty] : [takeOut, empty, ...runs])}`;
}
