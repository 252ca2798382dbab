// A `field` statement inside a method: a private field for each name, and a flag for whether the statement has run.
import type { Planning } from "./context.ts";
import { pausesIn } from "../analyze/expressions.ts";
import type { ClassPlan } from "./plan.ts";

export function planLocalFields({ model, names }: Planning): Pick<ClassPlan, "localFields" | "localNames"> {
  const localFields: ClassPlan["localFields"] = new Map();
  const localNames: ClassPlan["localNames"] = new Map();
  for (const statement of model.localFields) {
    const { fields, value } = statement;
    for (const field of fields) localNames.set(field, names.private(field.name.text));
    const title = fields[0]!.name.text;
    const { awaits, yields } = pausesIn(value ? [value] : []);
    localFields.set(statement, {
      isSet: value && names.private(title, "isSet"),
      // A `yield` cannot move into another function.
      running: awaits && !yields ? names.private(title, "running") : undefined,
    });
  }
  return { localFields, localNames };
}
