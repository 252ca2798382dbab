import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Field } from "./model.ts";
import type { FileWalker, Reference } from "./scope/file-walker.ts";
import type { Scope } from "./scope/scope.ts";
import { unwrap } from "./scope/usage.ts";

/** Catches a global that was surely meant as the field of a parent or role in the same file. */
export class InheritedFields {
  readonly #walker: FileWalker;
  readonly #reporter: Reporter;
  readonly #found = new Map<t.Class, Map<string, Field | undefined>>();

  constructor(walker: FileWalker, reporter: Reporter) {
    this.#walker = walker;
    this.#reporter = reporter;
  }

  check({ name, node, scope }: Reference): void {
    for (let model = scope.fieldsOf; model; model = model.enclosing) {
      // In a field's own initializer, the name is the global by the user's choice.
      const isOwn = scope.enclosingFunction?.member?.initializes?.names.some(({ text }) => text === name);
      const field = isOwn ? undefined : this.#fieldAbove(model.syntax.node, this.#walker.classScopes.get(model)!, name);
      if (!field) continue;
      const reader = field.accessors.find(({ kind, key }) => kind === "reader" && key.kind === "public");
      const owner = field.owner.syntax.name?.text ?? "the parent";
      const holder = field.isCommon ? owner : "this";
      if (field.isPublic)
        return this.#reporter.report(node, errors.inheritedPublicField(name, owner, `${holder}.${name}`));
      const spelling = reader && `${holder}.${reader.key.text}`;
      return this.#reporter.report(node, errors.inheritedField(name, owner, spelling));
    }
  }

  /** Every class on the way remembers the answer, so a long line of subclasses is searched once for each name. */
  #fieldAbove(node: t.Class, scope: Scope, name: string): Field | undefined {
    const known = this.#found.get(node) ?? new Map<string, Field | undefined>();
    this.#found.set(node, known);
    if (known.has(name)) return known.get(name);
    // This also ends a circle of classes that extend each other.
    known.set(name, undefined);

    const roles = this.#walker.models.get(node)?.roles ?? [];
    for (const expression of node.superClass ? [...roles, node.superClass] : roles) {
      const above = classNamedBy(expression, scope);
      const owner = above && this.#walker.models.get(above.node);
      const field =
        above && ((owner && this.#walker.fieldOf(owner, name)) ?? this.#fieldAbove(above.node, above.scope, name));
      if (!field) continue;
      known.set(name, field);
      return field;
    }
    return undefined;
  }
}

export function classNamedBy(expression: t.Node, scope: Scope): { node: t.Class; scope: Scope } | undefined {
  const value = unwrap(expression);
  if (value.type === "ClassExpression") return { node: value, scope };
  const named = value.type === "CallExpression" ? unwrap(value.callee) : value;
  const binding = named.type === "Identifier" ? scope.lookup(named.name) : undefined;
  return binding?.kind === "class" ? binding : undefined;
}
