// Prettier's printer for JavaScript, taught our nodes.
import type { Printer } from "prettier";
import * as estreePlugin from "prettier/plugins/estree";
import { attachComment, isOurs } from "./comments.ts";
import type { CommentPlace } from "./comments.ts";
import { VISITOR_KEYS } from "./nodes.ts";
import type { Comment, Node } from "./nodes.ts";
import { printNode } from "./print.ts";
import type { Print } from "./print.ts";

const { estree } = (estreePlugin as unknown as { printers: { estree: Required<Printer<Node>> } }).printers;

function commentHandler(placement: Comment["placement"]): (place: unknown) => boolean {
  const standard = estree.handleComments[placement] as (place: unknown) => boolean;
  return (place) => attachComment(place as CommentPlace, placement) || standard(place);
}

function hasIgnoreComment({ comments = [] }: Node): boolean {
  return comments.some(({ value }) => String(value).trim() === "prettier-ignore");
}

export const printer: Printer<Node> = {
  ...estree,
  handleComments: {
    ...estree.handleComments,
    ownLine: commentHandler("ownLine"),
    endOfLine: commentHandler("endOfLine"),
    remaining: commentHandler("remaining"),
  },
  canAttachComment: (node, ancestors) => isOurs(node) || estree.canAttachComment(node, ancestors),
  // Older versions look for the comment while they print, and they never print our nodes.
  hasPrettierIgnore: estree.hasPrettierIgnore ?? (({ node }) => isOurs(node) && hasIgnoreComment(node)),
  getVisitorKeys: (node, ignored) => VISITOR_KEYS[node.type] ?? estree.getVisitorKeys(node, ignored),
  print: (path, options, print, args) =>
    printNode({
      path,
      options,
      print: print as Print,
      printStandard: (changes) => estree.print(path, changes ? { ...options, ...changes } : options, print, args),
      printComment: estree.printComment,
    }),
};
