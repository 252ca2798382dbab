import type * as t from "@babel/types";
import { ATTRIBUTES } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import type { Range } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { HeadMask } from "./mask.ts";
import type { Argument, Attribute, DelegatedName, Delegation } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";

/** A list of expressions in an attribute, which the parser has yet to read. */
export interface PendingList {
  attribute: Attribute;
  range: Range;
  items: Argument[];
  /** The list is the brackets of this computed name, and must hold one expression. */
  key?: DelegatedName;
}

export function isColonAndWord(tokens: Tokens, index: number): boolean {
  return tokens.is(index, ":") && tokens.kind(index + 1) === "word" && tokens.isGlued(index + 1);
}

/** Whether a colon in a head starts an attribute, and not a type. */
export function isAttributeColon(tokens: Tokens, index: number): boolean {
  if (!isColonAndWord(tokens, index)) return false;
  return !tokens.isGlued(index) || (ATTRIBUTES.has(tokens.text(index + 1)) && !startsReadonlyType(tokens, index + 1));
}

/** As in `x:readonly string[]`. The operand is an array or a tuple, which tells `{ a: 1 }[]` from a block. */
function startsReadonlyType(tokens: Tokens, index: number): boolean {
  if (!tokens.is(index, "readonly") || !tokens.continuesLine(index + 1)) return false;
  if (tokens.is(index + 1, "{")) return tokens.is(tokens.after(index + 1), "[");
  return ["word", "string", "literal", "open"].includes(tokens.kind(index + 1));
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
    if (
      cursor.is("(") &&
      (cursor.tokens.isGlued(cursor.index) || ATTRIBUTES.get(name.text)?.min || name.text === "super")
    ) {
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
  const next = cursor.index + 1;
  const hasKeyword = ["word", "string"].includes(cursor.tokens.kind(next)) || cursor.tokens.is(next, "[");
  const isGetter = hasKeyword && cursor.eat("get");
  const isSetter = hasKeyword && !isGetter && cursor.eat("set");
  const local = readDelegatedName(cursor, attribute, lists);
  const remote = cursor.eat(":") ? readDelegatedName(cursor, attribute, lists) : local;
  if (!local || !remote) return false;

  const delegation: Delegation = { start, end: remote.end, isGetter, isSetter, local, remote };
  if (cursor.is("(")) {
    const group = cursor.skipGroup();
    delegation.end = group.end;
    lists.push({ attribute, range: inside(group), items: (delegation.curried = []) });
  }
  attribute.delegations.push(delegation);
  return true;
}

function readDelegatedName(cursor: Cursor, attribute: Attribute, lists: PendingList[]): DelegatedName | undefined {
  if (!cursor.is("[")) return cursor.eatName("word", "string");
  const group = cursor.skipGroup();
  const range = inside(group);
  const key = { ...group, text: cursor.tokens.source.slice(range.start, range.end).trim() };
  lists.push({ attribute, range, items: [], key });
  return key;
}

/** Masks each list as a property that holds an array. */
export function maskLists(mask: HeadMask, lists: PendingList[]): void {
  for (const list of lists) {
    mask.standIn("a=[", (member) => receiveList(list, (member as t.ClassProperty).value!));
    mask.keep(list.range).write("]");
  }
}

export function receiveList({ attribute, items, key }: PendingList, array: t.Node): void {
  for (const element of (array as t.ArrayExpression).elements) {
    if (element) items.push(element as Argument);
    else attribute.isMalformed = true;
  }
  if (!key) return;
  const [only] = items;
  if (only && items.length === 1 && only.type !== "SpreadElement") key.computed = only;
  else attribute.isMalformed = true;
}
