// A `field` statement inside a method: a private field, and a flag for whether the statement has run.
import type { LocalField, LocalFieldStatement } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { block, js, moved, named } from "../code/code.ts";
import type { Code } from "../code/code.ts";

export function localFieldName(owner: ClassContext, field: LocalField): string {
  return owner.privateName(field, field.name.text);
}

export function emitLocalField(owner: ClassContext, statement: LocalFieldStatement, instance: Code): void {
  const { fields, value, range } = statement;
  for (const field of fields) owner.hoisted.push(js`${named(field.name, localFieldName(owner, field))};`);
  if (!value) return owner.file.edits.replace(range, ";");

  const isSet = owner.privateName(statement, fields[0]!.name.text, "isSet");
  owner.hoisted.push(js`${isSet} = false;`);
  const stores = fields.map((field) => js`${instance}.${localFieldName(owner, field)} = ${moved(value)};`);
  owner.file.edits.replace(
    range,
    js`if (!${instance}.${isSet}) ${block([...stores, js`${instance}.${isSet} = true;`])}`,
  );
}
