// The last step of construction. A constructor leaves the values in a private field, and the builder has each class's
// `adjust` take them out again.
import type { Field } from "../../analyze/model.ts";
import type { Adjustment, Construction } from "../../plan/construction/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, js, object, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { peek } from "../fields/lazy.ts";
import { fireTrigger } from "../fields/trigger.ts";
import { annotation } from "../type-only.ts";
import { ConstructorScope } from "./scope.ts";

export function pendingField(owner: ClassContext): Code {
  const adjustment = owner.plan.construction?.adjustment;
  return adjustment && js`${owner.typeComment("any")}${adjustment.pending}${annotation(owner, "any")};`;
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

export function keepForAdjust(scope: ConstructorScope, adjustment: Adjustment): Code {
  const values = waitingValues(scope, adjustment).map(([name, value]) => (value ? js`${name}: ${value()}` : name));
  return js`this.${adjustment.pending} = ${values.length > 0 ? object(values) : "true"};`;
}

function wasPassed(scope: ConstructorScope, field: Field): Code {
  const isDefault = call(scope.owner.helper("isDefaulted"), scope.plan.args, quote(field.paramNames[0]!.text));
  return js`${scope.isStored(field)} && !${isDefault}`;
}

export function adjustFunction(owner: ClassContext, construction: Construction, adjustment: Adjustment): Code {
  const scope = new ConstructorScope(owner, construction);
  const { instance, triggers, rests } = adjustment;
  const pending = `${instance}.${adjustment.pending}`;
  const names = waitingValues(scope, adjustment).map(([name]) => name);
  return js`(${owner.typeComment(`typeof ${owner.self}.prototype`)}${instance}${annotation(owner, ({ ofClass }) => ofClass.anySelf())}) => ${block(
    [
      names.length > 0 ? js`const ${object(names)} = ${pending};` : js`if (!${pending}) return;`,
      js`${pending} = ${owner.file.undefined};`,
      ...[...triggers].map(([field, flag]) => {
        return js`if (${flag}) ${fireTrigger(owner, field, instance, peek(owner, field, instance), owner.file.undefined)}`;
      }),
      ...owner.model.adjusts.map((hook) => {
        const { name, takesNewTarget } = owner.plan.hooks.get(hook)!;
        const values = [takesNewTarget && owner.plan.newTarget, ...scope.entryValues(hook.signature), rests.get(hook)];
        return at(hook.name, js`${call(`${instance}.${name}`, ...values)};`);
      }),
    ],
  )}`;
}
