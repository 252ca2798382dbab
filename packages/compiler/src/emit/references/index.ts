import type { ClassModel } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { js, named } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { emitLocalField } from "../fields/local.ts";
import { replaceBareName, rewriteBareField, rewriteMemberField } from "./fields.ts";
import { InstanceCaptures } from "./instance.ts";
import { rewriteStatic, rewriteTrusted } from "./private-members.ts";

/** Edits the user's code inside methods and initializers. */
export function rewriteReferences(file: FileContext, classes: Map<ClassModel, ClassContext>): void {
  const { edits, model, plan } = file;
  const captures = new InstanceCaptures();

  for (const use of model.fieldUses) {
    const { field, node, instance } = use;
    const owner = classes.get(field.owner)!;
    const holder = (): string => (instance ? captures.reach(owner, instance) : owner.self);
    if (use.usage.kind === "type") {
      if (field.kind === "field") owner.types?.ofField(field).rewriteQuery(node);
    } else if (field.kind === "local") {
      if (owner.types?.ofClass.declareLocalField) continue;
      replaceBareName(
        edits,
        use,
        js`${holder()}.${named(node, owner.plan.localNames.get(field)!)}`,
        holder().endsWith(")"),
      );
    } else if (plan.accesses.get(use) === "argument") {
      continue;
    } else if (use.spelling === "bare") {
      rewriteBareField(edits, owner, field, use, plan.accesses.get(use)!, holder());
    } else {
      rewriteMemberField(edits, owner, field, use, plan.accesses.get(use)!);
    }
  }
  for (const use of model.privateUses) {
    (use.kind === "trusted" ? rewriteTrusted : rewriteStatic)(classes.get(use.owner)!, use);
  }
  for (const owner of classes.values()) {
    const declareAsVariable = owner.types?.ofClass.declareLocalField;
    for (const statement of owner.model.localFields) {
      if (declareAsVariable) declareAsVariable(statement);
      else emitLocalField(owner, statement, captures.reach(owner, statement.instance));
    }
  }
  captures.declare();
}
