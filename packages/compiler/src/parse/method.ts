import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import { isAttributeColon, readAttributes, receiveList } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import { endWithSemicolon, receiveDecorators } from "./field.ts";
import type { HeadMask } from "./mask.ts";
import { firstEntryIn, readEntries, receiveSignature } from "./signature.ts";
import type { Block, MethodNode, MethodSyntax, Signature } from "./syntax.ts";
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

  mask.write(`${isCommon ? "static " : ""}${isAsync ? "async " : ""}${isGenerator ? "*" : ""}`);
  mask.expectKey((node) => receive(node));
  const { parameters, signature } = readParameters(cursor, mask, key.start);
  const hasType = cursor.is(":") && !isAttributeColon(cursor.tokens, cursor.index);
  const returnType = hasType ? readTypeAnnotation(cursor) : undefined;
  const { attributes, lists } = readAttributes(cursor);
  const when = lists.find((list) => list.attribute.name.text === "when");

  const hasBody = cursor.is("{");
  if (hasBody && !parameters) cursor.fail("parentheses", "method name() { ... }");
  if (!hasBody && !cursor.isAtMemberEnd) cursor.fail("the parameters, an attribute or the body", EXAMPLE);
  const brace = cursor.range;
  if (!hasBody) cursor.eat(";");

  const head = { start, end: cursor.previousEnd, key, typeParameters, parameters, signature, returnType, attributes };
  const method = { kind: "method", isCommon, isMulti, ...head } as MethodSyntax;
  const receive = (node: t.Node): void => {
    method.node = node as MethodNode;
    receiveDecorators(method, node);
    if (signature) receiveEntries(cursor, signature, method.node);
    if (when) receiveList(when, (method.node.body.body.shift() as t.ExpressionStatement).expression);
    if (!hasBody) return;
    method.body = Object.assign(method.node.body as Block, { start: brace.start });
    method.end = endWithSemicolon(cursor, method.body);
  };
  if (returnType) mask.write(":").keep(returnType);
  mask.write("{");
  if (when) mask.write("[").keep(when.range).write("];");
  if (hasBody) mask.finish(brace.end);
  else mask.write("}").finish(method.end);
  return method;
}

/** Keeps the user's text from `start`, up to any named entries, which are masked as more parameters. */
function readParameters(cursor: Cursor, mask: HeadMask, start: number): Pick<MethodSyntax, "parameters" | "signature"> {
  const { tokens, index: open } = cursor;
  const parameters = cursor.is("(") ? cursor.skipGroup() : undefined;
  const first = parameters && firstEntryIn(tokens, open);
  if (first === undefined) {
    mask.keep({ start, end: cursor.previousEnd }).write(parameters ? "" : "()");
    return { parameters };
  }
  for (let index = open + 1; index < first; index = tokens.after(index)) {
    if (tokens.is(index, "...")) cursor.reporter.giveUp(tokens.range(index), errors.restBeforeEntries());
  }
  cursor.index = first;
  mask.keep({ start, end: tokens.start(first) });
  return { parameters, signature: readEntries(cursor, mask, tokens.partner(open)) };
}

function receiveEntries(cursor: Cursor, signature: Signature, { params }: MethodNode): void {
  receiveSignature(cursor, signature, params.splice(params.findIndex(({ start }) => start! >= signature.start)));
}

function refuseWordAfterMethod({ tokens, index, reporter }: Cursor): void {
  if (!["word", "private"].includes(tokens.kind(index + 1)) || !tokens.continuesLine(index + 1)) return;
  const word = tokens.text(index);
  const fix = WORDS_AFTER_METHOD.get(word);
  if (fix) reporter.giveUp(tokens.range(index), errors.wrongKeywords(`method ${word}`, fix));
}
