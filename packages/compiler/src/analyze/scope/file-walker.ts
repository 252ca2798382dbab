// Adds Corinna's scopes to JavaScript's.
import type * as t from "@babel/types";
import * as errors from "../../diagnostics/catalogue.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { ranged } from "../../parse/syntax.ts";
import type {
  ClassNode,
  Expression,
  FieldSyntax,
  FileSyntax,
  HookSyntax,
  LocalFieldSyntax,
  MemberSyntax,
  MethodSyntax,
  Ranged,
} from "../../parse/syntax.ts";
import { boundIdentifiers } from "../../parse/tree.ts";
import { fieldsInList, initializesLater, plainParameters } from "../class-parameters.ts";
import type { ClassModel, Field, LocalFieldStatement } from "../model.ts";
import { inferredNameOf } from "./class-name.ts";
import { placeIn } from "./place.ts";
import { ReferenceWalker } from "./reference-walker.ts";
import { Scope } from "./scope.ts";
import type { Binding, Member } from "./scope.ts";

export const CHECKS: ReadonlySet<string> = new Set(["coerce", "isa", "where"]);
const WITHOUT_INSTANCE = new Set(["NEWARGS", "SUPERARGS"]);

export class FileWalker extends ReferenceWalker {
  /** The scope that each Corinna class stands in. */
  readonly classScopes: Map<ClassModel, Scope> = new Map();
  readonly models: Map<t.Node, ClassModel>;
  readonly #file: FileSyntax;
  readonly #fieldScopes = new Map<ClassModel, Scope>();
  readonly #parameterScopes = new Map<ClassModel, Scope>();
  readonly #lateFields = new Set<FieldSyntax>();

  constructor(file: FileSyntax, classes: ClassModel[], reporter: Reporter) {
    const fields = classes.flatMap((model) => model.fields.map(({ name }) => name));
    const localFields = [...file.localFields.values()].flatMap(({ names }) => names);
    const parameters = classes.flatMap(({ syntax }) => plainParameters(syntax).map(({ name }) => name));
    super(file.source, new Set([...[...fields, ...localFields].map(({ text }) => text), ...parameters]), reporter);
    this.#file = file;
    this.models = new Map(classes.map((model) => [model.syntax.node, model]));
  }

  fieldOf(owner: ClassModel, name: string): Field | undefined {
    return this.#fieldScopes.get(owner)?.bindings?.get(name) as Field | undefined;
  }

  protected override declare(name: string, binding: Binding, scope: Scope = this.scope): void {
    super.declare(name, binding, scope);
    for (let model = scope.insideOf; model; model = model.enclosing) {
      if (model.syntax.name?.text === name) model.isNameHidden = true;
    }
  }

  protected override visitParts(node: Ranged): void {
    const syntax = node.type === "VariableDeclaration" && this.#file.localFields.get(node.start);
    if (syntax) this.#visitLocalField(node, syntax);
    else super.visitParts(node);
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
    const members = [...fieldsInList(syntax), ...syntax.members];

    // A role's parameters are in sight of its own roles. A class's roles are outside, like its parent.
    const visitRoles = (): void => {
      for (const { name, expressions } of syntax.attributes) if (name.text !== "super") this.visitAll(expressions);
    };
    if (!syntax.isRole) visitRoles();
    const items = syntax.classParameters?.items ?? [];
    for (const { decorators } of items) this.visitAll(decorators);
    this.enterClass(node, (classScope) => {
      classScope.insideOf = model;
      classScope.model = model;
      // The mask gave every field a private name.
      for (const { isPublic, name } of model.fields) if (isPublic) classScope.privateNames!.delete(name.text);
      this.inScope("block", () => {
        this.declareParameters(syntax.parameters);
        if (syntax.isRole) visitRoles();
        for (const item of items.filter(({ field }) => !field)) {
          for (const { name } of boundIdentifiers(item.node)) this.declare(name, { kind: "not stored", item });
        }
        for (const member of syntax.ordinaryMembers) this.visitOutsideOf(member);
        for (const member of members) this.#visitOutsideOfOurs(member);
        this.inScope("fields", (scope) => {
          scope.fieldsOf = model;
          this.#fieldScopes.set(model, scope);
          for (const field of model.fields) scope.bind(field.name.text, field);
          for (const member of syntax.ordinaryMembers) this.visitMember(member, model);
          if (syntax.classParameters) this.#visitClassParameters(model);
          for (const member of members) this.#visitCorinnaMember(member, model);
        });
      });
    });
    model.contextUses.sort((a, b) => a.start - b.start);
  }

