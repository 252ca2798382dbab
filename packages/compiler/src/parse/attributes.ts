import type * as t from "@babel/types";
import { ATTRIBUTES } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import type { Range } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { HeadMask } from "./mask.ts";
import type { Argument, Attribute, Delegation } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";

/** A list of expressions in an attribute, which the parser has yet to read. */
export interface PendingList {
  attribute: Attribute;
  range: Range;
  items: Argument[];
}

export function isColonAndWord(tokens: Tokens, index: number): boolean {
  return tokens.is(index, ":") && tokens.kind(index + 1) === "word" && tokens.isGlued(index + 1);
}

/** Whether a colon in a head starts an attribute, and not a type. */
export function isAttributeColon(tokens: Tokens, index: number): boolean {
  return isColonAndWord(tokens, index) && (!tokens.isGlued(index) || ATTRIBUTES.has(tokens.text(index + 1)));
}

/** Reads the attributes at the cursor. Once the place for a type has passed, any colon must start one. */
export function readAttributes(cursor: Cursor): { attributes: Attribute[]; lists: PendingList[] } {
  const attributes: Attribute[] = [];
  const lists: PendingList[] = [];
  while (cursor.is(":")) {
    if (!isColonAndWord(cursor.tokens, cursor.index)) {
      const next = cursor.tokens.text(cursor.index + 1);
      cursor.reporter.giveUp(
        cursor.range,
        ATTRIBUTES.has(next) ? errors.spaceInAttribute(next) : errors.misplacedType(),
      );
    }
    const { start } = cursor.range;
    cursor.index++;
    const name = cursor.eatName("word")!;
    const attribute: Attribute = {
      start,
      end: name.end,
      name,
      isMalformed: false,
      names: [],
      expressions: [],
      delegations: [],
    };
    if (cursor.is("(") && (cursor.tokens.isGlued(cursor.index) || ATTRIBUTES.get(name.text)?.min)) {
      readArguments(cursor, attribute, lists);
    } else if (ATTRIBUTES.get(name.text)?.takes && isBareArgument(cursor)) {
      cursor.fail("parentheses", `:${name.text}(${cursor.tokens.text(cursor.index)})`);
    }
    attributes.push(attribute);
  }
  return { attributes, lists };
}

function isBareArgument(cursor: Cursor): boolean {
  return cursor.kind === "word" && cursor.tokens.continuesLine(cursor.index) && !cursor.is("extends");
}

function readArguments(cursor: Cursor, attribute: Attribute, lists: PendingList[]): void {
  const open = cursor.index;
  const group = cursor.skipGroup();
  const close = cursor.index - 1;
  attribute.end = group.end;
  attribute.inside = inside(group);

  const takes = ATTRIBUTES.get(attribute.name.text)?.takes;
  if (takes === "expressions") {
    lists.push({ attribute, range: attribute.inside, items: attribute.expressions });
  } else if (takes) {
    cursor.index = open + 1;
    while (cursor.index < close && !attribute.isMalformed) {
      const isRead = takes === "names" ? readName(cursor, attribute) : readDelegation(cursor, attribute, lists);
      attribute.isMalformed = !isRead || !(cursor.index === close || cursor.eat(","));
    }
    cursor.index = close + 1;
  }
}

function inside(group: Range): Range {
  return { start: group.start + 1, end: group.end - 1 };
}

function readName(cursor: Cursor, attribute: Attribute): boolean {
  if (!attribute.trusted && cursor.is(":") && cursor.tokens.is(cursor.index + 1, "trusted")) {
    attribute.trusted = cursor.tokens.range(cursor.index, cursor.index + 1);
    cursor.index += 2;
    return true;
  }
  const name = cursor.eatName("word", "string");
  if (name) attribute.names.push(name);
  return name !== undefined;
}

function readDelegation(cursor: Cursor, attribute: Attribute, lists: PendingList[]): boolean {
  const { start } = cursor.range;
  const isGetter = ["word", "string"].includes(cursor.tokens.kind(cursor.index + 1)) && cursor.eat("get");
  const local = cursor.eatName("word", "string");
  const remote = cursor.eat(":") ? cursor.eatName("word", "string") : local;
  if (!local || !remote) return false;

  const delegation: Delegation = { start, end: remote.end, isGetter, local, remote };
  if (cursor.is("(")) {
    const group = cursor.skipGroup();
    delegation.end = group.end;
    lists.push({ attribute, range: inside(group), items: (delegation.curried = []) });
  }
  attribute.delegations.push(delegation);
  return true;
}

/** Masks each list as a property that holds an array. */
export function maskLists(mask: HeadMask, lists: PendingList[]): void {
  for (const list of lists) {
    mask.standIn("a=[", (member) => receiveList(list, (member as t.ClassProperty).value!));
    mask.keep(list.range).write("]");
  }
}

export function receiveList({ attribute, items }: PendingList, array: t.Node): void {
  for (const element of (array as t.ArrayExpression).elements) {
    if (element) items.push(element as Argument);
    else attribute.isMalformed = true;
  }
}
