import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Field } from "./model.ts";
import type { FileWalker } from "./scope/file-walker.ts";
import type { Reference } from "./scope/reference-walker.ts";
import type { Scope } from "./scope/scope.ts";
import { isWrite, unwrap } from "./scope/usage.ts";

/** Catches a global that was surely meant as the field of a parent or role in the same file. */
export class InheritedFields {
  readonly #walker: FileWalker;
  readonly #reporter: Reporter;
  readonly #found = new Map<t.Class, Map<string, Field | undefined>>();

  constructor(walker: FileWalker, reporter: Reporter) {
    this.#walker = walker;
    this.#reporter = reporter;
  }

  check({ name, node, scope, usage }: Reference): void {
    for (let model = scope.fieldsOf; model; model = model.enclosing) {
      // In a field's own initializer, the name is the global by the user's choice.
      const isOwn = scope.enclosingFunction?.member?.initializes?.names.some(({ text }) => text === name);
      const field = isOwn ? undefined : this.#fieldAbove(model.syntax.node, this.#walker.classScopes.get(model)!, name);
      // A name that the file binds somewhere gets the benefit of the doubt. An item always binds its own.
      if (!field || (!field.syntax.item && this.#walker.boundNames.has(name))) continue;
      const owner = field.owner.syntax.name?.text ?? "the parent";
      // A role's static members are on the class that does it, and a subclass inherits any.
      const holder = field.isCommon ? (model.syntax.name?.text ?? "this.constructor") : "this";
      const problem = field.isPublic
        ? errors.inheritedPublicField(name, owner, `${holder}.${name}`)
        : errors.inheritedField(name, owner, wayTo(field, holder, !!usage && isWrite(usage)));
      return this.#reporter.report(node, problem);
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

function wayTo({ name, accessors }: Field, holder: string, isWritten: boolean): errors.WayToField {
  const wanted = isWritten ? ["writer", "writerMethod"] : ["reader"];
  const accessor = accessors.find(({ kind }) => wanted.includes(kind));
  if (!accessor) return { spelling: `${holder}.${name.text}`, lacks: `:${wanted[0]}` };
  const { kind, key } = accessor;
  if (key.kind === "trusted") return { spelling: `${holder}.#${key.text}`, trust: key.text };
  return { spelling: `${holder}.${key.text}${kind === "writerMethod" ? "(value)" : ""}` };
}

export function classNamedBy(expression: t.Node, scope: Scope): { node: t.Class; scope: Scope } | undefined {
  const value = unwrap(expression);
  if (value.type === "ClassExpression") return { node: value, scope };
  const named = value.type === "CallExpression" ? unwrap(value.callee) : value;
  const binding = named.type === "Identifier" ? scope.lookup(named.name) : undefined;
  return binding?.kind === "class" ? binding : undefined;
}
