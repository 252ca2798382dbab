// JavaScript's scoping rules. One walk records declarations and references; since references are resolved only
// afterwards, hoisting needs no second pass.
import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import type { ClassNode, Ranged } from "../../parse/syntax.ts";
import { forEachChild } from "../../parse/tree.ts";
import { Scope } from "./scope.ts";
import type { Binding, Member, ScopeKind } from "./scope.ts";
import { unwrap, usageOf } from "./usage.ts";
import type { Usage } from "./usage.ts";

const VARIABLE: Binding = { kind: "variable" };
const PARAMETER: Binding = { kind: "parameter" };

/** Types name no values, except through `typeof`. */
const TYPE_ROOTS = new Set([
  "TSTypeAnnotation",
  "TSTypeParameterDeclaration",
  "TSTypeParameterInstantiation",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSExpressionWithTypeArguments",
  "TSIndexSignature",
  "TSDeclareMethod",
  "TypeAnnotation",
  "TypeParameterDeclaration",
  "TypeParameterInstantiation",
  "TypeAlias",
  "OpaqueType",
  "InterfaceDeclaration",
  "ClassImplements",
]);

export abstract class Walker {
  /** Every variable name that is declared, in any scope. */
  readonly boundNames: Set<string> = new Set();
  protected scope: Scope = new Scope("body");
  protected readonly ancestors: Ranged[] = [];
  readonly #source: string;
  readonly #visitChild = (node: t.Node): void => this.visit(node);

  constructor(source: string) {
    this.#source = source;
  }

  /** A name that is read or written as a variable. */
  protected abstract onReference(node: Ranged<t.Identifier | t.JSXIdentifier>): void;

