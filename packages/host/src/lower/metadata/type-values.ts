// The value that stands for a type in metadata, by `tsc`'s rules: `"a" | "b"` gives `String`, and `Line[]` gives `Array`.
import type * as t from "@babel/types";
import { KIND_OF, UNLESS_CLASS } from "./helpers.ts";
import { hasOnlyTypes } from "./types-only.ts";

const NOTHING = "void 0";

const BY_NODE: Partial<Record<t.Node["type"], string>> = {
  TSStringKeyword: "String",
  TSTemplateLiteralType: "String",
  StringLiteral: "String",
  TemplateLiteral: "String",
  TSNumberKeyword: "Number",
  NumericLiteral: "Number",
  TSBooleanKeyword: "Boolean",
  BooleanLiteral: "Boolean",
  TSBigIntKeyword: "BigInt",
  BigIntLiteral: "BigInt",
  TSSymbolKeyword: "Symbol",
  TSArrayType: "Array",
  TSTupleType: "Array",
  TSFunctionType: "Function",
  TSConstructorType: "Function",
  TSVoidKeyword: NOTHING,
  TSUndefinedKeyword: NOTHING,
  TSNullKeyword: NOTHING,
  TSNeverKeyword: NOTHING,
};

interface Imported {
  declaration: t.ImportDeclaration;
  /** Empty for `import * as`. */
  path: string[];
  isType: boolean;
}

/** What a file declares, by name. Scopes are not told apart. */
interface FileFacts {
  filename: string;
  strictNullChecks: boolean;
  imports: Map<string, Imported>;
  /** What each alias stands for. An interface stands for nothing. */
  types: Map<string, t.Node | undefined>;
  classes: Set<string>;
}

type MaybeNode = t.Node | null | undefined;

export class TypeValues {
  /** The imports whose exports the values look up, each with the name for a namespace of them. */
  readonly namespaces: Map<t.ImportDeclaration, string>;
  readonly #file: FileFacts;
  /** Type parameters with their constraints, and aliases that are being expanded. */
  readonly #local: Map<string, MaybeNode>;

  private constructor(file: FileFacts, namespaces: TypeValues["namespaces"], local: Map<string, MaybeNode>) {
    this.#file = file;
    this.namespaces = namespaces;
    this.#local = local;
  }

  static inFile(nodes: t.Node[], filename: string, strictNullChecks: boolean): TypeValues {
    const file: FileFacts = { filename, strictNullChecks, imports: new Map(), types: new Map(), classes: new Set() };
    for (const node of nodes) {
      if (node.type === "TSTypeAliasDeclaration") file.types.set(node.id.name, node.typeAnnotation);
      else if (node.type === "TSInterfaceDeclaration") file.types.set(node.id.name, undefined);
      else if (node.type === "ClassDeclaration" && node.id) file.classes.add(node.id.name);
      else if (node.type === "ImportDeclaration") {
        for (const specifier of node.specifiers) file.imports.set(specifier.local.name, imported(node, specifier));
      }
    }
    return new TypeValues(file, new Map(), new Map());
  }

  /** Inside a class or method, which may have type parameters. */
  within(node: t.Node): TypeValues {
    const declared = "typeParameters" in node ? node.typeParameters : undefined;
    const parameters: t.TSTypeParameter[] = declared?.type === "TSTypeParameterDeclaration" ? declared.params : [];
    return this.#with(parameters.map(({ name, constraint }) => [name, constraint]));
  }

  list(parameters: t.Node[]): string {
    const passed = parameters.filter((parameter) => parameter.type !== "Identifier" || parameter.name !== "this");
    return `[${passed.map((parameter) => this.ofParameter(parameter)).join(", ")}]`;
  }

