import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { ClassModel, Field } from "./model.ts";
import type { FileWalker, Reference } from "./scope/file-walker.ts";
import type { Scope } from "./scope/scope.ts";
import { unwrap } from "./scope/usage.ts";

/** Catches a global that was surely meant as the field of a parent or role in the same file. */
export class InheritedFields {
  readonly #walker: FileWalker;
  readonly #reporter: Reporter;
  readonly #fieldsAbove = new Map<ClassModel, Map<string, Field>>();

  constructor(walker: FileWalker, reporter: Reporter) {
    this.#walker = walker;
    this.#reporter = reporter;
  }

  check({ name, node, scope }: Reference): void {
    for (let model = scope.fieldsOf; model; model = model.enclosing) {
      // In a field's own initializer, the name is the global by the user's choice.
      const isOwn = scope.enclosingFunction?.member?.initializes?.names.some(({ text }) => text === name);
      const field = isOwn ? undefined : this.#fieldsAboveOf(model).get(name);
      if (!field) continue;
      const reader = field.accessors.find(({ kind, key }) => kind === "reader" && key.kind === "public");
      const owner = field.owner.syntax.name?.text ?? "the parent";
      const spelling = reader && `${field.isCommon ? owner : "this"}.${reader.key.text}`;
      return this.#reporter.report(node, errors.inheritedField(name, owner, spelling));
    }
  }

  #fieldsAboveOf(model: ClassModel): Map<string, Field> {
    const known = this.#fieldsAbove.get(model);
    if (known) return known;
    const fields = new Map<string, Field>();
    const ancestors = new Map<t.Class, Scope>([[model.syntax.node, this.#walker.classScopes.get(model)!]]);
    for (const [node, scope] of ancestors) {
      const ancestor = this.#walker.models.get(node);
      for (const field of ancestor && ancestor !== model ? ancestor.fields : []) {
        if (!fields.has(field.name.text)) fields.set(field.name.text, field);
      }
      for (const expression of [...(ancestor?.roles ?? []), ...(node.superClass ? [node.superClass] : [])]) {
        const value = unwrap(expression);
        const named = value.type === "CallExpression" ? unwrap(value.callee) : value;
        const binding = named.type === "Identifier" ? scope.lookup(named.name) : undefined;
        if (binding?.kind === "class") ancestors.set(binding.node, binding.scope);
        else if (value.type === "ClassExpression") ancestors.set(value, scope);
      }
    }
    this.#fieldsAbove.set(model, fields);
    return fields;
  }
}
