// The list in a class's head. Only the heads of `field` items are read here: the stock parser finds where each ends.
import type * as t from "@babel/types";
import { ATTRIBUTES } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import { isVariableName } from "../text/identifiers.ts";
import { contains } from "../text/range.ts";
import { isAttributeColon, isColonAndWord, readAttributes, receiveList } from "./attributes.ts";
import type { PendingList } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import { readVisibility } from "./hook.ts";
import type { HeadMask } from "./mask.ts";
import { afterDecorator } from "./members.ts";
import { eatDefaultOperator } from "./signature.ts";
import { ranged } from "./syntax.ts";
import type { ClassParameter, ClassParameters, Expression, FieldSyntax, Parameter, Ranged } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";
import { readTypeAnnotation } from "./types.ts";

const EXAMPLE = "class Point(field x: number :reader = 0, scale)";
const PROPERTY_MODIFIERS = new Set(["public", "protected", "private", "readonly", "override"]);

/** A `field` item whose expressions the parser has yet to read. */
interface PendingField {
  item: ClassParameter;
  field: FieldSyntax;
  lists: PendingList[];
}

/**
 * `(field x: T :isa(A) = 1, y)` is masked as `async *a(x: T, {} = [A], {} = 1, y) {} #x;`. An empty pattern carries an
 * expression and declares nothing. As in a hook, `await` and `yield` parse, and are explained later.
 */
export function readClassParameters(cursor: Cursor, mask: HeadMask): ClassParameters {
  const { tokens } = cursor;
  const visibility = readVisibility(cursor);
  const open = cursor.index;
  const list: ClassParameters = { ...cursor.skipGroup(), visibility, items: [] };
  const close = cursor.index - 1;
  cursor.parameterLists.add(open);

  const pending: PendingField[] = [];
  mask.write(";async*").expectKey((node) => receiveItems(cursor, list, pending, (node as t.ClassMethod).params));
  mask.write("a");
  let keptFrom = list.start;
  for (cursor.index = open + 1; cursor.index < close;) {
    while (cursor.is("@")) cursor.index = afterDecorator(tokens, cursor.index);
    const isField = startsFieldItem(tokens, cursor.index);
    if (isField) {
      mask.keep({ start: keptFrom, end: cursor.range.start });
      pending.push(readFieldItem(cursor, mask, close));
      keptFrom = cursor.previousEnd;
    } else refuseHabits(cursor);
    skipToNextItem(cursor, close, isField);
  }
  mask.keep({ start: keptFrom, end: list.end }).write("{}");

  const declared = new Map<string, FieldSyntax>();
  for (const { field } of pending) {
    const name = field.names[0]!;
    const first = declared.get(name.text);
    if (first) cursor.reporter.report(name, errors.duplicateField(name.text, cursor.reporter.lineOf(first)));
    else mask.standIn(`#${name.text}`, () => {});
    declared.set(name.text, first ?? field);
  }
  cursor.index = close + 1;
  return list;
}

/** `(field)`, `(field = 1)` and `(field: T)` are plain parameters. So is a type, in `Map<K, field extends T ? ...>`. */
function startsFieldItem(tokens: Tokens, index: number): boolean {
  if (!tokens.is(index, "field") || tokens.is(index + 1, "extends")) return false;
  const isPattern = tokens.is(index + 1, "{") || (tokens.is(index + 1, "[") && !tokens.isGlued(index + 1));
  return ["word", "private"].includes(tokens.kind(index + 1)) || tokens.is(index + 1, "...") || isPattern;
}

function readFieldItem(cursor: Cursor, mask: HeadMask, close: number): PendingField {
  const { tokens, reporter } = cursor;
  const { start } = cursor.range;
  cursor.index++;
  const isRest = cursor.eat("...");
  const name = cursor.eatName("word") ?? cursor.fail('a plain name after "field"', EXAMPLE);
  if (name.text === "constructor") reporter.giveUp(name, errors.fieldNamedConstructor());
  if (!isVariableName(name.text)) reporter.giveUp(name, errors.reservedParameter(name.text));
  mask.keep(name);
  const isOptional = !isRest && cursor.eat("?");
  const type = cursor.is(":") && !isAttributeColon(tokens, cursor.index) ? readTypeAnnotation(cursor) : undefined;
  if (type) mask.write(":").keep(type);
  const { attributes, lists } = readAttributes(cursor);
  for (const { range } of lists) mask.write(",{}=[").keep(range).write("]");

  const { previousEnd: end, range: operatorRange } = cursor;
  if (isRest && cursor.index < close) reporter.giveUp(cursor.range, errors.afterRestParameter());
  const operator = eatDefaultOperator(cursor);
  if (operator) mask.write(",{}=");
  else if (cursor.index < close && !cursor.is(",")) cursor.fail("an attribute, a default or a comma", EXAMPLE);

  // The item's node, and its default, come from the parser.
  const item = { start, end, isRest, default: operator && { operator, operatorRange } } as ClassParameter;
  const head = { start, end, names: [name], isOptional, type, attributes };
  item.field = { kind: "field", decorators: [], isCommon: false, isAsserted: false, item, ...head };
  return { item, field: item.field, lists };
}

