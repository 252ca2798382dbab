// Adds Corinna's scopes to JavaScript's, and collects what `resolveNames` needs.
import type * as t from "@babel/types";
import * as errors from "../../diagnostics/catalogue.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { membersOf, ranged } from "../../parse/syntax.ts";
import type {
  AnyMember,
  ClassNode,
  Expression,
  FieldSyntax,
  FileSyntax,
  HookSyntax,
  LocalFieldSyntax,
  MethodSyntax,
  Ranged,
} from "../../parse/syntax.ts";
import type { ClassModel, ContextUse, Field, LocalFieldStatement } from "../model.ts";
import { inferredNameOf } from "./class-name.ts";
import { placeIn } from "./place.ts";
import type { Binding, Member, Scope } from "./scope.ts";
import { unwrap } from "./usage.ts";
import type { Usage } from "./usage.ts";
import { Walker } from "./walker.ts";

export interface Reference {
  name: string;
  node: Ranged;
  scope: Scope;
  /** Worked out only for names that some field in the file has. */
  usage: Usage | undefined;
}

/** `object.name` or `const { name } = this`, where some field in the file has that name. */
export interface PropertyReference extends Reference {
  /** `this` or a variable. */
  object: Ranged<t.ThisExpression | t.Identifier>;
  isDeleted: boolean;
}

const CHECKS = new Set(["coerce", "isa", "where"]);
const WITHOUT_INSTANCE = new Set(["NEWARGS", "SUPERARGS"]);

export class FileWalker extends Walker {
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
  /** The scope that each Corinna class stands in. */
  readonly classScopes: Map<ClassModel, Scope> = new Map();
  readonly models: Map<t.Node, ClassModel>;
  hasTopLevelAwait = false;
  readonly #file: FileSyntax;
  readonly #reporter: Reporter;
  readonly #fieldNames = new Set<string>();
  readonly #fieldScopes = new Map<ClassModel, Scope>();

  constructor(file: FileSyntax, classes: ClassModel[], reporter: Reporter) {
    super(file.source);
    this.#file = file;
    this.#reporter = reporter;
    this.models = new Map(classes.map((model) => [model.syntax.node, model]));
    for (const { fields } of classes) for (const { name } of fields) this.#fieldNames.add(name.text);
    for (const { names } of file.localFields.values()) for (const { text } of names) this.#fieldNames.add(text);
  }

  fieldOf(owner: ClassModel, name: string): Field | undefined {
    return this.#fieldScopes.get(owner)?.bindings?.get(name) as Field | undefined;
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
      if (member?.synchronousIn && !member.hasArguments) this.#reporter.report(node, errors.argumentsInConstruction());
      return;
    }
    this.references.push({ name, node, scope, usage: this.#fieldNames.has(name) ? this.usageOf(node) : undefined });
  }

  protected override declare(name: string, binding: Binding, scope: Scope = this.scope): void {
    super.declare(name, binding, scope);
    for (let model = scope.insideOf; model; model = model.enclosing) {
      if (model.syntax.name?.text === name) model.isNameHidden = true;
    }
  }

  protected override visitParts(node: Ranged): void {
    switch (node.type) {
      case "VariableDeclaration": {
        const syntax = this.#file.localFields.get(node.start);
        if (syntax) return this.#visitLocalField(node, syntax);
        if (node.kind === "await using") this.#onPause(node, "await");
        for (const { id, init } of node.declarations) this.#onDestructuring(id, init);
        break;
      }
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
      this.#reporter.report(node, errors.thisInCheck());
    }
    this.#onContextUse(node, "this");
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
      this.#reporter.report(node, errors.awaitInConstruction(keyword, enclosing.member.synchronousIn));
    }
  }

  #onPrivateName(node: Ranged, name: t.Node): void {
    if (name.type !== "PrivateName" || !this.scope.insideOf) return;
    this.privateReferences.push({ name: name.id.name, node, scope: this.scope, usage: this.#usageOfCurrent() });
  }

  protected override visitClass(node: ClassNode): void {
    const model = this.models.get(node);
    if (!model) return super.visitClass(node);
    const { syntax } = model;
    const parent = this.ancestors.at(-2)!;
    model.enclosing = this.scope.insideOf;
    if (!syntax.name) model.inferredName = inferredNameOf(this.ancestors);
    if (node.type === "ClassDeclaration") {
      model.statement = parent.type.startsWith("Export") ? (parent as Ranged<t.Statement>) : node;
    }
    this.classScopes.set(model, this.scope);

    // A role's parameters are in sight of its own roles. A class's roles are outside, like its parent.
    const visitRoles = (): void => syntax.attributes.forEach(({ expressions }) => this.visitAll(expressions));
    if (!syntax.isRole) visitRoles();
    this.enterClass(node, (classScope) => {
      classScope.insideOf = model;
      classScope.model = model;
      // The mask gave every field a private name.
      for (const { isPublic, name } of model.fields) if (isPublic) classScope.privateNames!.delete(name.text);
      this.inScope("block", () => {
        this.declareParameters(syntax.parameters);
        if (syntax.isRole) visitRoles();
        for (const member of syntax.ordinaryMembers) this.visitOutsideOf(member);
        for (const member of syntax.members) this.#visitOutsideOfOurs(member);
        this.inScope("fields", (scope) => {
          scope.fieldsOf = model;
          this.#fieldScopes.set(model, scope);
          for (const field of model.fields) scope.bind(field.name.text, field);
          for (const member of syntax.ordinaryMembers) this.visitMember(member, model);
          for (const member of membersOf(syntax)) this.#visitCorinnaMember(member, model);
        });
      });
    });
    model.contextUses.sort((a, b) => a.start - b.start);
  }

  #visitOutsideOfOurs(member: AnyMember): void {
    if (member.kind === "method") this.visitOutsideOf(member.node);
    if (member.kind !== "field") return;
    this.visitAll(member.decorators);
    for (const { delegations } of member.attributes) {
      for (const { local, remote } of delegations) {
        this.visit(local.computed);
        if (remote !== local) this.visit(remote.computed);
      }
    }
  }

