// Reads a type annotation into a check, from the syntax of one file and with no type checker.
import type * as t from "@babel/types";
import { literalCheck } from "./literals.ts";
import { alternativesOf, interfaceMembers, ownMembers } from "./members.ts";
import type { Members } from "./members.ts";
import { describedValue, meaningOf, scopeInside, typeArgumentsOf, valueCheck } from "./names.ts";
import type { Meaning, Spelt } from "./names.ts";
import { Uncheckable, ofKinds, ofLiterals, unionOf } from "./type-check.ts";
import type { PropertyCheck, TypeCheck } from "./type-check.ts";
import type { ScopedType, TypeScope } from "./type-scope.ts";

const KEYWORDS: Partial<Record<t.TSType["type"], TypeCheck>> = {
  TSStringKeyword: ofKinds("string"),
  TSNumberKeyword: ofKinds("number"),
  TSBooleanKeyword: ofKinds("boolean"),
  TSSymbolKeyword: ofKinds("symbol"),
  TSBigIntKeyword: { kind: "bigint" },
  TSObjectKeyword: ofKinds("object", "function"),
  TSFunctionType: ofKinds("function"),
  TSConstructorType: ofKinds("function"),
  TSUnknownKeyword: ofKinds("unknown"),
  TSAnyKeyword: ofKinds("unknown"),
  TSNeverKeyword: ofKinds(),
  TSNullKeyword: ofLiterals(null),
  TSUndefinedKeyword: ofLiterals(undefined),
  TSVoidKeyword: ofLiterals(undefined),
};

const REASONS: Partial<Record<t.TSType["type"], string>> = {
  TSMappedType: "is a mapped type",
  TSConditionalType: "is a conditional type",
  TSImportType: "imports only a type",
};

const NEEDS_CHECKER = "takes the type checker to work out";

/** Those of TypeScript's own types that a field is likely to have, and that have no value. */
const TYPE_ONLY_GLOBALS =
  /^(?:Partial|Required|Pick|Omit|Exclude|Extract|NonNullable|Awaited|ReturnType|Parameters|InstanceType|(?:Async)?(?:Iterable|Generator|Disposable)|(?:Array|Promise|ArrayBuffer)Like|ArrayBufferView)$/;

/** An alias that meets itself with new arguments this often is taken to do so for ever. */
const MAX_EXPANSIONS = 8;

/** Reads the annotations of one class. */
export class AnnotationReader {
  /** The aliases and interfaces that the checks refer to. */
  readonly aliases: Map<string, TypeCheck> = new Map();
  readonly #classScope: TypeScope;
  readonly #schemaClasses: ReadonlySet<t.Node>;
  /** What each use of an alias gave, by its declaration's offset and its arguments. */
  readonly #uses = new Map<string, TypeCheck>();
  readonly #open: Spelt[] = [];

  constructor(classScope: TypeScope, schemaClasses: ReadonlySet<t.Node>) {
    this.#classScope = classScope;
    this.#schemaClasses = schemaClasses;
  }

