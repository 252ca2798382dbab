import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, js, moved } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
import { heldType, orUndefined } from "../types/fields.ts";
import { annotation, selfType, typed } from "../types/syntax.ts";
import { staticPrefix } from "./storage.ts";

/** The statement that calls a field's trigger. */
export function fireTrigger(owner: ClassContext, field: Field, holder: Code, value: Code, old: Code): Code {
  const method = owner.demand(field, "trigger", (name) => triggerMethod(owner, field, name));
  return js`${call(js`${holder}.${method}`, value, old)};`;
}

function triggerMethod(owner: ClassContext, field: Field, name: string): Code {
  const trigger = field.trigger!;
  const locals = owner.locals();
  const [value, old] = [locals.fresh("value"), locals.fresh("old")];
  const any = annotation(owner, "any");
  const type = typed(owner, () => js` satisfies ${triggerType(owner, field)} as Function`);
  const fire = js`(${type ? [operand(trigger), type] : moved(trigger)}).call(this, ${value}, ${old});`;
  return at(trigger, js`${staticPrefix(field.isCommon)}${name}(${value}${any}, ${old}${any}) ${block([fire])}`);
}

function triggerType(owner: ClassContext, field: Field): Code {
  const value = heldType(owner, field);
  const alwaysHadValue = field.syntax.initializer && field.paramNames.length === 0 && !field.isLazy && !field.isWeak;
  const old = orUndefined(value, !alwaysHadValue);
  return js`((this: ${selfType(owner, field.isCommon)}, value: ${value}, old: ${old}) => unknown)`;
}
