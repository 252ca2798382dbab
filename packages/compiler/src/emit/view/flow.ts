// Lets TypeScript follow the flow of values through fields: narrowing, and whether construction sets each one.
import type * as t from "@babel/types";
import type { Field, FieldUse } from "../../analyze/model.ts";
import { isWrite } from "../../analyze/scope/usage.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Access } from "../../plan/plan.ts";
import { bodyParameters } from "../class/signature.ts";
import { at, echo, js, named, slice, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { assignable } from "../fields/access.ts";
import { slot, writableHolder } from "../fields/storage.ts";
import { adjustedProperties, allowReadonlyWrites, instanceProperties, markAsAssigned } from "../types/adjusted.ts";
import type { TypedClass } from "../types/context.ts";
import { declarationType } from "../types/fields.ts";

/** A write may be of another type than a read. */
export function mayConvert({ coerce, isa = [] }: Field): boolean {
  const isBuiltIn = (type: t.Node): boolean =>
    type.type === "NullLiteral" || (type.type === "Identifier" && /^(?:String|Number|Boolean)$/.test(type.name));
  return !!coerce || !isa.every(isBuiltIn);
}

/** TypeScript narrows a property or an accessor, but not the call that code would make if it had to run. */
export function viewedAccess(field: Field, { usage, isMasked, spelling }: FieldUse): Access {
  const isPlain = !field.isLazy && !field.isWeak && !(isWrite(usage) && mayConvert(field));
  return isPlain && !(isMasked && spelling === "bare") ? "native" : "accessor";
}

/** A constant is shown with its value, since only then does `let n = max` get the type `number`, as beside `readonly max = 9`. */
export function viewedDeclaration(owner: TypedClass, field: Field, hasValue: boolean): Code {
  if (owner.planOf(field).isConstant) return !hasValue && js` = ${echo(slice(field.syntax.initializer!.value))}`;
  return declarationType(owner, field, hasValue || isFirstValueFollowed(owner, field));
}

/** Whether TypeScript sees every write that could give the field its first value. */
function isFirstValueFollowed(owner: TypedClass, field: Field): boolean {
  if (owner.planOf(field).start !== "nowhere" || field.isWeak || field.syntax.isAsserted) return false;
  const isIndirect = mayConvert(field) || (field.isPublic && field.isReadonly);
  return !isIndirect || !owner.plan.uses.some((use) => use.field === field && use.usage.kind === "target");
}

/** An assignment through an accessor or a cast gets one to the field itself before it, as in `this.#x = this.#set = v`. */
export function exposeWrites(owner: TypedClass): void {
  for (const use of owner.plan.uses) {
    const { field, usage, node, instance } = use;
    if (field.kind !== "field" || usage.kind !== "assign" || usage.operation.left !== node) continue;
    if (field.isLazy || field.isWeak || use.isMasked || instance?.capture) continue;
    const member = use.spelling === "bare" ? undefined : (node as t.MemberExpression);
    if (member && member.object.type !== "ThisExpression") continue;
    const holder = field.isCommon && !(member && field.isPublic) ? owner.self : "this";
    const mention = member ? ranged(member.property) : node;
    const cast = owner.model.call.kind === "parameters" ? holder : writableHolder(owner, field, holder);
    if (!mayConvert(field) && cast === holder) continue;
    const target = mayConvert(field)
      ? assignable(owner, field, holder, mention)
      : js`${cast}.${named(mention, field.name.text)}`;
    owner.file.edits.replace(node, [unchecked(js`${slot(field, holder)} ${usage.operation.operator} `), target]);
  }

  const writes = adjustedProperties(owner);
  allowReadonlyWrites(owner, writes, ({ target, usage }) => {
    const text = owner.file.source.slice(target.start, target.end);
    return usage.kind === "assign" && unchecked(`${text} ${usage.operation.operator} `);
  });
  markAsAssigned(
    owner,
    writes.filter(({ property, usage }) => property.readonly && usage.kind === "target"),
  );
}

/** A write that is shown as a plain one still uses the field's check and trigger, and the trigger its old value. */
export function guardUses(owner: TypedClass, field: Field, instance: string): Code[] {
  const { checks, trigger } = owner.planOf(field);
  const holder = field.isCommon ? owner.self : instance;
  return [
    checks && unchecked(`${owner.self}.${checks.method};`),
    trigger && unchecked(js`void [${holder}.${trigger}, ${slot(field, holder)}];`),
  ];
}

/** The ADJUST blocks again, for the constructor. TypeScript follows a function that is called on the spot. */
export function adjustInConstructor(owner: TypedClass): Code[] {
  const { model, plan } = owner;
  const isAwaited =
    model.fields.some((field) => !field.isCommon && isFirstValueFollowed(owner, field)) ||
    instanceProperties(model).some(({ value }) => !value);
  return (isAwaited ? model.adjusts : []).map((hook) =>
    at(
      hook.name,
      echo(js`((${bodyParameters(owner, plan.hooks.get(hook)!, hook.signature)}) => ${slice(hook.body)})();`),
    ),
  );
}
