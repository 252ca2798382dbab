// :reader, :writer, :predicate and :clearer.
import type { Accessor, Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { memberKey, visibility } from "../methods/keys.ts";
import { getterType, incomingType } from "../types/fields.ts";
import { annotation, documentation, typed } from "../types/syntax.ts";
import { read, write } from "./access.ts";
import { emptyValue, peek } from "./lazy.ts";
import { holderOf, slot, staticPrefix } from "./storage.ts";

export function emitAccessors(owner: ClassContext, field: Field): Code[] {
  return field.accessors.flatMap((accessor) => {
    const member = at(accessor.key, accessorMember(owner, field, accessor));
    // Like common data itself, a trusted view of it is there for instance code too.
    const alsoOnInstances = field.isCommon && accessor.key.kind === "trusted";
    const doc = typed(owner, () => documentation(owner.file, field.syntax));
    const access = visibility(owner, accessor.key);
    return [doc, [access, staticPrefix(field.isCommon), member], alsoOnInstances && [access, member]];
  });
}

function accessorMember(owner: ClassContext, field: Field, { kind, key }: Accessor): Code {
  const name = memberKey(owner, key);
  const holder = holderOf(owner, field);
  const value = owner.locals().fresh("value");
  const parameter = (): Code => js`${value}${annotation(owner, () => incomingType(owner, field))}`;
  switch (kind) {
    case "reader":
      return js`get ${name}()${getterType(owner, field)} { return ${read(owner, field, holder)}; }`;
    case "writer":
      return js`set ${name}(${parameter()}) { ${write(owner, field, holder, value)}; }`;
    case "writerMethod":
      return js`${name}(${parameter()}) { ${write(owner, field, holder, value)}; return this; }`;
    case "predicate":
      return js`get ${name}() { return ${peek(owner, field, holder)} !== ${owner.file.undefined}; }`;
    case "clearer":
      return js`${name}() { ${slot(field, holder)} = ${emptyValue(owner, field)}; return this; }`;
  }
}