  /** In the list and in `:super`, the name of a `field` item is the argument too. */
  #visitClassParameters(owner: ClassModel): void {
    const { classParameters, attributes } = owner.syntax;
    const member = {
      owner,
      withoutInstance: "the class's head",
      synchronousIn: "class",
      isBeforeSuper: true,
      roots: [],
    };
    this.inMember(member, () => {
      this.declareParameters(classParameters!.items.map(({ node }) => node));
      for (const { name, expressions } of attributes) if (name.text === "super") this.visitAll(expressions);
    });
    const scope = new Scope("block", this.scope);
    for (const { name } of plainParameters(owner.syntax)) scope.bind(name, { kind: "class parameter", owner });
    scope.holdsClassParameters = true;
    this.#parameterScopes.set(owner, scope);
    for (const field of owner.fields) if (initializesLater(field)) this.#lateFields.add(field.syntax);
  }

  /** Visits code that the constructor runs itself, and which therefore sees the plain parameters. */
  #inConstructor(owner: ClassModel, visit: () => void): void {
    const outer = this.scope;
    this.scope = this.#parameterScopes.get(owner) ?? outer;
    visit();
    this.scope = outer;
  }

  #visitOutsideOfOurs(member: MemberSyntax): void {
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

  #visitCorinnaMember(member: MemberSyntax, owner: ClassModel): void {
    if (member.kind === "field") this.#visitField(member, owner);
    else if (member.kind === "method") this.#visitMethod(member, owner);
    else if (member.kind === "hook" && member.name.text === "ADJUST") {
      this.#inConstructor(owner, () => this.#visitHook(member, owner));
    } else if (member.kind === "hook" || member.kind === "overload") this.#visitHook(member, owner);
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
    const member = {
      owner,
      withoutInstance,
      synchronousIn,
      initializes: field,
      signature: field.signature,
      body,
      roots,
    };
    const visitInitializer = (): void =>
      this.inMember(member, () => {
        this.declareParameters(parameters);
        if (body) this.visitBody(body);
        else this.visit(value);
      });
    // The type of an item has been visited with the list.
    if (field.typeNode && !field.item) this.inMember(member, () => this.visitType(field.typeNode));
    if (this.#lateFields.has(field)) visitInitializer();
    else this.#inConstructor(owner, visitInitializer);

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
    const hasArguments = name.text === "NEWARGS" || (name.text === "ADJUST" && owner.call.kind === "parameters");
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
      this.reporter.report(syntax.keyword, errors.localFieldOutsideMethod());
      return super.visitParts(node);
    }
    const extra = node.declarations[syntax.names.length];
    if (extra) {
      this.reporter.report(ranged(extra), errors.expected("one initializer, after the last name", "field a, b = 0"));
    }

    const value = (node.declarations.at(-1)!.init ?? undefined) as Expression | undefined;
    const statement: LocalFieldStatement = { syntax, range: node, value, fields: [], instance: place.instance };
    statement.fields = syntax.names.map((name) => ({ kind: "local", name, owner, statement }));
    for (const field of statement.fields) this.scope.bind(field.name.text, field);
    owner.localFields.push(statement);
    this.visit(value);
  }
}
