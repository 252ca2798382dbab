// How a block of the user's becomes part of the constructor of a class with parameters.
import type * as t from "@babel/types";
import type { Block, Ranged } from "../../parse/syntax.ts";
import { boundIdentifiers, forEachChild, someNode } from "../../parse/tree.ts";
import type { Planning } from "../context.ts";
import type { InlinedBlock } from "./plan.ts";

/** The names that the parts of one constructor mention, so that none declares a name that another needs. */
export class ConstructorNames {
  readonly #counts = new Map<string, number>();

  /** `ours` are the names that generated code needs. */
  constructor(parts: t.Node[][], ours: string[]) {
    for (const names of [...parts.map(namesIn), ours]) {
      for (const name of new Set(names)) this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
    }
  }

  has(name: string): boolean {
    return this.#counts.has(name);
  }

  isShared(name: string): boolean {
    return this.#counts.get(name)! > 1;
  }
}

function namesIn(nodes: t.Node[]): string[] {
  const names: string[] = [];
  const properties = new Set<t.Node>();
  for (const root of nodes) {
    someNode(root, (node) => {
      if ("property" in node && !("computed" in node && node.computed)) properties.add(node.property);
      const isName = node.type === "Identifier" || node.type === "JSXIdentifier";
      if (isName && !properties.has(node)) names.push(node.name);
      return false;
    });
  }
  return names;
}

/** The statements that belong to the block's own function, at any depth. */
function ownStatements(block: Block): Ranged[] {
  const found: Ranged[] = [];
  const visit = (node: Ranged): void => {
    if (!/Statement$|^(?:VariableDeclaration|SwitchCase|CatchClause)$/.test(node.type)) return;
    found.push(node);
    forEachChild(node, visit);
  };
  visit(block);
  return found;
}

function declaredBy(node: t.Node): string[] {
  const targets =
    node.type === "VariableDeclaration" ? node.declarations.map(({ id }) => id) : "id" in node && [node.id];
  return (targets || []).flatMap((id) => boundIdentifiers(id ?? null)).map(({ name }) => name);
}

export function disposesAtEnd({ body }: Block): boolean {
  return body.some((node) => node.type === "VariableDeclaration" && node.kind === "using");
}

/** The variable that nested functions find the instance in is declared after the block's brace. */
function capturesInstance({ model, uses }: Planning, block: Block): boolean {
  return [...uses, ...model.localFields].some(({ instance }) => instance?.capture?.range === block);
}

/** `isRepeated` if the block stands more than once, as in `field a, b { ... }`. */
export function planBlock(planning: Planning, body: Block, names: ConstructorNames, isRepeated = false): InlinedBlock {
  const statements = ownStatements(body);
  const returns = statements.filter((node) => node.type === "ReturnStatement");
  const isShared = (node: t.Node): boolean => declaredBy(node).some((name) => isRepeated || names.isShared(name));
  if (statements.some((node) => node.type === "VariableDeclaration" && node.kind === "var" && isShared(node))) {
    return { body, form: "arrow", returns: [] };
  }
  const needsBraces =
    body.body.some(isShared) || body.directives.length > 0 || disposesAtEnd(body) || capturesInstance(planning, body);
  return { body, form: needsBraces ? "braces" : "statements", returns };
}
