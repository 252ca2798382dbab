import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { callOf, parentArgumentsOf } from "./call.ts";
import type { ArgumentHooks } from "./call.ts";
import type { ClassModel } from "./model.ts";

/** Sorts `ADJUST`, `DESTRUCT` and the forms of `NEWARGS` and `SUPERARGS` into the model, which has its fields. */
export function analyzeHooks(model: ClassModel, reporter: Reporter): void {
  const hooks: ArgumentHooks = { overloads: [] };
  for (const member of model.syntax.members) {
    if (member.kind === "overload") hooks.overloads.push(member);
    else if (member.kind === "hook" && member.name.text === "ADJUST") model.adjusts.push(member);
    else if (member.kind === "hook" && member.name.text === "DESTRUCT") model.destructs.push(member);
    else if (member.kind === "hook" || member.kind === "positions" || member.kind === "forwarding") {
      const { name } = member;
      const first = name.text === "NEWARGS" ? hooks.newArgs : hooks.superArgs;
      if (model.syntax.isRole) reporter.report(name, errors.notInRole(name.text));
      if (first) reporter.report(name, errors.givenTwice(name.text, reporter.lineOf(first)));
      else if (member.kind === "positions") hooks.newArgs = member;
      else if (member.kind === "forwarding") hooks.superArgs = member;
      else hooks[name.text === "NEWARGS" ? "newArgs" : "superArgs"] = member;
    }
  }
  if (hooks.superArgs && !model.syntax.node.superClass) {
    reporter.report(hooks.superArgs.name, errors.superArgsWithoutParent());
  }
  model.call = callOf(model, hooks);
  model.parentArguments = parentArgumentsOf(model, hooks);
  checkVisibility(model, reporter);
}

function checkVisibility({ call }: ClassModel, reporter: Reporter): void {
  if (call.kind !== "body") return;
  for (const overload of call.overloads) {
    const isSame = (overload.visibility?.text ?? "public") === (call.syntax.visibility?.text ?? "public");
    if (!isSame)
      reporter.report(overload.visibility ?? overload.name, errors.mixedVisibility(reporter.lineOf(call.syntax)));
  }
}
