// A `field` statement inside a method.
import type { LocalFieldStatement } from "../../analyze/model.ts";
import { isAnonymousDefinition } from "../../analyze/expressions.ts";
import type { ClassContext } from "../class/context.ts";
import { block, js, literalKey, moved, named, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, typed } from "../type-only.ts";

export function localFieldMembers(owner: ClassContext): Code[] {
  if (owner.types?.ofClass.declareLocalField) return [];
  return [...owner.plan.localFields].flatMap(([statement, { isSet, running }]) => [
    ...statement.fields.map((field) => {
      const type = typed(owner, ({ ofClass }) => js`!: ${ofClass.localField(statement)}`);
      return js`${named(field.name, owner.plan.localNames.get(field)!)}${type};`;
    }),
    isSet && js`${isSet} = false;`,
    running && js`${running}${annotation(owner, "Promise<void> | undefined")};`,
  ]);
}

export function emitLocalField(owner: ClassContext, statement: LocalFieldStatement, instance: Code): void {
  const { fields, value, range } = statement;
  if (!value) return owner.file.edits.replace(range, "{}");
  const { isSet, running } = owner.plan.localFields.get(statement)!;
  const stores = fields.map((field) => {
    const { text } = field.name;
    const type =
      statement.syntax.type &&
      typed(owner, ({ ofClass }) => js` satisfies Record<string, ${ofClass.localField(statement)}>`);
    const stored = isAnonymousDefinition(value)
      ? js`({ ${literalKey(text)}: ${moved(value)} }${type})[${quote(text)}]`
      : moved(value);
    return js`${instance}.${owner.plan.localNames.get(field)} = ${stored};`;
  });
  let steps = block([...stores, js`${instance}.${isSet} = true;`]);
  if (running) {
    // A call that comes while the initializer waits must wait for it too. After a failure, the next one tries again.
    const attempt = js`(async () => ${steps})().finally(() => { ${instance}.${running} = ${owner.file.undefined}; })`;
    steps = block([js`await (${instance}.${running} ??= ${attempt});`]);
  }
  owner.file.edits.replace(range, js`if (!${instance}.${isSet}) ${steps}`);
}