  protected usageOf(node: Ranged): Usage {
    return usageOf(node, this.ancestors, this.#source);
  }

  visit(node: t.Node | null | undefined): void {
    if (!node) return;
    if (node.type === "Identifier") return this.onReference(ranged(node));
    if (TYPE_ROOTS.has(node.type)) return this.visitType(node);
    this.ancestors.push(ranged(node));
    this.visitParts(ranged(node));
    this.ancestors.pop();
  }

  protected visitAll(nodes: readonly (t.Node | null)[] | null | undefined): void {
    nodes?.forEach((node) => this.visit(node));
  }

  protected visitParts(node: Ranged): void {
    switch (node.type) {
      case "MemberExpression":
      case "OptionalMemberExpression":
        this.visit(node.object);
        return node.computed ? this.visit(node.property) : undefined;
      case "ObjectProperty":
        if (node.computed) this.visit(node.key);
        return this.visit(node.value);
      case "ObjectMethod":
        if (node.computed) this.visit(node.key);
        return this.#visitFunction(node, "function");
      case "FunctionDeclaration":
        if (node.id) this.declare(node.id.name, VARIABLE);
        return this.#visitFunction(node, "function");
      case "FunctionExpression":
        return this.inScope("block", () => {
          if (node.id) this.declare(node.id.name, VARIABLE);
          this.#visitFunction(node, "function");
        });
      case "ArrowFunctionExpression":
        return this.#visitFunction(node, "arrow");
      case "ClassDeclaration":
      case "ClassExpression":
        return this.visitClass(node);
      case "VariableDeclaration":
        return this.#visitVariables(node);
      case "BlockStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        return this.inScope("block", () => forEachChild(node, this.#visitChild));
      case "SwitchStatement":
        this.visit(node.discriminant);
        return this.inScope("block", () => this.visitAll(node.cases));
      case "CatchClause":
        return this.inScope("block", () => {
          if (node.param) this.declarePattern(node.param, VARIABLE);
          this.visit(node.body);
        });
      case "LabeledStatement":
        return this.visit(node.body);
      case "JSXOpeningElement":
        this.#visitTag(node.name, true);
        this.visit(node.typeParameters);
        return this.visitAll(node.attributes);
      case "ImportDeclaration":
        return node.specifiers.forEach(({ local }) => this.declare(local.name, VARIABLE));
      case "ExportNamedDeclaration":
        return this.visit(node.declaration);
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSTypeAssertion":
        this.visitType(node.typeAnnotation);
        return this.visit(node.expression);
      case "TSEnumDeclaration":
        return this.#visitEnum(node);
      case "TSModuleDeclaration":
        if (node.id.type === "Identifier") this.declare(node.id.name, VARIABLE);
        return this.inScope("body", () => this.visit(node.body));
      case "TSDeclareFunction":
      case "TSImportEqualsDeclaration":
        return node.id ? this.declare(node.id.name, VARIABLE) : undefined;
      case "BreakStatement":
      case "ContinueStatement":
      case "MetaProperty":
      case "PrivateName":
        return;
      // The commonest of the rest, which need no search for their children.
      case "ExpressionStatement":
        return this.visit(node.expression);
      case "StringLiteral":
      case "NumericLiteral":
        return;
      default:
        return forEachChild(node, this.#visitChild);
    }
  }

  protected visitType(node: t.Node | null | undefined): void {
    if (!node || !this.scope.fieldsOf) return;
    if (node.type !== "TSTypeQuery") return forEachChild(node, (child) => this.visitType(child));
    let name: t.Node = node.exprName;
    while (name.type === "TSQualifiedName") name = name.left;
    this.ancestors.push(ranged(node));
    if (name.type === "Identifier") this.onReference(ranged(name));
    this.ancestors.pop();
  }

  protected inScope(kind: ScopeKind, visit: (scope: Scope) => void): void {
    const outer = this.scope;
    this.scope = new Scope(kind, outer);
    visit(this.scope);
    this.scope = outer;
  }

  protected declare(name: string, binding: Binding, scope: Scope = this.scope): void {
    this.boundNames.add(name);
    // `var x` beside a parameter `x` is still that parameter.
    if (scope.kind === "body" && scope.parent?.isFunction && scope.parent.bindings?.has(name)) return;
    scope.bind(name, binding);
  }

  protected declarePattern(node: t.Node | null, binding: Binding, scope: Scope = this.scope): void {
    if (!node) return;
    this.ancestors.push(ranged(node));
    if ("typeAnnotation" in node) this.visitType(node.typeAnnotation);
    if (node.type === "Identifier") this.declare(node.name, binding, scope);
    else if (node.type === "ArrayPattern") node.elements.forEach((item) => this.declarePattern(item, binding, scope));
    else if (node.type === "ObjectPattern") {
      node.properties.forEach((item) => this.declarePattern(item, binding, scope));
    } else if (node.type === "RestElement") this.declarePattern(node.argument, binding, scope);
    else if (node.type === "TSParameterProperty") this.declarePattern(node.parameter, binding, scope);
    else if (node.type === "ObjectProperty") {
      if (node.computed) this.visit(node.key);
      this.declarePattern(node.value, binding, scope);
    } else if (node.type === "AssignmentPattern") {
      this.declarePattern(node.left, binding, scope);
      this.visit(node.right);
    }
    this.ancestors.pop();
  }

  protected declareParameters(parameters: readonly t.Node[]): void {
    for (const parameter of parameters) this.declarePattern(parameter, PARAMETER);
  }

  /** A body has its own scope, so a parameter's default does not see the body's variables. */
  protected visitBody(body: t.BlockStatement | t.StaticBlock): void {
    this.ancestors.push(ranged(body));
    this.inScope("body", () => this.visitAll(body.body));
    this.ancestors.pop();
  }

  protected inMember(member: Member, visit: () => void): void {
    this.inScope("member", (scope) => {
      scope.member = member;
      visit();
    });
  }

  protected visitClass(node: ClassNode): void {
    this.enterClass(node, () => {
      for (const member of node.body.body) this.visitOutsideOf(member);
      for (const member of node.body.body) this.visitMember(ranged(member), undefined);
    });
  }

  protected enterClass(node: ClassNode, visitBody: (scope: Scope) => void): void {
    const binding: Binding = { kind: "class", node, scope: this.scope };
    if (node.id && node.type === "ClassDeclaration") this.declare(node.id.name, binding);
    this.visitAll(node.decorators);
    this.inScope("class", (scope) => {
      if (node.id) this.declare(node.id.name, binding);
      this.visit(node.superClass);
      scope.privateNames = new Set(
        node.body.body.flatMap((member) =>
          "key" in member && member.key.type === "PrivateName" ? [member.key.id.name] : [],
        ),
      );
      visitBody(scope);
    });
  }

  /** The parts of a member that run where the class is defined. */
  protected visitOutsideOf(member: t.Node): void {
    if ("decorators" in member) this.visitAll(member.decorators);
    if ("computed" in member && member.computed && "key" in member) this.visit(member.key);
    for (const parameter of "params" in member ? (member.params as t.Identifier[]) : []) {
      this.visitAll(parameter.decorators);
    }
  }

  protected visitMember(node: Ranged, owner: Member["owner"]): void {
    const isStatic = node.type === "StaticBlock" || ("static" in node && node.static);
    const withoutInstance = isStatic ? "static code" : undefined;
    this.ancestors.push(node);
    if (node.type === "ClassMethod" || node.type === "ClassPrivateMethod") {
      const isConstructor = node.kind === "constructor";
      this.inMember(
        { owner, withoutInstance, isConstructor, body: ranged(node.body), roots: node.params.map(ranged) },
        () => {
          this.declareParameters(node.params);
          this.visitType(node.returnType);
          this.visitBody(node.body);
        },
      );
    } else if (node.type === "StaticBlock") {
      this.inMember({ owner, withoutInstance, property: node, roots: [] }, () => this.visitBody(node));
    } else if ("value" in node && typeof node.value === "object" && node.value) {
      const value = node.value as Ranged;
      this.inMember({ owner, withoutInstance, property: node, roots: [value] }, () => this.visit(value));
    }
    this.ancestors.pop();
  }

  #visitFunction(node: t.Function, kind: ScopeKind): void {
    this.inScope(kind, () => {
      this.declareParameters(node.params);
      this.visitType(node.returnType);
      if (node.body.type === "BlockStatement") this.visitBody(node.body);
      else this.visit(node.body);
    });
  }

  #visitVariables(node: t.VariableDeclaration): void {
    let target = this.scope;
    while (node.kind === "var" && target.kind !== "body" && target.parent) target = target.parent;
    for (const declarator of node.declarations) {
      const value = declarator.init && unwrap(declarator.init);
      const binding: Binding =
        value?.type === "ClassExpression" ? { kind: "class", node: value, scope: this.scope } : VARIABLE;
      this.ancestors.push(ranged(declarator));
      this.declarePattern(declarator.id, binding, target);
      this.visit(declarator.init);
      this.ancestors.pop();
    }
  }

  #visitEnum(node: t.TSEnumDeclaration): void {
    this.declare(node.id.name, VARIABLE);
    this.inScope("block", (scope) => {
      for (const { id, initializer } of node.members) {
        scope.bind(id.type === "Identifier" ? id.name : id.value, VARIABLE);
        this.visit(initializer);
      }
    });
  }

  #visitTag(name: t.Node, isWhole: boolean): void {
    if (name.type === "JSXMemberExpression") this.#visitTag(name.object, false);
    else if (name.type === "JSXIdentifier" && !(isWhole && /^[a-z]|-/.test(name.name))) this.onReference(ranged(name));
  }
}
