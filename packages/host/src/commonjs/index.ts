// `import` and `export` as CommonJS, in the way of tsc, on which programs come to rely: each `require` stays where its
// import was, and an export is a plain property, which is undefined until it is set and which a test can replace.
//
//   import { b } from "./b";          exports.a = void 0;
//   export const a = b();        ->   const b_1 = require("./b");
//                                     const a = (0, b_1.b)(); exports.a = a;
//
// SWC and Babel hoist the imports, and SWC's exports are getters, which throw in a cycle.
import type * as t from "@babel/types";
import type { MappedCode } from "@corinna/compiler";
import { contains } from "@corinna/compiler/tooling";
import { IMPORT_META } from "../references.ts";
import { takeExports } from "./exports.ts";
import type { Exports } from "./exports.ts";
import { convertImport, isImport } from "./imports.ts";
import type { Import } from "./imports.ts";
import { member, Output } from "./output.ts";
import type { CommonJsSettings } from "./settings.ts";
import { TopLevelNames } from "./top-level-names.ts";
import type { Occurrence } from "./top-level-names.ts";
import { afterWrite, replaceName } from "./uses.ts";

/** An ES module may declare these for itself, and its own are then renamed. */
const COMMONJS_NAMES = ["exports", "require", "module", "__filename", "__dirname"];

/** `program` is the tree of `code`, which is plain JavaScript. */
export function toCommonJs(code: string, program: t.Program, settings: CommonJsSettings): MappedCode {
  return new Conversion(code, program, settings).result();
}

class Conversion {
  readonly #program: t.Program;
  readonly #settings: CommonJsSettings;
  readonly #names: TopLevelNames;
  readonly #uses: Occurrence[];
  readonly #output: Output;
  readonly #exports: Exports;
  /** The expression that stands for each imported or renamed variable. */
  readonly #replacements = new Map<string, string>();
  /** The exports that start as undefined. Node's scan finds their names there. */
  readonly #announced = new Set<string>();
  #exportsAlias: string | undefined;

  constructor(code: string, program: t.Program, settings: CommonJsSettings) {
    this.#program = program;
    this.#settings = settings;
    this.#names = new TopLevelNames(code, program);
    this.#uses = this.#names.uses;
    this.#output = new Output(code, new Set([...this.#names.taken, ...COMMONJS_NAMES]));
    this.#exports = takeExports(program.body, this.#names.declarations, this.#output);
  }

