import type { ClassModel } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { js, named } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { emitLocalField, localFieldName } from "../fields/local.ts";
import { replaceBareName, rewriteBareField, rewritePrivateField } from "./fields.ts";
import { InstanceCaptures } from "./instance.ts";
import { rewriteCommonMethod, rewriteTrusted } from "./private-members.ts";

/** Edits the user's code inside methods and initializers. */
export function rewriteReferences(file: FileContext, classes: Map<ClassModel, ClassContext>): void {
  const { edits, model } = file;
  const captures = new InstanceCaptures();

  for (const use of model.fieldUses) {
    const { field, node, instance } = use;
    if (use.usage.kind === "type") continue;
    const owner = classes.get(field.owner)!;
    const holder = instance ? captures.reach(owner, instance) : owner.self;
    if (field.kind === "local") {
      replaceBareName(edits, use, js`${holder}.${named(node, localFieldName(owner, field))}`, holder.endsWith(")"));
    } else if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      rewriteBareField(edits, owner, field, use, holder, use.isMasked);
    } else {
      rewritePrivateField(edits, owner, field, use);
    }
  }
  for (const use of model.privateUses) {
    (use.kind === "trusted" ? rewriteTrusted : rewriteCommonMethod)(classes.get(use.owner)!, use);
  }
  for (const owner of classes.values()) {
    for (const statement of owner.model.localFields) {
      emitLocalField(owner, statement, captures.reach(owner, statement.instance));
    }
  }
  captures.declare();
}
