import type { StepOf } from "../../plan/construction/plan.ts";
import { at, call, js, list, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { asAny, typed } from "../type-only.ts";
import type { ConstructorScope } from "./scope.ts";

/**
 * Always one call of `super`, as a statement of the constructor itself: where tsc or Oxc moves fields into a
 * constructor, it puts them above a call that stands anywhere else. A role's layer takes the named arguments and,
 * beside them, the list for the real parent.
 */
export function callParent(scope: ConstructorScope, { call: parentCall, object }: StepOf<"callParent">): Code {
  const { owner } = scope;
  const args = scope.argumentsObject(object);
  const hasRoles = owner.model.roles.length > 0;
  const ask = (name: string, ...values: Code[]): Code =>
    call(
      [`${owner.record}.${name}`, !hasRoles && typed(owner, ({ ofClass }) => js`<${ofClass.parentArguments()}>`)],
      ...values,
    );
  const passing = (array: Code): Code =>
    hasRoles ? js`super(${args}, ${array});` : unchecked(js`${owner.jsDoc?.beforeSpreadCall()}super(...${array});`);

  switch (parentCall.kind) {
    case "none":
      return undefined;
    case "empty":
      return passing("[]");
    case "layer":
      return js`super(${args}, ${parentCall.parentList});`;
    case "handToParent":
      // To the type checker the parent has only its public signature, which `handUp` gives the same two values as.
      return owner.file.typing ? passing(ask("handUp", args)) : js`super(${args}, ${owner.record}.parent);`;
    case "handUp":
      return passing(ask("handUp", args, parentCall.mayRelay && "...arguments"));
    case "entries": {
      const { entries } = parentCall.signature;
      const values = list(
        scope.valuesFor(parentCall.signature).map((value, index) => {
          const entry = entries[index];
          return owner.types && entry?.type ? at(entry.name, js`${value} as ${owner.types.ofEntry(entry)}`) : value;
        }),
      );
      const check = hasRoles && typed(owner, ({ ofClass }) => js` satisfies ${ofClass.superArgsResult()}`);
      return hasRoles ? passing(js`[${values}]${check}`) : js`super(${values});`;
    }
    case "method": {
      const method = js`${asAny(owner, `${owner.self}.${parentCall.name}`)}.call`;
      return passing(
        ask("handList", "new.target", call(method, "new.target", ...scope.valuesFor(parentCall.signature))),
      );
    }
  }
}
