// :reader, :writer, :predicate and :clearer.
import type { Accessor, Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { memberKey, visibility } from "../methods/keys.ts";
import { annotation, typed } from "../type-only.ts";
import { read, valueParameter, write } from "./access.ts";
import { emptyValue, peek } from "./lazy.ts";
import { holderOf, slot, staticPrefix } from "./storage.ts";

export function overrideKeyword(owner: ClassContext, field: Field): Code {
  return field.overrides && typed(owner, ({ ofClass }) => ofClass.override);
}

export function fieldMemberName(owner: ClassContext, field: Field, name: Code): Code {
  return owner.types?.ofField(field).memberName?.(name) ?? name;
}

export function emitAccessors(owner: ClassContext, field: Field): Code[] {
  return field.accessors.flatMap((accessor) => {
    const member = at(accessor.key, [overrideKeyword(owner, field), accessorMember(owner, field, accessor)]);
    // Like common data itself, a trusted view of it is there for instance code too.
    const alsoOnInstances = field.isCommon && accessor.key.kind === "trusted";
    const doc = typed(owner, (types) => types.ofField(field).documentation());
    const access = visibility(owner, accessor.key);
    return [doc, [access, staticPrefix(field.isCommon), member], alsoOnInstances && [access, member]];
  });
}

function accessorMember(owner: ClassContext, field: Field, accessor: Accessor): Code {
  const name = fieldMemberName(owner, field, memberKey(owner, accessor));
  const holder = holderOf(owner, field);
  switch (accessor.kind) {
    case "reader":
      return js`get ${name}()${annotation(owner, (types) => types.ofField(field).getter())} { return ${read(owner, field, holder)}; }`;
    case "predicate":
      return js`get ${name}() { return ${peek(owner, field, holder)} !== ${owner.file.undefined}; }`;
    case "clearer":
      return js`${name}() { ${slot(field, holder)} = ${emptyValue(owner, field)}; return this; }`;
    default: {
      const value = owner.locals().fresh("value");
      const parameter = takesGetterType(owner, field, accessor) ? value : valueParameter(owner, field, value);
      const start = js`${name}(${parameter}) { ${write(owner, field, holder, value)};`;
      return accessor.kind === "writer" ? js`set ${start} }` : js`${start} return this; }`;
    }
  }
}

/** A setter with no annotation has its getter's type. That spares a class with parameters a member to carry it. */
function takesGetterType(owner: ClassContext, field: Field, { kind, key }: Accessor): boolean {
  const hasGetter = field.accessors.some(
    (other) => other.kind === "reader" && other.key.kind === key.kind && other.key.text === key.text,
  );
  return owner.model.call.kind === "parameters" && kind === "writer" && hasGetter && owner.planOf(field).infersOwnType;
}
