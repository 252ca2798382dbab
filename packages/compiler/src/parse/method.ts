import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import { isAttributeColon, readAttributes, receiveList } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import { endWithSemicolon, receiveDecorators } from "./field.ts";
import type { HeadMask } from "./mask.ts";
import type { Block, MethodNode, MethodSyntax } from "./syntax.ts";
import { readTypeAnnotation, readTypeParameters } from "./types.ts";

const EXAMPLE = "method name(a, b) :override { ... }";
const WORDS_AFTER_METHOD = new Map([
  ["async", "async method name()"],
  ["common", "common method name()"],
  ["static", "common method name()"],
  ["get", "get name()"],
  ["set", "set name(value)"],
]);

/** `common method m(a) :when(test) { ... }` is masked as `static m(a) { [test]; ... }`. */
export function readMethod(cursor: Cursor, mask: HeadMask): MethodSyntax {
  const { start } = cursor.range;
  const isCommon = cursor.eat("common");
  const isMulti = cursor.eat("multi");
  const isAsync = cursor.eat("async");
  if (!cursor.eat("method")) {
    const isOutOfOrder = ["common", "multi", "async"].some((word) => cursor.is(word));
    if (isOutOfOrder) cursor.fail("the keywords in another order", "common multi async method name() {}");
    cursor.fail('"method"', "multi method name() {}");
  }
  const isGenerator = cursor.eat("*");

  if (cursor.is("constructor")) cursor.reporter.giveUp(cursor.range, errors.methodNamedConstructor());
  refuseWordAfterMethod(cursor);
  const key = cursor.is("[") ? cursor.skipGroup() : cursor.eatName("word", "private", "string", "literal");
  if (!key) cursor.fail("the method's name", EXAMPLE);
  const typeParameters = readTypeParameters(cursor);
  const parameters = cursor.is("(") ? cursor.skipGroup() : undefined;
  const keptEnd = cursor.previousEnd;
  const hasType = cursor.is(":") && !isAttributeColon(cursor.tokens, cursor.index);
  const returnType = hasType ? readTypeAnnotation(cursor) : undefined;
  const { attributes, lists } = readAttributes(cursor);
  const when = lists.find((list) => list.attribute.name.text === "when");

  const hasBody = cursor.is("{");
  if (hasBody && !parameters) cursor.fail("parentheses", "method name() { ... }");
  if (!hasBody && !cursor.isAtMemberEnd) cursor.fail("the parameters, an attribute or the body", EXAMPLE);
  const brace = cursor.range;
  if (!hasBody) cursor.eat(";");

  const head = { start, end: cursor.previousEnd, key, typeParameters, parameters, returnType, attributes };
  const method = { kind: "method", isCommon, isMulti, ...head } as MethodSyntax;
  mask.write(`${isCommon ? "static " : ""}${isAsync ? "async " : ""}${isGenerator ? "*" : ""}`);
  const receive = (node: t.Node): void => {
    method.node = node as MethodNode;
    receiveDecorators(method, node);
    if (when) receiveList(when, (method.node.body.body.shift() as t.ExpressionStatement).expression);
    if (!hasBody) return;
    method.body = Object.assign(method.node.body as Block, { start: brace.start });
    method.end = endWithSemicolon(cursor, method.body);
  };
  mask
    .expectKey(receive)
    .keep({ start: key.start, end: keptEnd })
    .write(parameters ? "" : "()");
  if (returnType) mask.write(":").keep(returnType);
  mask.write("{");
  if (when) mask.write("[").keep(when.range).write("];");
  if (hasBody) mask.finish(brace.end);
  else mask.write("}").finish(method.end);
  return method;
}

function refuseWordAfterMethod({ tokens, index, reporter }: Cursor): void {
  if (!["word", "private"].includes(tokens.kind(index + 1)) || !tokens.continuesLine(index + 1)) return;
  const word = tokens.text(index);
  const fix = WORDS_AFTER_METHOD.get(word);
  if (fix) reporter.giveUp(tokens.range(index), errors.wrongKeywords(`method ${word}`, fix));
}
