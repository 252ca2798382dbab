// Follows imports and exports, of ES modules and of CommonJS, from a name to the class that it stands for.
import * as t from "@babel/types";
import type { File } from "../syntax/file.ts";
import { scopeOf } from "../syntax/scope.ts";
import { above, isAccess, keyOf, parentOf, uncast } from "../syntax/tree.ts";
import type { ConvertOptions } from "../types.ts";

/** A class in the sources, or something from outside them: `from` is its package, and undefined for a global. */
export type Origin = { node: t.Class } | { from: string | undefined; name: string } | undefined;

/** A module as a whole, before a name is taken from it. */
type Value = Origin | { file: File };

const SUFFIX = /(?:\/index)?(?:\.(?:corx?|[cm]?[jt]sx?))?$/;
const MOST_STEPS = 40;

export class Modules {
  readonly #byPath: Map<string, File>;
  readonly #byStem: Map<string, File>;
  readonly #resolveAlias: ConvertOptions["resolveAlias"];

  constructor(files: readonly File[], resolveAlias: ConvertOptions["resolveAlias"]) {
    this.#resolveAlias = resolveAlias;
    this.#byPath = new Map(files.map((file) => [file.path, file]));
    this.#byStem = new Map(files.map((file) => [stemOf(file.path), file]));
  }

  originOf(file: File, node: t.Node): Origin {
    const value = this.#evaluate(file, node, 0);
    const whole = value && "file" in value ? this.#exported(value.file, "default", 0) : value;
    return whole && "file" in whole ? undefined : whole;
  }

  #evaluate(file: File, expression: t.Node, steps: number): Value {
    const node = uncast(expression);
    if (steps++ > MOST_STEPS) return undefined;
    if (t.isClass(node)) return { node };
    if (t.isIdentifier(node)) return this.#variable(file, node, steps);
    if (t.isAssignmentExpression(node)) return this.#evaluate(file, node.right, steps);
    if (isAccess(node)) return this.#member(this.#evaluate(file, node.object, steps), keyOf(node), steps);
    const isRequire = t.isCallExpression(node) && t.isIdentifier(node.callee, { name: "require" });
    return isRequire && t.isStringLiteral(node.arguments[0]) ? this.#module(file, node.arguments[0].value) : undefined;
  }

  #variable(file: File, use: t.Identifier, steps: number): Value {
    const { name } = use;
    const scope = scopeOf(name, use);
    if (!scope) return { from: undefined, name };
    for (const node of file.nodes) {
      if (!t.isIdentifier(node, { name }) || node === use) continue;
      const parent = parentOf(node)!;
      if (t.isClassDeclaration(parent) && parent.id === node && scopeOf(name, parent) === scope)
        return { node: parent };
      if (scopeOf(name, node) !== scope) continue;
      if (t.isVariableDeclarator(parent) && parent.id === node) {
        return parent.init ? this.#evaluate(file, parent.init, steps) : undefined;
      }
      const [, pattern, declaration] = above(node);
      if (t.isImportDeclaration(pattern)) {
        const module = this.#module(file, pattern.source.value);
        if (t.isImportNamespaceSpecifier(parent)) return module;
        return this.#member(module, t.isImportSpecifier(parent) ? nameOf(parent.imported) : "default", steps);
      }
      if (t.isObjectProperty(parent) && t.isObjectPattern(pattern) && t.isVariableDeclarator(declaration)) {
        if (parent.value !== node || !declaration.init) continue;
        return this.#member(this.#evaluate(file, declaration.init, steps), keyOf(parent), steps);
      }
    }
    return undefined;
  }

  #module(importer: File, specifier: string): Value {
    const find = (path: string): File | undefined => this.#byPath.get(path) ?? this.#byStem.get(stemOf(path));
    if (!specifier.startsWith(".")) {
      const file = this.#resolveAlias?.(specifier, importer.path).map(find).find(Boolean);
      return file ? { file } : { from: specifier, name: "default" };
    }
    const parts = importer.path.split("/").slice(0, -1);
    for (const part of specifier.split("/")) {
      if (part === "..") parts.pop();
      else if (part && part !== ".") parts.push(part);
    }
    const file = find(parts.join("/"));
    return file && { file };
  }

  #member(object: Value, name: string | undefined, steps: number): Value {
    if (!object || name === undefined || "node" in object) return undefined;
    if ("file" in object) return this.#exported(object.file, name, steps);
    return object.from === undefined && object.name !== "globalThis" ? undefined : { from: object.from, name };
  }

  #exported(file: File, name: string, steps: number): Value {
    if (steps++ > MOST_STEPS) return undefined;
    for (const statement of file.program.body) {
      const value = this.#exportedBy(file, statement, name, steps);
      if (value) return value;
    }
    return undefined;
  }

  #exportedBy(file: File, node: t.Statement, name: string, steps: number): Value {
    if (t.isExportDefaultDeclaration(node) && name === "default") return this.#evaluate(file, node.declaration, steps);
    if (t.isExportAllDeclaration(node) && node.source.value.startsWith(".")) {
      // Counted as several steps, since a circle of these branches at each.
      return this.#member(this.#module(file, node.source.value), name, steps + 8);
    }
    if (t.isExportNamedDeclaration(node)) {
      const { declaration, source } = node;
      if (t.isClassDeclaration(declaration) && declaration.id?.name === name) return { node: declaration };
      const variables = t.isVariableDeclaration(declaration) ? declaration.declarations : [];
      const value = variables.find(({ id }) => t.isIdentifier(id, { name }))?.init;
      if (value) return this.#evaluate(file, value, steps);
      const specifier = node.specifiers.find(({ exported }) => nameOf(exported) === name);
      if (!t.isExportSpecifier(specifier)) return undefined;
      if (source) return this.#member(this.#module(file, source.value), specifier.local.name, steps);
      return this.#evaluate(file, specifier.local, steps);
    }
    if (!t.isExpressionStatement(node) || !t.isAssignmentExpression(node.expression)) return undefined;
    const { left, right } = node.expression;
    const assigns = (path: string): boolean => t.matchesPattern(left, path);
    if (assigns(`exports.${name}`) || assigns(`module.exports.${name}`)) return this.#evaluate(file, right, steps);
    if (!assigns("module.exports")) return undefined;
    if (name === "default") return this.#evaluate(file, right, steps);
    const property = t.isObjectExpression(right) ? right.properties.find((each) => keyOf(each) === name) : undefined;
    return t.isObjectProperty(property) ? this.#evaluate(file, property.value, steps) : undefined;
  }
}

function stemOf(path: string): string {
  return path.replace(SUFFIX, "");
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return t.isIdentifier(node) ? node.name : node.value;
}
