// Where a comment inside a head belongs. Prettier's own rules know nothing of our nodes.
import { util } from "prettier";
import { VISITOR_KEYS } from "./nodes.ts";
import type { Comment, Node, Phrase } from "./nodes.ts";

export interface CommentPlace {
  comment: Comment;
  text: string;
  enclosingNode?: Node;
  precedingNode?: Node;
  followingNode?: Node;
}

/** Gives false for a comment that is for Prettier to place. */
export function attachComment(place: CommentPlace, placement: Comment["placement"]): boolean {
  const { comment, enclosingNode: enclosing, precedingNode: preceding, followingNode: following } = place;
  if (!enclosing || !isOurs(enclosing)) return false;
  if (enclosing.type === "TSEmptyBodyFunctionExpression") return attachInParameters(place);

  const isInEmptyCall = enclosing.type === "CallExpression" && (enclosing.arguments as Node[]).length === 0;
  if (isInEmptyCall || (!preceding && !following)) util.addDanglingComment(enclosing, comment, undefined);
  else if (!following) util.addTrailingComment(enclosing.type === "CorinnaMember" ? enclosing : preceding, comment);
  else if (!preceding || preceding === enclosing.key || preceding === enclosing.callee) {
    util.addLeadingComment(following, comment);
  } else if (!enclosing.parts) {
    // In a list, Prettier goes by the line and by the side of the comma.
    return false;
  } else if (leads(following, enclosing as Phrase, placement)) util.addLeadingComment(following, comment);
  else util.addTrailingComment(preceding, comment);
  return true;
}

/** Keeps a comment inside the parentheses, as Prettier does for a function with a body. */
function attachInParameters({ comment, text, enclosingNode, precedingNode, followingNode }: CommentPlace): boolean {
  const params = enclosingNode!.params as (Node | undefined)[];
  const isLast = util.getNextNonSpaceNonCommentCharacter(text, comment.end) === ")";
  if (isLast && params.length === 0) util.addDanglingComment(enclosingNode, comment, undefined);
  else if (isLast && precedingNode) util.addTrailingComment(precedingNode, comment);
  else if (followingNode && followingNode === params[0]) util.addLeadingComment(followingNode, comment);
  else return false;
  return true;
}

export function isOurs(node: Node): boolean {
  return node.isCorinna === true || node.type in VISITOR_KEYS;
}

/** A comment just before an expression stays with it, since it may be a type cast. */
function leads(part: Node, { parts, gaps }: Phrase, placement: Comment["placement"]): boolean {
  const gap = gaps[parts.indexOf(part)];
  if (gap === undefined) return false;
  return placement === "ownLine" || (placement === "remaining" && gap === "space" && !isOurs(part));
}
