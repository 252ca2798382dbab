import { isAssignedOnly } from "../../analyze/class-parameters.ts";
import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, js, named, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { userType } from "../expressions.ts";
import { annotation, asAny, typed } from "../type-only.ts";
import { accessorPair, writeMethod } from "./access.ts";
import { emitAccessors, fieldMemberName, overrideKeyword } from "./accessors.ts";
import { checkMembers } from "./checks.ts";
import { emitDelegation, keyHolders } from "./delegation.ts";
import { initialValue, initializerMethod, prepared } from "./initializer.ts";
import { emptyValue, lazyReadMethod } from "./lazy.ts";
import { isDeclared, isLeftUnset, slot, staticPrefix, storageName } from "./storage.ts";
import { triggerMethod } from "./trigger.ts";

/** What stands in a field's place: its declaration, its public members, and the private ones that serve it. */
export function emitField(owner: ClassContext, field: Field): Code[] {
  const { start, keepsInherited, initializer, checks, write, accessor, lazyRead, trigger } = owner.planOf(field);
  const value = start === "declaration" && prepared(owner, field, initialValue(owner, field, "this.constructor"));
  return [
    start !== "first read" &&
      isDeclared(owner, field) &&
      declaration(owner, field, value || (keepsInherited && slot(field, asAny(owner, "this")))),
    ...emitAccessors(owner, field),
    ...emitDelegation(owner, field),
    initializer && initializerMethod(owner, field, initializer),
    lazyRead && lazyReadMethod(owner, field, lazyRead),
    ...(checks ? checkMembers(owner, field, checks) : []),
    write && writeMethod(owner, field, write),
    accessor && accessorPair(owner, field, accessor),
    trigger && triggerMethod(owner, field, trigger),
  ];
}

/** What goes to the top of the class. Any initializer may read a lazy field, even one declared below it. */
export function earlyMembers(owner: ClassContext, field: Field): Code[] {
  const { start, checks } = owner.planOf(field);
  return [
    checks?.cache && js`static ${checks.cache}${annotation(owner, "any")};`,
    ...keyHolders(owner, field),
    start === "first read" && declaration(owner, field, emptyValue(owner, field)),
  ];
}

function declaration(owner: ClassContext, field: Field, value: Code): Code {
  const { decorators, names } = field.syntax;
  // Those of the first name are in place.
  const repeated = field.name !== names[0] && decorators.map((decorator) => js`${slice(decorator)} `);
  const visibility = field.visibility && typed(owner, `${field.visibility} `);
  const keywords = [
    field.isPublic &&
      (isAssignedOnly(field) && !isLeftUnset(owner, field) ? "declare " : overrideKeyword(owner, field)),
    owner.types?.ofField(field).readonly(),
  ];
  const stored = named(field.name, storageName(field));
  const name = field.isPublic ? fieldMemberName(owner, field, stored) : stored;
  const type = owner.types ? owner.types.ofField(field).declaration(!!value) : writtenType(owner, field);
  const head = js`${repeated}${visibility}${staticPrefix(field.isCommon)}${keywords}${name}${type}`;
  const documented = owner.jsDoc?.declaration(field, value) ?? { value };
  return at(field.name, js`${documented.comment}${head}${documented.value && js` = ${documented.value}`};`);
}

function writtenType({ file }: ClassContext, { syntax: { type, isOptional }, isPublic }: Field): Code {
  if (!type || !isOptional) return type && js`: ${slice(type)}`;
  // Under `strict`, the metadata of `string | undefined` is `Object`.
  if (isPublic && file.model.syntax.dialect.typescript) return js`?: ${slice(type)}`;
  return js`: ${userType(file, type)} | ${file.model.syntax.dialect.flow ? "void" : "undefined"}`;
}
