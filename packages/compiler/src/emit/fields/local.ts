// A `field` statement inside a method: a private field, and a flag for whether the statement has run.
import type { LocalField, LocalFieldStatement } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { block, js, list, moved, named, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
import { orUndefined } from "../types/fields.ts";
import { evidentType, placeholderType } from "../types/literals.ts";
import { typed, userType } from "../types/syntax.ts";

export function localFieldName(owner: ClassContext, field: LocalField): string {
  return owner.privateName(field, field.name.text);
}

export function emitLocalField(owner: ClassContext, statement: LocalFieldStatement, instance: Code): void {
  const { fields, value, range } = statement;
  const type = typed(owner, () => js`!: ${localType(owner, statement) || "any"}`);
  for (const field of fields) owner.hoisted.push(js`${named(field.name, localFieldName(owner, field))}${type};`);
  if (!value) return owner.file.edits.replace(range, "{}");

  const isSet = owner.privateName(statement, fields[0]!.name.text, "isSet");
  owner.hoisted.push(js`${isSet} = false;`);
  const stores = fields.map((field) => js`${instance}.${localFieldName(owner, field)} = ${moved(value)};`);
  owner.file.edits.replace(
    range,
    js`if (!${instance}.${isSet}) ${block([...stores, js`${instance}.${isSet} = true;`])}`,
  );
}

/** To the type checker alone it is a variable, whose type may then come from the method's own. */
export function viewLocalField(owner: ClassContext, statement: LocalFieldStatement): void {
  const { fields, value, range } = statement;
  const type = localType(owner, statement);
  // It keeps its value between calls, so the initializer must not narrow it.
  const initial = !value
    ? "null!"
    : type
      ? js`${operand(value)} satisfies ${type} as ${type}`
      : js`[${moved(value)}][0]!`;
  const declarations = fields.map(({ name }) => js`${slice(name)}${type && js`: ${type}`} = ${initial}`);
  owner.file.edits.replace(range, js`let ${list(declarations)};`);
}

function localType({ file }: ClassContext, { syntax, value }: LocalFieldStatement): Code {
  const type = syntax.type ? userType(file, syntax.type) : value ? evidentType(value) || placeholderType(value) : "any";
  return type && orUndefined(type, syntax.isOptional);
}
