import { traverseFast } from "@babel/types";
import { tryParse } from "../types/unnamed-classes.ts";

/** The first of some thousands of letters that are each one character long. */
const LETTERS = 0x4e00;

/**
 * Oxlint lints nothing in a TypeScript file that declares a member twice, as a stand-in does for two ADJUST blocks, or
 * for a method and its modifier. So each repeat gets another first letter, and every position holds.
 */
export function withDistinctMembers(code: string, filename: string): string {
  const characters = code.split("");
  traverseFast(tryParse(code, filename), (node) => {
    if (node.type !== "ClassBody") return;
    const seen = new Set<string>();
    for (const [index, member] of node.body.entries()) {
      if (!("key" in member) || member.type === "TSDeclareMethod" || ("computed" in member && member.computed))
        continue;
      const kind = "kind" in member ? member.kind : "field";
      if (kind === "constructor" || member.key.type === "NumericLiteral") continue;
      const name = `${member.static} ${code.slice(member.key.start!, member.key.end!)}`;
      const halves = (kind === "get" || kind === "set" ? [kind] : ["get", "set"]).map((half) => `${half} ${name}`);
      const start = member.key.start! + (member.key.type === "Identifier" ? 0 : 1);
      if (halves.some((half) => seen.has(half))) characters[start] = String.fromCharCode(LETTERS + index);
      for (const half of halves) seen.add(half);
    }
  });
  return characters.join("");
}
