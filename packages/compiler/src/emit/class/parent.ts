import { extensionOf } from "../../parse/dialect.ts";
import { call, js, lines, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { parentType } from "../types/heritage.ts";
import { asAny, generic } from "../types/syntax.ts";
import type { Claim } from "./claims.ts";
import type { ConstructorScope } from "./constructor-scope.ts";
import type { ClassContext } from "./context.ts";
import { hookName } from "./hooks.ts";

/**
 * The call to `super`. A role takes the named arguments and, beside them, the list for the real parent, which the
 * topmost role spreads. In a role, `parentList` names that second parameter.
 */
export function callParent(scope: ConstructorScope, claims: Claim[], parentList: string | undefined): Code {
  const { owner, args, record } = scope;
  const { syntax, roles, superArgs, newArgs } = owner.model;
  // The type checker cannot know that the list fits.
  const spread = (list: Code): Code =>
    owner.file.typing && roles.length === 0 && !syntax.isRole
      ? unchecked(
          js`super(...(${list} as unknown as ${generic(owner.file.type("LastArguments"), parentType(owner))}));`,
        )
      : js`super(...${list});`;
  const either = (passing: Code, other: Code): Code =>
    !canBranch(owner)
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
  return owner.model.extendsNamedArguments && !owner.file.typing ? `super(${args});` : either(args, other);
}

/**
 * Two calls in a branch are faster than one with a spread. But where tsc or Oxc moves fields into a constructor, it
 * puts them above a `super` that is not at the top level. Our own hosts move nothing but the initializers
 * of a .cor file, and say so when they hand a file to another tool.
 */
function canBranch(owner: ClassContext): boolean {
  const { typing, options, model } = owner.file;
  const { syntax, fields, localFields } = owner.model;
  if (options.lowersFields) return false;
  if (!model.syntax.dialect.typescript) return true;
  const hasProperties = syntax.ordinaryMembers.some((member) => "value" in member && !member.static);
  const hasInitializers = hasProperties || localFields.length > 0 || fields.some(({ isLazy }) => isLazy);
  return !typing && !hasInitializers && extensionOf(options.filename).startsWith("cor");
}