  ofParameter(node: t.Node): string {
    if (node.type === "TSParameterProperty") return this.ofParameter(node.parameter);
    if (node.type === "AssignmentPattern") return this.ofParameter(node.left);
    const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
    const type = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
    if (node.type !== "RestElement") return this.of(type);
    if (type?.type === "TSArrayType") return this.of(type.elementType);
    return this.of(type?.type === "TSTypeReference" ? type.typeParameters?.params[0] : undefined);
  }

  of(node: MaybeNode): string {
    switch (node?.type) {
      case "TSTypeAnnotation":
      case "TSParenthesizedType":
        return this.of(node.typeAnnotation);
      case "TSTypeOperator":
        return node.operator === "readonly" ? this.of(node.typeAnnotation) : "Object";
      case "TSLiteralType":
        return this.of(node.literal);
      case "UnaryExpression":
        return this.of(node.argument);
      case "TSTypePredicate":
        return node.asserts ? NOTHING : "Boolean";
      case "TSUnionType":
      case "TSIntersectionType":
        return this.#common(node.types);
      case "TSConditionalType":
        return this.#common([node.trueType, node.falseType]);
      case "TSTypeReference":
        return this.#named(pathOf(node.typeName));
      default:
        return (node && BY_NODE[node.type]) ?? "Object";
    }
  }

  #with(names: [string, MaybeNode][]): TypeValues {
    return new TypeValues(this.#file, this.namespaces, new Map([...this.#local, ...names]));
  }

  #common(members: t.Node[]): string {
    const ignored = this.#file.strictNullChecks ? /^TSNever/ : /^TS(?:Never|Null|Undefined)/;
    const [first = NOTHING, ...others] = members.filter(({ type }) => !ignored.test(type)).map((type) => this.of(type));
    // Two names, such as those of an enum's members, may turn out to give one value.
    const tests = others.filter((value) => value !== first).map((value) => `${value} === ${first}`);
    return tests.length === 0 ? first : `(${tests.join(" && ")} ? ${first} : Object)`;
  }

  #named([name, ...path]: string[]): string {
    const { imports, types, classes, filename } = this.#file;
    const lookUp = (root: string, keys: string[]): string =>
      `${KIND_OF}(${[`() => ${root}`, ...keys.map((key) => JSON.stringify(key))].join(", ")})`;

    const meanings = this.#local.has(name!) ? this.#local : classes.has(name!) ? undefined : types;
    if (meanings?.has(name!) && path.length === 0) {
      const meaning = meanings.get(name!);
      // `type Role = (typeof Role)[keyof typeof Role]` is judged by the object of that name.
      const isFromValue = meaning?.type === "TSIndexedAccessType";
      if (!isFromValue) {
        const value = this.#with([[name!, undefined]]).of(meaning);
        return value.includes(KIND_OF) ? `${UNLESS_CLASS}(${value})` : value;
      }
    }
    if (name === "ReadonlyArray") return "Array";
    const found = imports.get(name!);
    if (!found) return lookUp(`typeof ${name} === "undefined" ? ${NOTHING} : ${name}`, path);
    const { declaration } = found;
    if (found.isType || hasOnlyTypes(declaration.source.value, filename)) return "Object";
    if (!this.namespaces.has(declaration)) this.namespaces.set(declaration, `_corinnaTypes${this.namespaces.size}_`);
    return lookUp(this.namespaces.get(declaration)!, [...found.path, ...path]);
  }
}

function imported(declaration: t.ImportDeclaration, specifier: t.ImportDeclaration["specifiers"][number]): Imported {
  const isType = [declaration, specifier].some((node) => "importKind" in node && node.importKind === "type");
  if (specifier.type !== "ImportSpecifier") {
    return { declaration, isType, path: specifier.type === "ImportDefaultSpecifier" ? ["default"] : [] };
  }
  const { imported: name } = specifier;
  return { declaration, isType, path: [name.type === "Identifier" ? name.name : name.value] };
}

function pathOf(name: t.TSEntityName): string[] {
  return name.type === "Identifier" ? [name.name] : [...pathOf(name.left), name.right.name];
}