  result(): MappedCode {
    const { text } = this.#output;
    this.#renameOwnCommonJsNames();
    const hoisted = new Set(this.#program.body.filter(isImport).flatMap((statement) => this.#convertImport(statement)));
    this.#exportDeclarations();
    for (const use of this.#uses) this.#convertUse(use);
    this.#convertImportExpressions();

    const { body } = this.#program;
    const top = body.find((statement) => !hoisted.has(statement))?.start ?? Infinity;
    for (const { start, end } of hoisted) if (start! > top) text.appendLeft(start!, ";").move(start!, end!, top);
    text.prependLeft(body[0]?.start ?? text.original.length, this.#head());
    text.append(`${this.#output.helperDeclarations()}\n`);
    const map = text.generateMap({ source: "module.js", hires: "boundary" });
    return { code: text.toString(), map: map as MappedCode["map"] };
  }

  #renameOwnCommonJsNames(): void {
    for (const declaration of this.#names.declarations) {
      const { name } = declaration.node;
      if (!COMMONJS_NAMES.includes(name)) continue;
      if (!this.#replacements.has(name)) this.#replacements.set(name, this.#output.freeName(name));
      replaceName(this.#output.text, declaration, this.#replacements.get(name)!);
    }
  }

  /** Gives the statement if it has to run first. */
  #convertImport(statement: Import): t.Node[] {
    const values = convertImport(statement, this.#output, this.#settings);
    for (const [name, value] of values) {
      const isBound = statement.type === "ImportDeclaration";
      if (isBound) this.#replacements.set(name, value);
      for (const exported of isBound ? (this.#exports.byVariable.get(name) ?? []) : [name]) {
        const reexport = `${this.#output.helper("__reexport")}(exports, ${JSON.stringify(exported)}, () => ${value});`;
        this.#announced.add(exported);
        this.#output.text.appendLeft(statement.end!, ` ${reexport}`);
      }
    }
    // In an ES module that works, and tsc's output would throw.
    const isUsedEarlier = ({ node, scope }: Occurrence): boolean =>
      node.start < statement.start! && values.has(node.name) && !scope.enclosingFunction;
    return this.#settings.hoistsImports || this.#uses.some(isUsedEarlier) ? [statement] : [];
  }

  /** `const a = 1, b = 2;` becomes `const a = 1; exports.a = a; const b = 2; exports.b = b;`. */
  #exportDeclarations(): void {
    const { byVariable, functions, hasDefaultValue } = this.#exports;
    if (hasDefaultValue) this.#announced.add("default");
    for (const name of functions) if (byVariable.has(name)) this.#output.head.push(`${this.#update(name)};`);

    const waiting = new Map<t.Node, string[]>();
    for (const { node, ancestors } of this.#names.declarations) {
      if (!byVariable.has(node.name) || functions.has(node.name)) continue;
      for (const name of byVariable.get(node.name)!) this.#announced.add(name);
      const [statement, variables, declarator] = ancestors;
      const isLive = statement!.type === "ExportNamedDeclaration" && variables!.type === "VariableDeclaration";
      if (isLive && !(declarator as t.VariableDeclarator).init) continue;
      const place = isLive ? declarator! : statement!;
      waiting.set(place, [...(waiting.get(place) ?? []), `${this.#update(node.name)};`]);
    }
    for (const statement of this.#program.body) {
      const variables = statement.type === "ExportNamedDeclaration" && statement.declaration;
      const declarators = variables && variables.type === "VariableDeclaration" ? variables.declarations : [];
      for (const [index, next] of declarators.slice(1).entries()) {
        const updates = waiting.get(declarators[index]!) ?? [];
        const { kind } = variables as t.VariableDeclaration;
        this.#output.text.update(declarators[index]!.end!, next.start!, `; ${[...updates, kind].join(" ")} `);
      }
      const updates = waiting.get(declarators.at(-1) ?? statement);
      if (updates) this.#output.addAfter(statement, updates.join(" "));
    }
  }

  #convertUse(use: Occurrence): void {
    const { name } = use.node;
    const { text } = this.#output;
    const isLive = this.#exports.live.has(name) && !isInOwnDeclarator(use, this.#names.declarations);
    const value = isLive ? member(this.#exportsAt(use), name) : this.#replacements.get(name);
    if (value && !this.#meansCommonJsName(use)) replaceName(text, use, value);
    const others = this.#exports.byVariable.get(name)?.filter((each) => !isLive || each !== name) ?? [];
    const targets = others.map((each) => member(this.#exportsAt(use), each));
    if (targets.length > 0) afterWrite(text, use, [...targets, value ?? name].join(" = "));
  }

  /** Code that the compilers put at the top calls `require`, before the module has declared its own. */
  #meansCommonJsName({ node, scope }: Occurrence): boolean {
    if (node.name !== "require" || scope.enclosingFunction || this.#exports.functions.has(node.name)) return false;
    return this.#names.declarations.some((each) => each.node.name === node.name && each.node.start > node.start);
  }

  #convertImportExpressions(): void {
    const { importMetas, dynamicImports } = this.#names;
    const { text, head } = this.#output;
    if (importMetas.length > 0) head.push(`const ${IMPORT_META} = ${this.#output.helper("__importMeta")}();`);
    for (const { start, end } of importMetas) text.update(start, end, IMPORT_META);
    for (const { end } of this.#settings.unwrapsDynamic ? dynamicImports : []) {
      text.prependLeft(end, `.then(${this.#output.helper("__imported")})`);
    }
  }

  /** `exports.a = exports.b = x`, for a variable `x` with those two names. */
  #update(variable: string): string {
    const targets = this.#exports.byVariable.get(variable)!.map((name) => member("exports", name));
    return [...targets, this.#replacements.get(variable) ?? variable].join(" = ");
  }

  #exportsAt({ scope }: Occurrence): string {
    if (!this.#names.isHidden("exports", scope)) return "exports";
    if (!this.#exportsAlias)
      this.#output.head.push(`const ${(this.#exportsAlias = this.#output.freeName("exports"))} = exports;`);
    return this.#exportsAlias;
  }

  #head(): string {
    const announcements = [...this.#announced].map((name) => `${member("exports", name)} = void 0;`);
    const mark = 'Object.defineProperty(exports, "__esModule", { value: true });';
    const isStrict = this.#program.directives.some(({ value }) => value.value === "use strict");
    return `${[...(isStrict ? [] : ['"use strict";']), mark, ...announcements, ...this.#output.head].join("\n")}\n`;
  }
}

/** As `a` is in `export const { a, b = a } = c`, where `exports.a` is not yet set. */
function isInOwnDeclarator({ node, scope, ancestors }: Occurrence, declarations: Occurrence[]): boolean {
  const declarator = ancestors[2];
  if (scope.enclosingFunction || declarator?.type !== "VariableDeclarator") return false;
  return declarations.some((each) => each.node.name === node.name && contains(declarator, each.node));
}