/** What people write at the start of an item, out of habit from a constructor or a signature. */
function refuseHabits(cursor: Cursor): void {
  const { tokens, index, reporter } = cursor;
  if (cursor.is("this")) reporter.giveUp(cursor.range, errors.thisInParameters());
  if (cursor.is(":")) reporter.giveUp(cursor.range, errors.entryInClassParameters());
  if (cursor.is("...") && startsFieldItem(tokens, index + 1)) {
    const range = { start: tokens.start(index), end: tokens.start(index + 2) };
    reporter.giveUp(range, errors.withFix(errors.expected('"field" first', "field ...items"), range, "field ..."));
  }
  let name = index;
  while (PROPERTY_MODIFIERS.has(tokens.text(name)) && tokens.kind(name + 1) === "word") name++;
  if (name === index) return;
  const range = tokens.range(index, name - 1);
  const written = tokens.source.slice(range.start, range.end);
  // After a comma in type arguments, this is a type: `Map<string, readonly T[]>`.
  const isParameter = startsFieldItem(tokens, name) || [..."?:=,)"].some((sign) => tokens.is(name + 1, sign));
  if (isParameter) reporter.giveUp(range, errors.parameterProperty(written));
}

/** Goes past the next comma, which may also be one between type arguments. An attribute on the way is out of place. */
function skipToNextItem(cursor: Cursor, close: number, isField: boolean): void {
  const { tokens, index: first } = cursor;
  let mayBeConditional = false;
  for (; cursor.index < close && !cursor.eat(","); cursor.index = tokens.after(cursor.index)) {
    const { index } = cursor;
    if (cursor.is("?") && !tokens.is(index + 1, ":")) mayBeConditional = true;
    if (mayBeConditional || !isColonAndWord(tokens, index) || tokens.isGlued(index)) continue;
    const name = tokens.text(index + 1);
    if (!ATTRIBUTES.has(name) || (name === "readonly" && !isAttributeEnd(tokens, index + 2))) continue;
    const { start } = tokens.range(first);
    const problem = isField
      ? errors.attributeAfterInitializer(name, "field")
      : errors.withFix(errors.attributeOnPlainParameter(name), { start, end: start }, "field ");
    cursor.reporter.giveUp(tokens.range(index, index + 1), problem);
  }
}

function isAttributeEnd(tokens: Tokens, index: number): boolean {
  return [...":=,)"].some((sign) => tokens.is(index, sign));
}

function receiveItems(cursor: Cursor, list: ClassParameters, pending: PendingField[], parameters: t.Node[]): void {
  const { tokens } = cursor;
  const nodes = parameters.toReversed() as Parameter[];
  const nextExpression = (): Expression => (nodes.pop() as t.AssignmentPattern).right as Expression;
  let fieldCount = 0;
  for (let node; (node = nodes.pop());) {
    const target = node.type === "AssignmentPattern" ? node.left : node;
    const decorators = ((node as t.Identifier).decorators ?? (target as t.Identifier).decorators ?? []).map(ranged);
    const next = pending[fieldCount];
    if (!next || !contains(node, next.field.names[0]!)) {
      const start = decorators.length > 0 ? tokens.start(tokens.indexAt(decorators.at(-1)!.end)) : node.start;
      list.items.push({ start, end: node.end, decorators, node, isRest: node.type === "RestElement" });
      continue;
    }
    const { item, field, lists } = next;
    if (node.type !== "Identifier") cursor.reporter.giveUp(field, errors.cannotStandHere());
    fieldCount++;
    for (const each of lists) receiveList(each, nextExpression());
    if (item.default) {
      item.default.value = nextExpression();
      item.end = field.end = item.default.value.end;
    }
    field.typeNode = (node.typeAnnotation ?? undefined) as Ranged | undefined;
    item.decorators = decorators;
    item.node = asWritten(item, Object.assign(node, field.isOptional && { optional: true }));
    list.items.push(item);
  }
}

/** The node that the parser would make of a `field` item with its keyword and attributes left out. */
function asWritten({ isRest, default: given, end }: ClassParameter, name: Ranged<t.Identifier>): Parameter {
  const { start, loc } = name;
  if (isRest) return { type: "RestElement", start, end: name.end, loc, argument: name };
  return given ? { type: "AssignmentPattern", start, end, loc, left: name, right: given.value as Expression } : name;
}