  #visitCorinnaMember(member: AnyMember, owner: ClassModel): void {
    if (member.kind === "field") this.#visitField(member, owner);
    else if (member.kind === "method") this.#visitMethod(member, owner);
    else if (member.kind === "hook" || member.kind === "overload") this.#visitHook(member, owner);
    else if (member.kind === "forwarding")
      this.#visitHook({ ...member, parameters: member.signature.parameters }, owner);
    else if (member.kind === "default") {
      this.#visitExpressions([member.value], { owner, withoutInstance: "a default", synchronousIn: "default" });
    }
  }

  #visitField(field: FieldSyntax, owner: ClassModel): void {
    const withoutInstance = field.isCommon ? "common code" : undefined;
    const synchronousIn = field.isCommon ? "common" : "field";
    const value = field.initializer?.value;
    const parameters = field.signature?.parameters ?? [];
    const body = value?.type === "BlockStatement" ? value : undefined;
    const roots = value && !body ? [...parameters, value] : parameters;
    this.inMember(
      { owner, withoutInstance, synchronousIn, initializes: field, signature: field.signature, body, roots },
      () => {
        this.visitType(field.typeNode);
        this.declareParameters(parameters);
        if (body) this.visitBody(body);
        else this.visit(value);
      },
    );

    for (const { name, expressions, delegations } of field.attributes) {
      if (expressions.length + delegations.length === 0) continue;
      const isCheck = CHECKS.has(name.text);
      const place = isCheck ? `the arguments of :${name.text}` : withoutInstance;
      const curried = delegations.flatMap((delegation) => delegation.curried ?? []);
      this.#visitExpressions([...expressions, ...curried], { owner, withoutInstance: place, isCheck });
    }
  }

  #visitExpressions(expressions: Ranged[], member: Omit<Member, "roots">): void {
    const roots = expressions.map((node) => (node.type === "SpreadElement" ? ranged(node.argument) : node));
    if (roots.length > 0) this.inMember({ ...member, roots }, () => this.visitAll(roots));
  }

  #visitMethod({ node, signature, body, isCommon, attributes }: MethodSyntax, owner: ClassModel): void {
    const tests = attributes.flatMap(({ expressions }) => expressions);
    const withoutInstance = isCommon ? "common code" : undefined;
    const parameters = [...node.params.map(ranged), ...(signature?.parameters ?? [])];
    this.inMember({ owner, withoutInstance, signature, body, roots: [...parameters, ...tests] }, () => {
      this.declareParameters(parameters);
      this.visitType(node.returnType);
      // The test runs outside the method, even if that is async.
      this.scope.member!.synchronousIn = "when";
      this.scope.member!.hasArguments = true;
      this.visitAll(tests);
      this.scope.member!.synchronousIn = undefined;
      if (body) this.visitBody(body);
    });
  }

  #visitHook(
    syntax: Pick<HookSyntax, "name" | "parameters"> & Partial<Omit<HookSyntax, "kind">>,
    owner: ClassModel,
  ): void {
    const { name, isAsync: mayAwait, signature, parameters, body } = syntax;
    const withoutInstance = WITHOUT_INSTANCE.has(name.text) ? name.text : undefined;
    const hasArguments = name.text === "NEWARGS";
    this.inMember(
      {
        owner,
        withoutInstance,
        hook: name.text,
        synchronousIn: name.text,
        mayAwait,
        hasArguments,
        signature,
        body,
        roots: parameters,
      },
      () => {
        this.declareParameters(parameters);
        if (body) this.visitBody(body);
      },
    );
  }

  #visitLocalField(node: Ranged<t.VariableDeclaration>, syntax: LocalFieldSyntax): void {
    const owner = this.scope.fieldsOf;
    const place = owner && placeIn(owner, this.scope, node);
    const inLoopHead = this.ancestors.at(-2)!.type.startsWith("For");
    if (!place || place.member.withoutInstance || inLoopHead) {
      this.#reporter.report(syntax.keyword, errors.localFieldOutsideMethod());
      return super.visitParts(node);
    }
    const extra = node.declarations[syntax.names.length];
    if (extra) {
      this.#reporter.report(ranged(extra), errors.expected("one initializer, after the last name", "field a, b = 0"));
    }

    const value = (node.declarations.at(-1)!.init ?? undefined) as Expression | undefined;
    const statement: LocalFieldStatement = { syntax, range: node, value, fields: [], instance: place.instance };
    statement.fields = syntax.names.map((name) => ({ kind: "local", name, owner, statement }));
    for (const field of statement.fields) this.scope.bind(field.name.text, field);
    owner.localFields.push(statement);
    this.visit(value);
  }
}
