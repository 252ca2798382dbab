import type * as t from "@babel/types";
import { ATTRIBUTES } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import type { Range } from "../text/range.ts";
import { isColonAndWord, readAttributes, receiveList } from "./attributes.ts";
import type { PendingList } from "./attributes.ts";
import { readClassParameters } from "./class-parameters.ts";
import type { Cursor } from "./cursor.ts";
import { VISIBILITIES } from "./hook.ts";
import { HeadMask } from "./mask.ts";
import type { Patch } from "./mask.ts";
import { INFIX_WORDS } from "./members.ts";
import type { ClassSyntax, Parameter } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";
import { afterAngles, readTypeParameters } from "./types.ts";

/** Token indexes in a class or role's head. */
export interface HeadShape {
  /** The parenthesis that opens a class's parameters. */
  list?: number;
  /** The first attribute, or the body if there is none. */
  attributes: number;
  /** The opening brace, or what stands in its place in a broken head. */
  body: number;
}

/** Looks ahead from `class` or `role` to the body. Undefined if the word is only a name, as in `{ class: "a" }`. */
export function headShapeAt(tokens: Tokens, keyword: number): HeadShape | undefined {
  if (tokens.isPropertyName(keyword)) return undefined;
  const isRole = tokens.is(keyword, "role");
  let index = keyword + 1;
  const isNamed = tokens.kind(index) === "word" && !isHeritageKeyword(tokens, index);
  if (isRole && !(isNamed && tokens.continuesLine(index) && !INFIX_WORDS.has(tokens.text(index)))) return undefined;
  if (isNamed) index++;
  if (tokens.is(index, "<")) index = afterAngles(tokens, index);
  if (isRole && tokens.is(index, "(")) index = tokens.after(index);
  // A line break makes it standard syntax: a property called `class`, and a method below it.
  const list = !isRole && isNamed && tokens.continuesLine(keyword + 1) ? listAt(tokens, index) : undefined;
  if (list !== undefined) index = tokens.after(list);
  if (isHeritageKeyword(tokens, index)) index = afterHeritage(tokens, index);

  const attributes = index;
  // In `{ class: function () {} }` a value follows.
  if (tokens.is(index, ":") && ["function", "class", "do"].includes(tokens.text(index + 1))) return undefined;
  while (isColonAndWord(tokens, index)) index = tokens.is(index + 2, "(") ? tokens.after(index + 2) : index + 2;
  if (list !== undefined || tokens.is(index, "{")) return { list, attributes, body: index };

  // No standard syntax reads `class Name :does`, so this is a broken head and not a look-alike.
  const isOurs = isNamed && tokens.continuesLine(keyword + 1) && ATTRIBUTES.has(tokens.text(attributes + 1));
  return isOurs && index > attributes ? { attributes, body: index } : undefined;
}

function listAt(tokens: Tokens, index: number): number | undefined {
  if (VISIBILITIES.has(tokens.text(index))) index++;
  return tokens.is(index, "(") ? index : undefined;
}

/** Words and signs that an expression follows, if on their line. */
const BEFORE_EXPRESSION = new Set("= => : ? default return new extends".split(" "));

/** Whether `class (x) {` stands where it cannot be a method called `class`. */
export function isNamelessList(cursor: Cursor, keyword: number): boolean {
  const { tokens } = cursor;
  if (!tokens.is(keyword, "class") || tokens.isPropertyName(keyword)) return false;
  const open = tokens.is(keyword + 1, "<") ? afterAngles(tokens, keyword + 1) : keyword + 1;
  if (!tokens.is(open, "(")) return false;
  if (tokens.is(open + 1, "field") && tokens.kind(open + 2) === "word") return true;
  const previous = tokens.text(keyword - 1);
  if (previous === "=" || (BEFORE_EXPRESSION.has(previous) && tokens.continuesLine(keyword))) return true;
  return !tokens.is(cursor.outline.opener(keyword), "{");
}

function isHeritageKeyword(tokens: Tokens, index: number): boolean {
  return tokens.is(index, "extends") || tokens.is(index, "implements");
}

/** In tokens outside brackets. Without a limit, heads that never reach a body would each search the whole file. */
const LONGEST_HERITAGE = 500;

function afterHeritage(tokens: Tokens, index: number): number {
  // A class or function expression in the `extends` clause has a body of its own.
  let bodiesAhead = 0;
  for (let steps = 0; steps < LONGEST_HERITAGE; steps++) {
    if (["close", "end"].includes(tokens.kind(index)) || tokens.is(index, ";")) break;
    if (tokens.is(index, "{") && !tokens.is(index - 1, "extends") && bodiesAhead-- === 0) break;
    if (tokens.is(index, ":") && bodiesAhead === 0) break;
    if ((tokens.is(index, "class") || tokens.is(index, "function")) && !tokens.isPropertyName(index)) bodiesAhead++;
    index = tokens.is(index, "<") ? afterAngles(tokens, index) : tokens.after(index);
  }
  return index;
}