  /** Throws `Uncheckable`. */
  read(node: t.TSType, scope: TypeScope = this.#classScope): TypeCheck {
    const keyword = KEYWORDS[node.type] ?? (node.type === "TSLiteralType" && literalCheck(node.literal));
    if (keyword) return keyword;
    const described = describedValue(node);
    if (described) return valueCheck(described, scope, this.#classScope);
    switch (node.type) {
      case "TSParenthesizedType":
        return this.read(node.typeAnnotation, scope);
      case "TSTypeOperator":
        if (node.operator !== "readonly") break;
        return this.read(node.typeAnnotation, scope);
      case "TSArrayType":
        return { kind: "array", item: this.read(node.elementType, scope) };
      case "TSTupleType":
        return this.#tuple(node, scope);
      case "TSUnionType":
        return unionOf(node.types.map((type) => this.read(type, scope)));
      case "TSTypeLiteral":
        return this.#object(ownMembers(node.members, scope));
      case "TSIntersectionType":
        return unionOf(alternativesOf(node, scope).map((members) => this.#object(members)));
      case "TSTypeReference":
        return this.#reference(node, scope);
    }
    throw new Uncheckable(node, REASONS[node.type] ?? NEEDS_CHECKER);
  }

  #tuple({ elementTypes }: t.TSTupleType, scope: TypeScope): TypeCheck {
    const leading: TypeCheck[] = [];
    let min = 0;
    for (const element of elementTypes) {
      const labelled =
        element.type === "TSRestType" ? (element.typeAnnotation as typeof element | t.TSNamedTupleMember) : element;
      const type = labelled.type === "TSNamedTupleMember" ? labelled.elementType : labelled;
      const check = this.read(type.type === "TSOptionalType" ? type.typeAnnotation : type, scope);
      if (element.type === "TSRestType") {
        const spread = check.kind === "alias" ? this.aliases.get(check.key) : check;
        if (spread?.kind !== "array" || element !== elementTypes.at(-1)) {
          throw new Uncheckable(element, "is not an array at the end of its tuple");
        }
        return { kind: "tuple", leading, min, rest: spread.item };
      }
      const isOptional =
        type.type === "TSOptionalType" || (labelled.type === "TSNamedTupleMember" && labelled.optional);
      leading.push(isOptional ? unionOf([check, ofLiterals(undefined)]) : check);
      if (!isOptional) min++;
    }
    return { kind: "tuple", leading, min };
  }

  #object(members: Members): TypeCheck {
    // As in TypeScript, `{}` is anything but `null` and `undefined`.
    if (members.size === 0) return ofKinds("object", "function", "string", "number", "boolean", "bigint", "symbol");
    const properties: PropertyCheck[] = [];
    let rest: TypeCheck | undefined;
    for (const [name, { node, scope }] of members) {
      const isMethod = node.type === "TSMethodSignature" && node.kind === "method";
      const type = node.typeAnnotation?.typeAnnotation;
      if (!isMethod && !type) throw new Uncheckable(node, "has no type");
      const check = isMethod ? ofKinds("function") : this.read(type!, scope);
      if (name !== undefined) properties.push({ name, check, isOptional: "optional" in node && !!node.optional });
      else {
        const key = ((node as t.TSIndexSignature).parameters[0]!.typeAnnotation as t.TSTypeAnnotation).typeAnnotation;
        if (!isAnyString(this.read(key, scope))) throw new Uncheckable(node, "has keys that are not strings");
        rest = check;
      }
    }
    return { kind: "object", properties, rest };
  }

  #reference(node: t.TSTypeReference, scope: TypeScope): TypeCheck {
    const meaning = meaningOf(node.typeName, scope);
    const given = typeArgumentsOf(node, scope);
    if (meaning.kind === "argument") return this.read(meaning.type.node, meaning.type.scope);
    if (meaning.kind === "enum") return meaning.check;
    if (meaning.kind === "spelt") return this.#alias(node, meaning, given);
    const builtIn = meaning.kind === "global" && this.#builtIn(node, meaning.name, given);
    if (builtIn) return builtIn;
    if (given.some((argument) => !/^TS(?:Unknown|Any)Keyword$/.test(argument.node.type))) {
      throw new Uncheckable(node, "has type arguments, which instanceof cannot see");
    }
    const check = valueCheck(node.typeName, meaning.kind === "value" ? meaning.scope : scope, this.#classScope);
    if (meaning.kind === "global") {
      return check.name === "Date" && !scope.declaringValue("Date") ? { ...check, known: "Date" } : check;
    }
    return meaning.declaration && this.#schemaClasses.has(meaning.declaration)
      ? { ...check, known: "schema class" }
      : check;
  }

  #builtIn(node: t.Node, name: string, given: ScopedType[]): TypeCheck | undefined {
    const argument = (index: number): TypeCheck => {
      if (!given[index]) throw new Uncheckable(node, "lacks a type argument");
      return this.read(given[index].node, given[index].scope);
    };
    switch (name) {
      case "Array":
      case "ReadonlyArray":
        return { kind: "array", item: argument(0) };
      case "Set":
      case "ReadonlySet":
        return { kind: "set", item: argument(0) };
      case "Map":
      case "ReadonlyMap":
        return { kind: "map", key: argument(0), value: argument(1) };
      case "Record":
        return recordCheck(node, argument(0), argument(1));
      case "Readonly":
        return argument(0);
      case "PropertyKey":
        return ofKinds("string", "number", "symbol");
      default:
        if (TYPE_ONLY_GLOBALS.test(name)) throw new Uncheckable(node, NEEDS_CHECKER);
        return undefined;
    }
  }

  /** One that has parts gets an entry of its own, so that it can mention itself, and is written once. */
  #alias(node: t.Node, { parts, scope }: Meaning & { kind: "spelt" }, given: ScopedType[]): TypeCheck {
    const first = parts[0]!;
    const typeArguments = given.map((argument) => this.read(argument.node, argument.scope));
    const use = JSON.stringify([first.start, typeArguments], (name, value) => (name === "mention" ? undefined : value));
    const known = this.#uses.get(use);
    if (known) return known;
    if (this.#open.filter((open) => open === first).length >= MAX_EXPANSIONS) {
      throw new Uncheckable(node, "grows without end");
    }

    let key = first.id.name;
    for (let count = 2; this.aliases.has(key); count++) key = `${first.id.name}${count}`;
    this.aliases.set(key, ofKinds());
    this.#uses.set(use, { kind: "alias", key });
    this.#open.push(first);
    try {
      const check =
        first.type === "TSTypeAliasDeclaration"
          ? this.read(first.typeAnnotation, scopeInside(first, scope, given))
          : this.#object(interfaceMembers(parts, scope, given));
      if (this.#isDirectly(check, key)) throw new Uncheckable(node, "is a member of itself");
      if (check.kind === "scalar" || check.kind === "bigint" || check.kind === "value") {
        this.aliases.delete(key);
        this.#uses.set(use, check);
      } else this.aliases.set(key, check);
      return this.#uses.get(use)!;
    } catch (error) {
      // The next field that has this type must be told too.
      this.#uses.delete(use);
      throw error;
    } finally {
      this.#open.pop();
    }
  }

  /** Whether checking against `check` would come to the alias without going into the value. */
  #isDirectly(check: TypeCheck, key: string): boolean {
    if (check.kind === "union") return check.members.some((member) => this.#isDirectly(member, key));
    return check.kind === "alias" && (check.key === key || this.#isDirectly(this.aliases.get(check.key)!, key));
  }
}

function isAnyString(check: TypeCheck): boolean {
  return check.kind === "scalar" && (check.kinds.includes("string") || check.kinds.includes("unknown"));
}

function recordCheck(node: t.Node, keys: TypeCheck, check: TypeCheck): TypeCheck {
  if (isAnyString(keys)) return { kind: "object", properties: [], rest: check };
  if (keys.kind !== "scalar" || keys.kinds.length > 0) {
    throw new Uncheckable(node, "has keys that are neither string nor literals of this file");
  }
  return { kind: "object", properties: keys.literals.map((key) => ({ name: `${key}`, check, isOptional: false })) };
}
