import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { BodilessHook, HookSyntax } from "../parse/syntax.ts";
import type { ClassModel } from "./model.ts";

type Hook = HookSyntax | BodilessHook;

/** Sorts `ADJUST`, `DESTRUCT` and the forms of `NEWARGS` and `SUPERARGS` into the model. */
export function analyzeHooks(model: ClassModel, reporter: Reporter): void {
  const seen = new Map<string, Hook>();
  for (const member of model.syntax.members) {
    if (member.kind === "overload") model.newArgsOverloads.push(member);
    else if (member.kind === "hook" && member.name.text === "ADJUST") model.adjusts.push(member);
    else if (member.kind === "hook" && member.name.text === "DESTRUCT") model.destructs.push(member);
    else if (member.kind === "hook" || member.kind === "positions" || member.kind === "forwarding") {
      const { name } = member;
      const first = seen.get(name.text);
      if (model.syntax.isRole) reporter.report(name, errors.notInRole(name.text));
      if (first) reporter.report(name, errors.givenTwice(name.text, reporter.lineOf(first)));
      else addArgumentsHook(model, member, reporter);
      seen.set(name.text, first ?? member);
    }
  }
  checkVisibility(model, reporter);
}

function addArgumentsHook(model: ClassModel, hook: Hook, reporter: Reporter): void {
  if (hook.kind === "positions") model.positions = hook;
  else if (hook.kind === "forwarding") model.forwarding = hook;
  else if (hook.kind === "hook") model[hook.name.text === "NEWARGS" ? "newArgs" : "superArgs"] = hook;
  if (hook.name.text === "SUPERARGS" && !model.syntax.node.superClass) {
    reporter.report(hook.name, errors.superArgsWithoutParent());
  }
}

function checkVisibility({ newArgs, newArgsOverloads }: ClassModel, reporter: Reporter): void {
  if (!newArgs) return;
  for (const overload of newArgsOverloads) {
    const isSame = (overload.visibility?.text ?? "public") === (newArgs.visibility?.text ?? "public");
    if (!isSame)
      reporter.report(overload.visibility ?? overload.name, errors.mixedVisibility(reporter.lineOf(newArgs)));
  }
}
