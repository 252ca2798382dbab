// Collects what the code in Corinna's classes refers to, and refuses the words that cannot stand where they do.
import type * as t from "@babel/types";
import * as errors from "../../diagnostics/catalogue.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import type { ContextUse } from "../model.ts";
import type { Scope } from "./scope.ts";
import { unwrap } from "./usage.ts";
import type { Usage } from "./usage.ts";
import { Walker } from "./walker.ts";

export interface Reference {
  name: string;
  node: Ranged;
  scope: Scope;
  /** Worked out only for names that some field or class parameter in the file has. */
  usage: Usage | undefined;
}

/** `object.name` or `const { name } = this`, where some field in the file has that name. */
export interface PropertyReference extends Reference {
  /** `this` or a variable. */
  object: Ranged<t.ThisExpression | t.Identifier>;
  isDeleted: boolean;
}

export abstract class ReferenceWalker extends Walker {
  readonly references: Reference[] = [];
  /** Each `object.#name` and `#name in object` inside a Corinna class. */
  readonly privateReferences: Reference[] = [];
  readonly propertyReferences: PropertyReference[] = [];
  /** Variables outside Corinna's classes that have the name of some field. */
  readonly outerReferences: Reference[] = [];
  /** Each `return` with a value that stands directly in an `ADJUST` block. */
  readonly adjustReturns: Ranged<t.ReturnStatement>[] = [];
  /** Each direct call of `eval` where fields are in sight. */
  readonly evalCalls: Reference[] = [];
  hasTopLevelAwait = false;
  protected readonly reporter: Reporter;
  readonly #fieldNames: ReadonlySet<string>;

  constructor(source: string, fieldNames: ReadonlySet<string>, reporter: Reporter) {
    super(source);
    this.#fieldNames = fieldNames;
    this.reporter = reporter;
  }

  protected onReference(node: Ranged<t.Identifier | t.JSXIdentifier>): void {
    const { scope } = this;
    const { name } = node;
    if (!scope.fieldsOf) {
      if (this.#fieldNames.has(name)) this.outerReferences.push({ name, node, scope, usage: undefined });
      return;
    }
    // A tag such as `<this.Icon />` has it as a name.
    if (name === "this" && node.type === "JSXIdentifier") return this.#onThis(node);
    if (name === "arguments") {
      this.#onContextUse(node, name);
      // Every function has its own, which hides a field of that name.
      const member = scope.enclosingThis?.member;
      if (member?.synchronousIn && !member.hasArguments)
        this.reporter.report(node, errors.argumentsInConstruction(member.synchronousIn));
      return;
    }
    this.references.push({ name, node, scope, usage: this.#fieldNames.has(name) ? this.usageOf(node) : undefined });
  }

  protected override visitParts(node: Ranged): void {
    switch (node.type) {
      case "VariableDeclaration":
        if (node.kind === "await using") this.#onPause(node, "await");
        for (const { id, init } of node.declarations) this.#onDestructuring(id, init);
        break;
      case "AwaitExpression":
        this.#onPause(node, "await");
        break;
      case "YieldExpression":
        this.#onPause(node, "yield");
        break;
      case "ForOfStatement":
        if (node.await) this.#onPause(node, "await");
        break;
      case "ThisExpression":
        return this.#onThis(node);
      case "Super":
        this.#refuseBeforeSuper(node, "super");
        return this.#onContextUse(node, "super");
      case "MetaProperty":
        return node.meta.name === "new" ? this.#onContextUse(node, "new.target") : undefined;
      case "CallExpression":
        if (this.scope.fieldsOf) this.#onCall(node);
        break;
      case "ReturnStatement":
        if (node.argument && this.scope.fieldsOf && this.scope.enclosingFunction?.member?.hook === "ADJUST") {
          this.adjustReturns.push(node);
        }
        break;
      case "AssignmentExpression":
        this.#onDestructuring(node.left, node.right);
        break;
      case "MemberExpression":
      case "OptionalMemberExpression":
        this.#onPrivateName(node, node.property);
        this.#onProperty(node);
        break;
      case "BinaryExpression":
        this.#onPrivateName(node, node.left);
    }
    super.visitParts(node);
  }

  #onThis(node: Ranged): void {
    if (this.scope.fieldsOf && this.scope.enclosingThis?.member?.isCheck) {
      this.reporter.report(node, errors.thisInCheck());
    }
    this.#refuseBeforeSuper(node, "this");
    this.#onContextUse(node, "this");
  }

  #refuseBeforeSuper(node: Ranged, word: string): void {
    if (this.scope.enclosingThis?.member?.isBeforeSuper) this.reporter.report(node, errors.thisInParameters(word));
  }

  #onContextUse({ start, end }: Ranged, kind: ContextUse["kind"]): void {
    if (this.scope.fieldsOf) this.scope.enclosingThis?.member?.owner?.contextUses.push({ kind, start, end });
  }

  #onCall({ callee }: t.CallExpression): void {
    const node = unwrap(callee);
    if (node.type !== "Identifier" || node.name !== "eval") return;
    this.#onContextUse(node, "eval");
    this.evalCalls.push({ name: node.name, node, scope: this.scope, usage: undefined });
  }

  #onProperty(node: Ranged<t.MemberExpression | t.OptionalMemberExpression>): void {
    const { scope, ancestors } = this;
    const { property } = node;
    if (!scope.fieldsOf || node.computed || property.type !== "Identifier" || !this.#fieldNames.has(property.name))
      return;
    const object = unwrap(node.object);
    if (object.type !== "ThisExpression" && object.type !== "Identifier") return;
    const above = ancestors.findLast((ancestor) => unwrap(ancestor) !== node);
    const isDeleted = above?.type === "UnaryExpression" && above.operator === "delete";
    this.propertyReferences.push({
      name: property.name,
      node,
      scope,
      usage: this.#usageOfCurrent(),
      object,
      isDeleted,
    });
  }

  #onDestructuring(pattern: t.Node, value: t.Node | null | undefined): void {
    const { scope } = this;
    const object = scope.fieldsOf && pattern.type === "ObjectPattern" && value && unwrap(value);
    if (!object || object.type !== "ThisExpression") return;
    for (const item of (pattern as t.ObjectPattern).properties) {
      if (item.type !== "ObjectProperty" || item.computed || item.key.type !== "Identifier") continue;
      const { name } = item.key;
      this.propertyReferences.push({ name, node: ranged(item.key), scope, usage: undefined, object, isDeleted: false });
    }
  }

  /** Of the node whose parts are being visited. */
  #usageOfCurrent(): Usage {
    const node = this.ancestors.pop()!;
    const usage = this.usageOf(node);
    this.ancestors.push(node);
    return usage;
  }

  #onPause(node: Ranged, keyword: string): void {
    const enclosing = this.scope.enclosingFunction;
    if (!enclosing) this.hasTopLevelAwait = true;
    else if (enclosing.member?.synchronousIn && !(enclosing.member.mayAwait && keyword === "await")) {
      this.reporter.report(node, errors.awaitInConstruction(keyword, enclosing.member.synchronousIn));
    }
  }

  #onPrivateName(node: Ranged, name: t.Node): void {
    if (name.type !== "PrivateName" || !this.scope.insideOf) return;
    this.privateReferences.push({ name: name.id.name, node, scope: this.scope, usage: this.#usageOfCurrent() });
  }
}
