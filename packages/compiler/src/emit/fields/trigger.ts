import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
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
  const fire = js`${operand(trigger)}.call(this, ${value}, ${old});`;
  return at(trigger, js`${staticPrefix(field.isCommon)}${name}(${value}, ${old}) ${block([fire])}`);
}
