import { call, js, lines, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { Claim } from "./claims.ts";
import type { ConstructorScope } from "./constructor.ts";
import { hookName } from "./hooks.ts";
import { parentType } from "../types/heritage.ts";
import { asAny, generic } from "../types/syntax.ts";

/**
 * The call to `super`. A role takes the named arguments and, beside them, the list for the real parent, which the
 * topmost role spreads. In a role, `parentList` names that second parameter.
 */
export function callParent(scope: ConstructorScope, claims: Claim[], parentList: string | undefined): Code {
  const { owner, args, record } = scope;
  const { syntax, roles, superArgs, newArgs } = owner.model;
  // TypeScript wants one call, at the top level, and cannot know that the list fits.
  const spread = (list: Code): Code =>
    owner.file.typing && roles.length === 0 && !syntax.isRole
      ? unchecked(
          js`super(...(${list} as unknown as ${generic(owner.file.type("LastArguments"), parentType(owner))}));`,
        )
      : js`super(...${list});`;
  const either = (passing: Code, other: Code): Code =>
    owner.file.typing
      ? spread(js`(${record}.passesArgs ? [${passing}] : ${other || "[]"})`)
      : lines([js`if (${record}.passesArgs) super(${passing});`, js`else super(${other && js`...${other}`});`]);

  if (parentList) return either(`${args}, ${parentList}`, parentList);
  if (!syntax.node.superClass) return roles.length > 0 && `super(${args}, []);`;
  if (superArgs) {
    const returned = call(
      js`${asAny(owner, `${owner.self}.${hookName(owner, superArgs)}`)}.call`,
      "new.target",
      ...scope.valuesFor(superArgs.signature),
    );
    const list = call(owner.helper("superArguments"), "new.target", returned);
    return roles.length > 0 ? js`super(${args}, ${list});` : spread(list);
  }

  const mayForward =
    !newArgs && claims.every(({ field, signature }) => !field && !signature.rest && signature.entries.length === 0);
  const other = mayForward && scope.callRuntime("parentArguments", args, "arguments");
  if (roles.length > 0) return js`super(${args}, ${record}.passesArgs ? [${args}] : ${other || "[]"});`;
  return either(args, other);
}
