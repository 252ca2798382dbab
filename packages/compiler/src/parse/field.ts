import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import { within } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import { isAttributeColon, maskLists, readAttributes } from "./attributes.ts";
import { isPerlDefinedOr } from "./cursor.ts";
import type { Cursor } from "./cursor.ts";
import type { HeadMask, Receiver } from "./mask.ts";
import { eatDefaultOperator, readSignature, receiveSignature } from "./signature.ts";
import { ranged } from "./syntax.ts";
import type { Block, Expression, FieldSyntax, LocalFieldSyntax, MethodNode, Name } from "./syntax.ts";
import { readTypeAnnotation } from "./types.ts";

/** `field x: T :isa(A) = 1` is masked as `#x: T; a = [A]; a = 1`, and without the attribute as `#x: T = 1`. */
export function readField(cursor: Cursor, mask: HeadMask): FieldSyntax {
  const { start } = cursor.range;
  const isCommon = cursor.is("common");
  cursor.claimed.add(cursor.index++);
  const names = readNames(cursor);
  const isOptional = cursor.eat("?");
  const isAsserted = !isOptional && cursor.eat("!");
  const field: FieldSyntax = {
    kind: "field",
    start,
    end: start,
    decorators: [],
    isCommon,
    names,
    isOptional,
    isAsserted,
    attributes: [],
  };

  names.forEach((name, index) => {
    if (name.text === "constructor") cursor.reporter.giveUp(name, errors.fieldNamedConstructor());
    mask.write(index > 0 ? ";" : "").expectKey((node) => index === 0 && receiveDecorators(field, node));
    mask.write(`#${name.text}`);
  });
  if (cursor.is("(")) {
    if (isCommon) cursor.reporter.giveUp(cursor.range, errors.wrongKeywords("common name()", "common method name()"));
    mask.standIn("a", (node) => receiveSignature(cursor, field.signature!, (node as MethodNode).params));
    field.signature = readSignature(cursor, mask);
    mask.write("{}");
  }
  if (cursor.is(":") && !isAttributeColon(cursor.tokens, cursor.index)) {
    field.type = readTypeAnnotation(cursor);
    const receive: Receiver = (node) => (field.typeNode = ranged((node as t.ClassProperty).typeAnnotation!));
    (field.signature ? mask.standIn("a:", receive) : mask.extend(":", receive)).keep(field.type);
  }
  const { attributes, lists } = readAttributes(cursor);
  field.attributes = attributes;
  maskLists(mask, lists);
  readInitializer(cursor, mask, field, !field.signature && lists.length === 0);
  return field;
}

export function receiveDecorators(member: { decorators: unknown[] }, node: t.Node): void {
  member.decorators = (node as t.ClassProperty).decorators ?? [];
}

function readNames(cursor: Cursor): Name[] {
  const names: Name[] = [];
  do {
    names.push(
      cursor.eatName("word") ?? cursor.fail(cursor.kind === "private" ? 'a name with no "#"' : "a name", "field count"),
    );
  } while (cursor.eat(","));
  return names;
}

/** `isOpen` says that the mask ends in a property with no value yet. */
function readInitializer(cursor: Cursor, mask: HeadMask, field: FieldSyntax, isOpen: boolean): void {
  const operatorRange = cursor.range;
  const operator = eatDefaultOperator(cursor);
  if (operator) {
    const receive: Receiver = (node) => {
      field.initializer = { operator, operatorRange, value: (node as t.ClassProperty).value as Expression };
      field.end = node.end;
    };
    // The space keeps the sign apart from a type that ends in `>`.
    (isOpen ? mask.extend(" =", receive) : mask.standIn("a=", receive)).finish(operatorRange.end);
  } else if (cursor.is("{")) {
    // As an async generator, the block parses even with `await` or `yield`, which analysis then explains.
    mask.write(";async*").expectKey((node) => {
      field.initializer = { operator: "=", operatorRange, value: (node as MethodNode).body as Block };
      field.end = endWithSemicolon(cursor, node);
    });
    // It takes the signature's names too, so that the block cannot declare one again.
    const { entries = [], rest } = field.signature ?? {};
    const locals = new Set([...entries, ...(rest ? [rest] : [])].map(({ local }) => local.text));
    mask.write(`a(${[...locals].join()})`).finish(operatorRange.start);
  } else {
    refusePerlDefinedOr(cursor);
    if (cursor.is(",")) cursor.reporter.giveUp(cursor.range, errors.secondDeclarator());
    if (!cursor.isAtMemberEnd) cursor.fail("an attribute, an initializer or the end", "field x :param = 1;");
    cursor.eat(";");
    field.end = cursor.previousEnd;
    mask.write(";").finish(field.end);
  }
}

/** A member that ends in a block takes a needless semicolon after it along. */
export function endWithSemicolon({ tokens }: Cursor, block: Range): number {
  const next = tokens.indexAt(block.end);
  return tokens.is(next, ";") && tokens.isGlued(next) ? tokens.end(next) : block.end;
}

function refusePerlDefinedOr(cursor: Cursor): void {
  const { source, comments } = cursor.tokens;
  const [comment] = within(comments, { start: cursor.previousEnd, end: cursor.range.start });
  if (
    comment &&
    /^[ \t]*$/.test(source.slice(cursor.previousEnd, comment.start)) &&
    isPerlDefinedOr(source, comment.start)
  ) {
    cursor.reporter.report({ start: comment.start, end: comment.start + 3 }, errors.perlDefinedOr());
  }
}

/** A `field` statement is masked as `let`, which has the same scope. */
export function readLocalField(cursor: Cursor, mask: HeadMask): LocalFieldSyntax {
  const keyword = cursor.range;
  cursor.index++;
  const names = readNames(cursor);
  mask.write("let  ").keep({ start: keyword.end, end: cursor.previousEnd });
  const isOptional = cursor.eat("?");
  const hasType = cursor.is(":") && !isAttributeColon(cursor.tokens, cursor.index);
  const type = hasType ? readTypeAnnotation(cursor) : undefined;
  if (type) mask.write(":").keep(type);
  mask.finish(cursor.previousEnd);

  const opensMore = (cursor.is("{") || cursor.is("(")) && cursor.tokens.continuesLine(cursor.index);
  if (opensMore || cursor.is(":") || cursor.is("??=") || cursor.is("||=")) {
    cursor.reporter.giveUp(cursor.range, errors.localFieldTakesNoAttribute());
  }
  return { keyword, names, isOptional, type };
}
