import * as t from "@babel/types";

/** Gives the node itself, or another to read in its place. */
export type Substitute = (node: t.Node) => t.Node;

const SCALARS = "name value operator prefix kind computed optional static async generator pattern flags".split(" ");

/** Text that is equal for two trees if they are the same code, whatever their layout and comments. */
export function fingerprint(root: t.Node, substitute?: Substitute): string {
  const parts: unknown[] = [];
  const pending: (t.Node | null | undefined)[] = [root];
  while (pending.length > 0) {
    const given = pending.pop();
    const node = given && substitute ? substitute(given) : given;
    parts.push(node?.type);
    if (!node) continue;
    const record = node as unknown as Record<string, t.Node | t.Node[] | string | undefined>;
    for (const key of SCALARS) if (record[key] && typeof record[key] !== "object") parts.push(key, String(record[key]));
    if (t.isTemplateElement(node)) parts.push(node.value.raw);
    for (const key of t.VISITOR_KEYS[node.type] ?? []) {
      const children = [record[key] ?? []].flat() as t.Node[];
      parts.push(children.length);
      for (const child of children) pending.push(child);
    }
  }
  return JSON.stringify(parts);
}
