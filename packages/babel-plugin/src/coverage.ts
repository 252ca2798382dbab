// Istanbul counts only the nodes that have a location, so generated code is kept out of its reports by having none.
import { isExpression, isExpressionStatement, isMethod, VISITOR_KEYS } from "@babel/types";
import type * as t from "@babel/types";
import type { Origins } from "./origins.ts";
import type { FileOptions } from "./user-config.ts";

/** babel-plugin-istanbul has no name of its own, so its key is its path. */
export function measuresCoverage({ plugins }: FileOptions): boolean {
  return plugins.some(({ key }) => key?.includes("babel-plugin-istanbul"));
}

/** Takes the tree as it was parsed, before it is moved to the user's text. */
export function generatedNodes(program: t.Program, origins: Origins): t.Node[] {
  const generated: t.Node[] = [];
  const pending: [node: t.Node, isGenerated: boolean][] = [[program, false]];
  for (let next; (next = pending.pop());) {
    const [parent, isInGenerated] = next;
    const children = (VISITOR_KEYS[parent.type] ?? []).flatMap((key) => parent[key as keyof t.Node] as unknown);
    for (const node of children.filter(Boolean) as t.Node[]) {
      // The user's own expression starts with generated text if it starts with a bare field.
      const isUsers = !isInGenerated && (isExpression(node) || isExpressionStatement(node));
      const isGenerated = !isUsers && origins.isGenerated(telling(node).start! - program.start!);
      if (isGenerated) generated.push(node);
      pending.push([node, isGenerated]);
    }
  }
  return generated;
}

/** A delegated method has the user's name, but our body. */
function telling(node: t.Node): t.Node {
  return isMethod(node) ? node.body : node;
}
