import { doc, util } from "prettier";
import type { AstPath, Doc, ParserOptions, Printer } from "prettier";
import { isLineComment } from "./nodes.ts";
import type { Comment, Gap, List, Member, Node, Phrase, Word } from "./nodes.ts";

const { breakParent, group, hardline, hardlineWithoutBreakParent, ifBreak, indent, indentIfBreak } = doc.builders;
const { join, line, softline } = doc.builders;

export type Print = (selector: string | (string | number)[]) => Doc;

export interface PrintContext {
  path: AstPath<Node>;
  options: ParserOptions<Node>;
  print: Print;
  /** Prettier's own printing of this node, with some options changed. */
  printStandard(changes?: Partial<ParserOptions<Node>>): Doc;
  printComment: NonNullable<Printer<Node>["printComment"]>;
}

const GAPS: Record<Gap, Doc> = { none: "", space: " ", line };

export function printNode(context: PrintContext): Doc {
  const { node, parent } = context.path;
  switch (node.type) {
    case "CorinnaWord":
      return (node as Word).text;
    case "CorinnaPhrase":
      return group(printParts(context, node as Phrase));
    case "CorinnaClassHead":
      return printHead(context, node as Phrase);
    case "CorinnaMember":
      return printMember(context, node as Member);
    case "CorinnaList":
      return printList(context, node as List);
  }
  if (node.isCorinna) {
    // It is only a part of a member, so it takes no semicolon.
    const printed = context.printStandard({ semi: false });
    return node.operator ? replaceFirst(printed, " =", String(node.operator)) : printed;
  }
  if (node.isItem) return context.print("argument");
  if (node.isRole) return replaceFirst(context.printStandard(), "class", "role");
  if (node.type === "ClassBody" && (parent?.id as Node | undefined)?.type === "CorinnaClassHead") {
    const groupId = groupIdOf(parent!.id as Node);
    return [ifBreak(hardlineWithoutBreakParent, "", { groupId }), context.printStandard()];
  }
  return context.printStandard();
}

/** When a head is too long, each attribute gets a line, and so does the brace of a block. */
function printMember(context: PrintContext, member: Member): Doc {
  const { options, print } = context;
  const { tail } = member;
  const groupId = groupIdOf(member);
  const head = [printDecorators(context, member), printHead(context, member)];
  const endsLine = hasCommentAfter(member.parts.at(-1)!);
  const canBreak = member.gaps.includes("line");
  if (tail?.type === "BlockStatement") {
    const gap = endsLine ? hardline : canBreak ? ifBreak(hardlineWithoutBreakParent, " ", { groupId }) : " ";
    return [head, gap, isEmpty(tail) ? "{}" : print("tail")];
  }
  const semicolon = !member.isItem && (options.semi || member.needsSemicolon) ? ";" : "";
  if (!tail) return [head, semicolon];
  if (endsLine) return [head, indent([hardline, print("tail")]), semicolon];
  return [head, " ", canBreak ? indentIfBreak(print("tail"), { groupId }) : print("tail"), semicolon];
}

function printDecorators({ options, print }: PrintContext, { decorators }: Member): Doc {
  const ownLines = decorators.some((node) => hasCommentAfter(node) || util.hasNewline(options.originalText, node.end));
  return group(decorators.map((_, index) => [print(["decorators", index]), ownLines ? hardline : " "]));
}

/** What stands before the first attribute is a group of its own, so that attributes move before parameters do. */
function printHead(context: PrintContext, head: Phrase): Doc {
  const parts = printParts(context, head);
  const first = head.gaps.includes("line") ? Math.max(1, head.gaps.indexOf("line")) : parts.length;
  const name = group(parts.slice(0, first));
  const attributes = [indent(parts.slice(first)), hasCommentAfter(head.parts.at(-1)!) ? breakParent : ""];
  const id = groupIdOf(head);
  // A class's list breaks before the rest of its head does, as a function's does before its return type.
  if (head.hasList) return group([parts.slice(0, first - 1), ungrouped(parts[first - 1]!), group(attributes, { id })]);
  // A method's attributes may stay on the line that closes its parameters, as a return type does.
  return head.isMethod ? [name, group(attributes, { id })] : group([name, attributes], { id });
}

/** Without its outermost groups, so that its lines break with those around it. */
function ungrouped(printed: Doc): Doc {
  if (Array.isArray(printed)) return printed.map(ungrouped);
  return typeof printed !== "string" && printed.type === "group" && !printed.break ? printed.contents : printed;
}

function printParts({ print }: PrintContext, { parts, gaps }: Phrase): Doc[] {
  return parts.map((part, index) => {
    const printed = print(["parts", index]);
    const gap = gaps[index]!;
    if (index === 0) return printed;
    if (!hasCommentAfter(parts[index - 1]!) && !hasCommentAbove(part)) return [GAPS[gap], printed];
    return gap === "line" ? [hardline, printed] : indent([hardline, printed]);
  });
}

function printList({ path, options, print, printComment }: PrintContext, node: List): Doc {
  const dangling = (node.comments ?? []).flatMap((comment, index) => {
    if (comment.leading || comment.trailing) return [];
    comment.printed = true;
    const printed = path.call((inner) => printComment(inner as AstPath<Node>, options), "comments", index);
    return [[printed, isLineComment(comment) ? breakParent : ""]];
  });
  const items = node.items.map((_, index) => print(["items", index]));
  if (items.length + dangling.length === 0) return "()";
  const comma = options.trailingComma === "all" && items.length > 0 && !node.endsInRest ? ifBreak(",") : "";
  return group(["(", indent([softline, join([",", line], items), comma, join(line, dangling)]), softline, ")"]);
}

/** Whether the node has a comment after which the line must end. */
function hasCommentAfter({ comments = [] }: Node): boolean {
  return comments.some((comment) => comment.trailing && (isLineComment(comment) || comment.placement === "ownLine"));
}

function hasCommentAbove({ comments = [] }: Node): boolean {
  return comments.some((comment: Comment) => comment.leading && comment.placement === "ownLine");
}

function isEmpty({ body, directives = [], comments }: Node): boolean {
  const statements = [...(body as Node[]), ...(directives as Node[])];
  return !comments && statements.every(({ type }) => type === "EmptyStatement");
}

function groupIdOf(node: Node): symbol {
  return (node.groupId ??= Symbol("head")) as symbol;
}

function replaceFirst(printed: Doc, text: string, replacement: string): Doc {
  let isDone = false;
  return doc.utils.mapDoc(printed, (part) => {
    if (isDone || part !== text) return part;
    isDone = true;
    return replacement;
  });
}
