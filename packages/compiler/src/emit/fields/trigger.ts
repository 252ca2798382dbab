import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, satisfying } from "../type-only.ts";
import { staticPrefix } from "./storage.ts";

/** The statement that calls a field's trigger. */
export function fireTrigger(owner: ClassContext, field: Field, holder: Code, value: Code, old: Code): Code {
  return js`${call(js`${holder}.${owner.planOf(field).trigger}`, value, old)};`;
}

export function triggerMethod(owner: ClassContext, field: Field, name: string): Code {
  const trigger = field.trigger!;
  const locals = owner.locals();
  const [value, old] = [locals.fresh("value"), locals.fresh("old")];
  const any = annotation(owner, "any");
  const callee = satisfying(owner, trigger, (types) => js`${types.ofField(field).trigger()} as Function`);
  const fire = js`(${callee}).call(this, ${value}, ${old});`;
  return at(trigger, js`${staticPrefix(field.isCommon)}${name}(${value}${any}, ${old}${any}) ${block([fire])}`);
}
