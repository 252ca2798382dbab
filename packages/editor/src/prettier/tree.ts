// The tree that Prettier's parser made of a stand-in, as a store of the user's nodes.
import type { Range } from "@corinna/compiler";
import { contains } from "@corinna/compiler/tooling";
import type { StandIn } from "../stand-in/index.ts";
import { overlaps } from "../stand-in/ranges.ts";
import { setRange } from "./nodes.ts";
import type { Node } from "./nodes.ts";

const NOT_CHILDREN = new Set(["tokens", "loc", "range", "extra", "errors", "parent"]);

function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, value]) => (NOT_CHILDREN.has(key) ? [] : value))
    .filter((value): value is Node => typeof (value as Node | null)?.type === "string");
}

export class Tree {
  /** Every node, each after its children. */
  readonly nodes: Node[] = [];
  /** Nodes that start or end in text of ours. */
  readonly #generated = new Set<Node>();

  /** Moves the nodes to their places in the user's text. */
  constructor(root: Node, standIn: StandIn) {
    const seen = new Set<Node>();
    const visit = (node: Node): void => {
      if (seen.has(node)) return;
      seen.add(node);
      childrenOf(node).forEach(visit);
      const [start, end] = node.range ?? [node.start, node.end];
      if (standIn.spanAt(start).kind !== "copied" || standIn.spanAt(end - 1).kind !== "copied") {
        this.#generated.add(node);
      }
      setRange(node, standIn.toSource({ start, end }));
      // Where Prettier notes the end of a statement without its semicolon.
      const contentEnd = node["__contentEnd"];
      if (typeof contentEnd === "number") node["__contentEnd"] = standIn.sourceEnd(contentEnd);
      this.nodes.push(node);
    };
    visit(root);
  }

  /** The outermost of the user's nodes in `range`, among `roots` and below them. */
  within(roots: Node[], range: Range): Node[] {
    const search = (node: Node): Node[] => {
      if (!overlaps(node, range)) return [];
      return contains(range, node) && !this.#generated.has(node) ? [node] : childrenOf(node).flatMap(search);
    };
    return roots.flatMap(search).sort((a, b) => a.start - b.start);
  }
}
