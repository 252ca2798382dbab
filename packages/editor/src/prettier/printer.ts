// Prettier's printer for JavaScript, taught our nodes.
import type { Printer } from "prettier";
import * as estreePlugin from "prettier/plugins/estree";
import { attachComment, isOurs } from "./comments.ts";
import type { CommentPlace } from "./comments.ts";
import { VISITOR_KEYS } from "./nodes.ts";
import type { Node } from "./nodes.ts";
import { printNode } from "./print.ts";
import type { Print } from "./print.ts";

const { estree } = (estreePlugin as unknown as { printers: { estree: Required<Printer<Node>> } }).printers;

const handleComments = Object.fromEntries(
  Object.entries(estree.handleComments).map(([placement, standard]) => [
    placement,
    (place: CommentPlace): boolean => attachComment(place, placement) || Reflect.apply(standard, undefined, [place]),
  ]),
);

export const printer: Printer<Node> = {
  ...estree,
  handleComments,
  canAttachComment: (node, ancestors) => isOurs(node) || estree.canAttachComment(node, ancestors),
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