/**
 * `role R (p) :does(A) {` is masked as `class R { a(p) {} [[A]];`. A computed key sees the scope outside.
 * `class C (p) extends B {` is masked as `class C extends a { a(p) {} [class extends B {}];`, which keeps the order.
 */
export function readClassHead(cursor: Cursor, shape: HeadShape): { syntax: ClassSyntax; patches: Patch[] } {
  const { tokens } = cursor;
  const isRole = cursor.is("role");
  const keyword = cursor.range;
  cursor.index++;
  const name = isHeritageKeyword(tokens, cursor.index) ? undefined : cursor.eatName("word");
  const typeParameters = readTypeParameters(cursor);
  const body = tokens.range(shape.body, tokens.partner(shape.body));
  const syntax = {
    isRole,
    keyword,
    name,
    typeParameters,
    body,
    parameters: [],
    attributes: [],
    members: [],
    ordinaryMembers: [],
  } as unknown as ClassSyntax;
  const hasList = shape.list !== undefined;
  if (!isRole && !hasList && shape.attributes === shape.body) return { syntax, patches: [] };

  const mask = new HeadMask(isRole ? keyword.start : tokens.start(hasList ? cursor.index : shape.attributes));
  if (isRole) mask.write("class").keep({ start: keyword.end, end: cursor.previousEnd });
  mask.write(hasList && tokens.is(tokens.after(shape.list!), "extends") ? " extends a{" : "{");
  if (hasList) {
    syntax.classParameters = readClassParameters(cursor, mask);
    refuseBareSuper(cursor, shape.attributes);
    if (cursor.index < shape.attributes) maskHeritage(syntax, mask, tokens.range(cursor.index, shape.attributes - 1));
  }
  if (isRole && cursor.is("(")) {
    if (tokens.is(cursor.index + 1, "this")) {
      cursor.reporter.giveUp(
        tokens.range(cursor.index + 1),
        errors.notInRole('a "this" parameter', "role Name (a, b)"),
      );
    }
    syntax.parameterList = cursor.skipGroup();
    mask.standIn("a", (node) => (syntax.parameters = (node as t.ClassMethod).params as Parameter[]));
    mask.keep(syntax.parameterList).write("{}");
  }
  if (isRole && cursor.index < shape.attributes) {
    const clause = tokens.text(cursor.index);
    const instead = clause === "extends" ? ":does(OtherRole)" : undefined;
    cursor.reporter.report(cursor.range, errors.notInRole(`an "${clause}" clause`, instead));
  }

  cursor.index = shape.attributes;
  const { attributes, lists } = readAttributes(cursor);
  if (isHeritageKeyword(tokens, cursor.index)) {
    cursor.reporter.giveUp(cursor.range, errors.heritageAfterAttributes(tokens.text(cursor.index)));
  }
  if (!cursor.is("{")) cursor.fail("the body", hasList ? "class A(field x) {}" : "class A :sealed { ... }");
  syntax.attributes = attributes;
  for (const list of lists) maskAttribute(list, mask);
  mask.write(";").finish(body.start + 1);
  return { syntax, patches: mask.patches };
}

/** `extends B super(x)`, where `end` is the token after the clauses. */
function refuseBareSuper({ tokens, reporter, index: start }: Cursor, end: number): void {
  const index = tokens.is(end - 1, ")") ? tokens.partner(end - 1) - 1 : start;
  if (index <= start + 1 || !tokens.is(index, "super") || tokens.isPropertyName(index)) return;
  reporter.giveUp(tokens.range(index), errors.withFix(errors.superWithoutColon(), tokens.range(index), ":super"));
}

function maskHeritage(syntax: ClassSyntax, mask: HeadMask, clauses: Range): void {
  mask.standIn("[class ", (node) => {
    const carrier = (node as t.ClassProperty).key as t.ClassExpression;
    const { superClass, superTypeParameters } = carrier;
    Object.assign(syntax.node, { superClass, superTypeParameters, implements: carrier.implements });
  });
  mask.keep(clauses).write("{}]");
}

/** `:super` runs in the constructor, so it is masked as a hook is. The others run outside the class. */
function maskAttribute(list: PendingList, mask: HeadMask): void {
  if (list.attribute.name.text === "super") {
    const arrayIn = (node: t.Node): t.Node =>
      ((node as t.ClassMethod).body.body[0] as t.ExpressionStatement).expression;
    mask.write(";async*").expectKey((node) => receiveList(list, arrayIn(node)));
    mask.write("a(){[").keep(list.range).write("]}");
  } else {
    mask.standIn("[[", (node) => receiveList(list, (node as t.ClassProperty).key));
    mask.keep(list.range).write("]]");
  }
}
