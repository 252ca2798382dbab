// The nodes that we add to the tree of Prettier's own parser. They describe layout; the grammar is the compiler's.
import type { Range } from "@corinna/compiler";

/** A node of any of Prettier's JavaScript parsers, whose trees differ in detail. */
export interface Node extends Range {
  type: string;
  range: [number, number];
  comments?: Comment[];
  [key: string]: unknown;
}

export interface Comment extends Node {
  placement: "ownLine" | "endOfLine" | "remaining";
  leading?: boolean;
  trailing?: boolean;
}

/** What stands before a part: nothing, a space, or a space that becomes a line break in a long head. */
export type Gap = "none" | "space" | "line";
export type Part = [gap: Gap, node: Node];

export interface Word extends Node {
  type: "CorinnaWord";
  text: string;
}

export interface Phrase extends Node {
  /** A class's head is a phrase that a body follows. A member is a phrase with an end. */
  type: "CorinnaPhrase" | "CorinnaClassHead" | "CorinnaMember";
  parts: Node[];
  gaps: Gap[];
}

export interface Member extends Phrase {
  type: "CorinnaMember";
  decorators: Node[];
  /** A block or an initializer. */
  tail?: Node;
  isMethod: boolean;
  needsSemicolon: boolean;
  /** It stands in a class's list. */
  isItem?: boolean;
}

/** Items between parentheses, with commas. */
export interface List extends Node {
  type: "CorinnaList";
  items: Node[];
  endsInRest: boolean;
}

export const VISITOR_KEYS: Record<string, string[] | undefined> = {
  CorinnaWord: [],
  CorinnaPhrase: ["parts"],
  CorinnaClassHead: ["parts"],
  CorinnaMember: ["decorators", "parts", "tail"],
  CorinnaList: ["items"],
};

export function makeNode<T extends Node = Node>(type: T["type"], { start, end }: Range, fields: object = {}): T {
  return { ...fields, type, start, end, range: [start, end] } as T;
}

export function word(range: Range, text: string): Word {
  return makeNode<Word>("CorinnaWord", range, { text });
}

export function joined(parts: Part[]): Pick<Phrase, "parts" | "gaps"> {
  return { parts: parts.map(([, node]) => node), gaps: parts.map(([gap]) => gap) };
}

export function phrase(parts: Part[]): Phrase {
  return makeNode<Phrase>("CorinnaPhrase", { start: parts[0]![1].start, end: parts.at(-1)![1].end }, joined(parts));
}

export function list(range: Range, items: Node[], endsInRest = false): List {
  return makeNode<List>("CorinnaList", range, { items, endsInRest });
}

export function setRange(node: Node, { start, end }: Range): Node {
  return Object.assign(node, { start, end, range: [start, end] });
}

export function isLineComment({ type }: Comment): boolean {
  return type === "Line" || type === "CommentLine";
}
