// For hosts that must find their way in the compiler's output.
import { isExpression, isExpressionStatement, isMethod, VISITOR_KEYS } from "@babel/types";
import type * as t from "@babel/types";

/** The nodes that a coverage report must not count. `isGenerated` says whether the text at an offset is ours. */
export function generatedNodes(program: t.Program, isGenerated: (offset: number) => boolean): t.Node[] {
  const generated: t.Node[] = [];
  const pending: [node: t.Node, isOurs: boolean][] = [[program, false]];
  for (let next; (next = pending.pop());) {
    const [parent, isInOurs] = next;
    const children = (VISITOR_KEYS[parent.type] ?? []).flatMap((key) => parent[key as keyof t.Node] as unknown);
    for (const node of children.filter(Boolean) as t.Node[]) {
      // The user's own expression starts with generated text if it starts with a bare field.
      const isUsers = !isInOurs && (isExpression(node) || isExpressionStatement(node));
      const isOurs = !isUsers && isGenerated(telling(node).start!);
      if (isOurs) generated.push(node);
      pending.push([node, isOurs]);
    }
  }
  return generated;
}

/** A delegated method has the user's name, but our body. */
function telling(node: t.Node): t.Node {
  return isMethod(node) ? node.body : node;
}
