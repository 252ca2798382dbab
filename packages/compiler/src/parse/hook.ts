import type { Cursor } from "./cursor.ts";
import { endWithSemicolon, receiveDecorators } from "./field.ts";
import type { HeadMask } from "./mask.ts";
import { readSignature, receiveSignature } from "./signature.ts";
import type { Block, HookName, HookSyntax, MethodNode, Parameter } from "./syntax.ts";
import { readTypeAnnotation } from "./types.ts";

const EXAMPLES: Record<HookName, string> = {
  ADJUST: "ADJUST (:name) { ... }",
  NEWARGS: "NEWARGS (x, y) { return { x, y }; }",
  SUPERARGS: "SUPERARGS (:message) { return [message]; }",
  DESTRUCT: "DESTRUCT { ... }",
};

export function isHookName(word: string): word is HookName {
  return Object.hasOwn(EXAMPLES, word);
}

/** Masked as an async generator, so that it parses even with `await` or `yield`, which analysis then explains. */
export function readHook(cursor: Cursor, mask: HeadMask): HookSyntax {
  const name = cursor.eatName("word") as HookSyntax["name"];
  const hook = { kind: "hook", start: name.start, name } as HookSyntax;
  const example = EXAMPLES[name.text];

  mask.write("async*").expectKey((node) => {
    const method = node as MethodNode;
    receiveDecorators(hook, method);
    if (hook.signature) receiveSignature(cursor, hook.signature, method);
    hook.parameters = method.params as Parameter[];
    hook.body = method.body as Block;
    hook.end = endWithSemicolon(cursor, method);
  });
  mask.write("a");
  if (name.text === "NEWARGS") {
    if (!cursor.is("(")) cursor.fail("the parameters", example);
    const { start } = cursor.skipGroup();
    if (cursor.is(":")) readTypeAnnotation(cursor);
    hook.head = { start, end: cursor.previousEnd };
    mask.keep(hook.head);
  } else if (cursor.is("(") && (name.text !== "DESTRUCT" || cursor.tokens.is(cursor.index + 1, ")"))) {
    hook.signature = readSignature(cursor, mask);
  } else {
    mask.write("()");
  }
  if (!cursor.is("{")) cursor.fail("the block", example);
  mask.finish(cursor.range.start);
  return hook;
}
