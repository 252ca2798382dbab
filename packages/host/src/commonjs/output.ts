import type * as t from "@babel/types";
import { isIdentifierName } from "@corinna/compiler/tooling";
import MagicString from "magic-string";
import { HELPERS } from "./helpers.ts";
import type { Helper } from "./helpers.ts";

/** A module's text while it is converted. */
export class Output {
  readonly text: MagicString;
  /** Statements that go before all of the module's own. */
  readonly head: string[] = [];
  readonly #taken: Set<string>;
  readonly #helpers = new Map<Helper, string>();

  constructor(code: string, taken: Set<string>) {
    this.text = new MagicString(code);
    this.#taken = taken;
  }

  /** A name that the module does not use: `stem`, or that with a number. */
  freeName(stem: string): string {
    let name = stem;
    for (let number = 1; this.#taken.has(name); number++) name = stem + number;
    this.#taken.add(name);
    return name;
  }

  helper(name: Helper): string {
    if (!this.#helpers.has(name)) this.#helpers.set(name, this.freeName(name));
    return this.#helpers.get(name)!;
  }

  /** Puts statements after one of the module's, which may lack its semicolon. */
  addAfter(statement: t.Node, code: string): void {
    this.text.appendLeft(statement.end!, `${this.text.original[statement.end! - 1] === ";" ? "" : ";"} ${code}`);
  }

  helperDeclarations(): string {
    return [...this.#helpers].map(([helper, name]) => `\nfunction ${name}${HELPERS[helper]}`).join("");
  }
}

/** `a.b`, or `a["b-c"]`. */
export function member(object: string, key: string): string {
  return isIdentifierName(key) ? `${object}.${key}` : `${object}[${JSON.stringify(key)}]`;
}

export function nameIn(node: t.Identifier | t.StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}
