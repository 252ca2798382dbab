// What rules a class out before anything is tried.
import * as t from "@babel/types";
import { statementOf } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import {
  commentsAbove,
  commentsAfter,
  commentsBefore,
  commentsIn,
  commentsOn,
  DIRECTIVE,
  docsOn,
  extentOf,
  isDocs,
} from "../syntax/comments.ts";
import { textOf } from "../syntax/file.ts";
import type { File } from "../syntax/file.ts";
import { boundNames, freeNames } from "../syntax/scope.ts";
import { holds, isDeferred, isSuperCall, nodesIn } from "../syntax/tree.ts";
import { Refusal } from "./plan.ts";

export function checkClass(owner: Class): void {
  const { node, file, members, ownConstructor } = owner;
  if (file.dialect.flow) throw new Refusal(node, "its file has Flow's types");
  if (file.corinna.some(({ syntax }) => holds(syntax.node, node) || holds(node, syntax.node))) {
    throw new Refusal(node, "it is nested with a Corinna class");
  }
  if (!ownConstructor && node.superClass) throw new Refusal(node, "it inherits its constructor");
  if (!node.id) throw new Refusal(node, "it has no name");
  const call = nodesIn(node.body).find(
    (each) => t.isCallExpression(each) && t.isIdentifier(each.callee, { name: "eval" }),
  );
  if (call) throw new Refusal(call, "it calls eval");
  const lists = [members, ownConstructor?.params ?? [], ownConstructor?.body.body ?? []];
  const directed = lists.flatMap((list) => list.filter((_, index) => sharesDirective(file, list, index)));
  if (directed[0]) throw new Refusal(directed[0], "a comment for the checker or linter would lose its place");
  if (!ownConstructor) return;

  const overload = members.find((member) => t.isTSDeclareMethod(member, { kind: "constructor" }));
  if (overload) throw new Refusal(overload, "its constructor has overloads");
  checkConstructor(owner, ownConstructor);
  checkComments(owner, ownConstructor);
}

/** In `a = 1; b = 2; // eslint-disable-line`, the comment stays with `b`, but holds for `a` too. */
function sharesDirective(file: File, list: readonly t.Node[], index: number): boolean {
  const [node, next] = [list[index]!, list[index + 1]];
  if (!next || file.lines.lineAt(node.end!) !== file.lines.lineAt(next.start!)) return false;
  const comments = [...commentsAbove(file, node), ...commentsAfter(file, next)];
  return comments.some((comment) => DIRECTIVE.test(textOf(file, comment)));
}

function checkConstructor({ node }: Class, method: t.ClassMethod): void {
  const { body, params } = method;
  if (node.superClass && !isSuperCall(body.body[0])) throw new Refusal(method, "code runs before super()");
  const result = nodesIn(body).find((each) => t.isReturnStatement(each) && each.argument && !isDeferred(each, body));
  if (result) throw new Refusal(result, "its constructor returns a value");
  const outer = freeNames(node.body);
  const hiding = params.flatMap(boundNames).find((name) => outer.has(name));
  if (hiding) throw new Refusal(method, "a parameter would hide a variable from the rest of the class", hiding);
}

/** It holds for all the code below it. */
const REGION = /lint[-:](?:dis|en)able(?!-(?:next-)?line)/;

const OWN_TAG =
  /(?<=[\s*])@(?:access|alpha|beta|deprecated|experimental|hidden|hideconstructor|ignore|internal|overload|package|private|protected|template|this|type)\b/;

/** The heads of the class and its constructor, and the call to `super()`, are about to share a line. */
function checkComments(owner: Class, method: t.ClassMethod): void {
  const { node, file } = owner;
  const [first] = method.body.body;
  const call = isSuperCall(first) ? first : undefined;
  const start = statementOf(owner)?.start ?? node.start!;
  const heads = [
    ...commentsBefore(file, start).slice(-1),
    ...commentsIn(file, { start, end: node.body.start! }),
    ...commentsIn(file, {
      start: extentOf(file, method).start,
      end: call ? extentOf(file, call).end : method.body.start!,
    }),
  ];
  const isDirected =
    heads.some(
      (comment) =>
        DIRECTIVE.test(textOf(file, comment)) && !(comment.end <= start && REGION.test(textOf(file, comment))),
    ) || commentsOn(file, method).some((comment) => REGION.test(comment));
  if (isDirected) throw new Refusal(method, "a comment for the checker or linter would lose its place");
  const docs = docsOn(file, method);
  const above = commentsAbove(file, method).filter((comment) => isDocs(file, comment));
  const tag = OWN_TAG.exec(above.map((comment) => textOf(file, comment)).join())?.[0];
  if (tag) throw new Refusal(method, "a tag of its constructor would come to describe the class", tag);
  if (docs && !statementOf(owner)) throw new Refusal(method, "its constructor's comment would have no place");
}
