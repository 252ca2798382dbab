import type * as t from "@babel/types";
import { readAttributes } from "./attributes.ts";
import type { Cursor } from "./cursor.ts";
import { receiveDecorators } from "./field.ts";
import type { HeadMask } from "./mask.ts";
import type { DefaultSyntax, Expression } from "./syntax.ts";

const EXAMPLE = "default size = 1;";

export function readDefault(cursor: Cursor, mask: HeadMask): DefaultSyntax {
  const { start } = cursor.range;
  cursor.index++;
  const name = cursor.eatName("word", "string") ?? cursor.fail("an argument's name", EXAMPLE);
  const { attributes } = readAttributes(cursor);
  if (!cursor.eat("=")) cursor.fail('"=" and the value', EXAMPLE);

  const member = { kind: "default", start, name, attributes } as DefaultSyntax;
  mask.expectKey((node) => {
    receiveDecorators(member, node);
    member.value = (node as t.ClassProperty).value as Expression;
    member.end = node.end;
  });
  mask.write("a=").finish(cursor.previousEnd);
  return member;
}
