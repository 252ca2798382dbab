import type { ClassModel } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { js, named } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { emitLocalField, localFieldName, viewLocalField } from "../fields/local.ts";
import { rewriteTypeQuery } from "../types/fields.ts";
import { replaceBareName, rewriteBareField, rewritePrivateField } from "./fields.ts";
import { InstanceCaptures } from "./instance.ts";
import { rewriteStatic, rewriteTrusted } from "./private-members.ts";

/** Edits the user's code inside methods and initializers. */
export function rewriteReferences(file: FileContext, classes: Map<ClassModel, ClassContext>): void {
  const { edits, model } = file;
  const captures = new InstanceCaptures();
  const isView = file.typing?.flavor === "view";

  for (const use of model.fieldUses) {
    const { field, node, instance } = use;
    const owner = classes.get(field.owner)!;
    if (isView && field.kind === "local") continue;
    if (use.usage.kind === "type") {
      if (file.typing && field.kind === "field") rewriteTypeQuery(owner, field, node);
      continue;
    }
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
    (use.kind === "trusted" ? rewriteTrusted : rewriteStatic)(classes.get(use.owner)!, use);
  }
  for (const owner of classes.values()) {
    for (const statement of owner.model.localFields) {
      if (isView) viewLocalField(owner, statement);
      else emitLocalField(owner, statement, captures.reach(owner, statement.instance));
    }
  }
  captures.declare();
}
