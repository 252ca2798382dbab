import type * as t from "@babel/types";
import { nameIn } from "./output.ts";
import type { Output } from "./output.ts";
import type { Occurrence } from "./top-level-names.ts";

export interface Exports {
  /** The names under which each variable of the module is exported. */
  byVariable: Map<string, string[]>;
  /** The variables of `export const`, `let` and `var`. They live on `exports`, so a test can replace them. */
  live: Set<string>;
  /** The functions that are declared at the top level, which are exported before anything runs. */
  functions: Set<string>;
  hasDefaultValue: boolean;
}

/** Takes the word `export` off the module's own declarations, and notes what it stood for. */
export function takeExports(statements: t.Statement[], declarations: Occurrence[], output: Output): Exports {
  const found: Exports = { byVariable: new Map(), live: new Set(), functions: new Set(), hasDefaultValue: false };
  const add = (variable: string, name: string): void =>
    void found.byVariable.set(variable, [...(found.byVariable.get(variable) ?? []), name]);
  const { text } = output;

  for (const statement of statements) {
    const declaration = "declaration" in statement ? statement.declaration : statement;
    if (declaration?.type === "FunctionDeclaration" && declaration.id) found.functions.add(declaration.id.name);

    if (statement.type === "ExportNamedDeclaration" && !statement.source) {
      // The semicolon keeps the statements on either side apart.
      if (!declaration) text.update(statement.start!, statement.end!, ";");
      else text.remove(statement.start!, declaration.start!);
      for (const each of statement.specifiers as t.ExportSpecifier[]) add(each.local.name, nameIn(each.exported));
    } else if (statement.type === "ExportDefaultDeclaration") {
      const value = statement.declaration;
      if (value.type === "FunctionDeclaration" || (value.type === "ClassDeclaration" && value.id)) {
        const name = value.id?.name ?? nameFunction(value as t.FunctionDeclaration, output);
        text.remove(statement.start!, value.start!);
        add(name, "default");
        if (value.type === "FunctionDeclaration") found.functions.add(name);
      } else {
        text.update(statement.start!, (value.extra?.parenStart as number) ?? value.start!, "exports.default = ");
        if (value.type === "ClassDeclaration") text.appendLeft(value.end!, ";");
        found.hasDefaultValue = true;
      }
    }
  }
  for (const {
    node,
    ancestors: [statement, declaration],
  } of declarations) {
    if (statement!.type !== "ExportNamedDeclaration") continue;
    add(node.name, node.name);
    if (declaration!.type === "VariableDeclaration") found.live.add(node.name);
  }
  return found;
}

function nameFunction({ start }: t.FunctionDeclaration, output: Output): string {
  const name = output.freeName("default_1");
  const keywords = /^(?:\/\*[^]*?\*\/|\/\/.*|[^(])*/.exec(output.text.original.slice(start!))![0];
  output.text.appendLeft(start! + keywords.length, ` ${name}`);
  return name;
}
