// Finds what the name of a type refers to, within one file.
import type * as t from "@babel/types";
import type { ClassSyntax, Ranged } from "../../parse/syntax.ts";
import { boundIdentifiers, forEachChild } from "../../parse/tree.ts";
import { contains, partitionPoint } from "../../text/range.ts";

export type TypeDeclaration =
  | t.TSTypeAliasDeclaration
  | t.TSInterfaceDeclaration
  | t.TSEnumDeclaration
  | t.TSModuleDeclaration
  | t.Class
  | { type: "TypeParameter" | "Import" | "TypeImport" }
  /** What an alias's type parameter stands for in one use. */
  | { type: "TypeArgument"; argument: ScopedType };

export interface ScopedType {
  node: t.TSType;
  scope: TypeScope;
}

interface Declared {
  /** Interfaces, enums and namespaces can be declared in several parts. */
  types: Map<string, TypeDeclaration[]>;
  values: Set<string>;
}

export class TypeScope {
  readonly parent: TypeScope | undefined;
  /** What code outside has to write before a name that is declared here: `Shapes.` in that namespace. */
  readonly prefix: string;
  readonly #declared: Declared;

  constructor(declared: Declared, parent?: TypeScope, prefix = "") {
    this.#declared = declared;
    this.parent = parent;
    this.prefix = prefix;
  }

  static around(program: Ranged<t.Program>, { keyword, node: target }: ClassSyntax): TypeScope {
    let scope = new TypeScope(declaredIn(program));
    const statements = program.body as Ranged[];
    let node = statements[partitionPoint(statements, ({ end }) => end <= keyword.start)];
    while (node) {
      scope = new TypeScope(declaredIn(node), scope);
      if (node === target) break;
      let next: Ranged | undefined;
      forEachChild(node, (child) => (next ??= contains(child, keyword) ? child : undefined));
      node = next;
    }
    return scope;
  }

  own(name: string): TypeDeclaration[] | undefined {
    return this.#declared.types.get(name);
  }

  declaringType(name: string): TypeScope | undefined {
    return this.own(name) ? this : this.parent?.declaringType(name);
  }

  declaringValue(name: string): TypeScope | undefined {
    return this.#declared.values.has(name) ? this : this.parent?.declaringValue(name);
  }

  withArguments(typeArguments: [string, ScopedType][]): TypeScope {
    const types = new Map<string, TypeDeclaration[]>(
      typeArguments.map(([name, argument]) => [name, [{ type: "TypeArgument", argument }]]),
    );
    return new TypeScope({ types, values: new Set() }, this);
  }

  /** The inside of a namespace that is declared here. */
  inside(name: string, parts: t.TSModuleDeclaration[]): TypeScope {
    const declared = declaredBy(
      parts.flatMap(({ body }): t.Node[] => (body?.type === "TSModuleBlock" ? body.body : body ? [body] : [])),
    );
    return new TypeScope(declared, this, `${this.prefix}${name}.`);
  }
}

const declarations = new WeakMap<t.Node, Declared>();

function declaredIn(node: t.Node): Declared {
  let declared = declarations.get(node);
  if (declared) return declared;
  const body =
    node.type === "SwitchStatement" ? node.cases.flatMap(({ consequent }) => consequent) : "body" in node && node.body;
  declared = declaredBy(Array.isArray(body) ? body : []);
  for (const parameter of "params" in node ? node.params : []) {
    for (const { name } of boundIdentifiers(parameter)) declared.values.add(name);
  }
  if ("typeParameters" in node && node.typeParameters?.type === "TSTypeParameterDeclaration") {
    for (const { name } of node.typeParameters.params) declared.types.set(name, [{ type: "TypeParameter" }]);
  }
  declarations.set(node, declared);
  return declared;
}

function declaredBy(statements: t.Node[]): Declared {
  const declared: Declared = { types: new Map(), values: new Set() };
  const add = (name: string, type: TypeDeclaration | undefined, isValue: boolean): void => {
    if (type) declared.types.set(name, [...(declared.types.get(name) ?? []), type]);
    if (isValue) declared.values.add(name);
  };
  for (const statement of statements) {
    const node = "declaration" in statement ? statement.declaration : statement;
    switch (node?.type) {
      case "ImportDeclaration":
        for (const specifier of node.specifiers) {
          const isType = node.importKind === "type" || ("importKind" in specifier && specifier.importKind === "type");
          add(specifier.local.name, { type: isType ? "TypeImport" : "Import" }, !isType);
        }
        break;
      case "TSImportEqualsDeclaration":
        add(node.id.name, { type: node.importKind === "type" ? "TypeImport" : "Import" }, true);
        break;
      case "VariableDeclaration":
        for (const { name } of node.declarations.flatMap(({ id }) => boundIdentifiers(id))) add(name, undefined, true);
        break;
      case "FunctionDeclaration":
        if (node.id) add(node.id.name, undefined, true);
        break;
      case "TSTypeAliasDeclaration":
      case "TSInterfaceDeclaration":
        add(node.id.name, node, false);
        break;
      case "ClassDeclaration":
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        if (node.id?.type === "Identifier") add(node.id.name, node, true);
    }
  }
  return declared;
}
