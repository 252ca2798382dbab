import * as errors from "../diagnostics/catalogue.ts";
import type { Range } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import { endWithSemicolon, receiveDecorators } from "./field.ts";
import type { HeadMask } from "./mask.ts";
import { readPositions } from "./positions.ts";
import { readSignature, receiveSignature } from "./signature.ts";
import type { Block, BodilessHook, HookName, HookSyntax, MethodNode, Parameter, Signature } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";
import { readTypeAnnotation } from "./types.ts";

const EXAMPLES: Record<HookName, string> = {
  ADJUST: "ADJUST (:name) { ... }",
  NEWARGS: "NEWARGS (x, y);",
  SUPERARGS: "SUPERARGS (:message);",
  DESTRUCT: "DESTRUCT { ... }",
};
export const VISIBILITIES: ReadonlySet<string> = new Set(["public", "protected", "private"]);

export function isHookName(word: string): word is HookName {
  return Object.hasOwn(EXAMPLES, word);
}

/** The index of the keyword, if a hook starts at `index`, with or without the one modifier that it can take. */
export function hookKeywordAt(tokens: Tokens, index: number): number | undefined {
  const word = tokens.text(index);
  const modified = word === "async" ? ["ADJUST", "DESTRUCT"] : VISIBILITIES.has(word) ? ["NEWARGS"] : undefined;
  const isHook = modified
    ? modified.includes(tokens.text(index + 1)) && tokens.continuesLine(index + 1)
    : isHookName(word);
  const keyword = modified ? index + 1 : index;
  return isHook && (tokens.is(keyword + 1, "{") || tokens.is(keyword + 1, "(")) ? keyword : undefined;
}

/** Masked as an async generator, so that it parses even with `await` or `yield`, which analysis then explains. */
export function readHook(cursor: Cursor, mask: HeadMask): HookSyntax | BodilessHook {
  const { start } = cursor.range;
  const isAsync = cursor.eat("async");
  const visibility = readVisibility(cursor);
  const name = cursor.eatName("word") as HookSyntax["name"];
  const example = EXAMPLES[name.text];

  // What kind of member this is shows only after its head, but long before the parser gives us its node.
  let member: HookSyntax | BodilessHook;
  mask.write("async*").expectKey((node) => receiveHook(cursor, member, node as MethodNode));
  mask.write("a");
  let head: Range | undefined;
  let signature: Signature | undefined;
  let form: Partial<BodilessHook> | undefined;
  if (name.text === "NEWARGS") {
    if (!cursor.is("(")) cursor.fail("the parameters", example);
    const open = cursor.index;
    head = cursor.skipGroup();
    if (cursor.is(":")) head.end = readTypeAnnotation(cursor).end;
    if (!cursor.is("{")) {
      if (!cursor.isAtMemberEnd) cursor.fail("the block or the end", example);
      form = isOverload(cursor) ? { kind: "overload", head } : readPositions(cursor, open);
    }
    if (form?.kind === "positions") mask.write("()");
    else mask.keep(head);
  } else if (cursor.is("(") && (name.text !== "DESTRUCT" || cursor.tokens.is(cursor.index + 1, ")"))) {
    signature = readSignature(cursor, mask);
    if (name.text === "SUPERARGS" && !cursor.is("{") && cursor.isAtMemberEnd) form = { kind: "forwarding", signature };
  } else {
    mask.write("()");
  }

  if (form) {
    cursor.eat(";");
    member = { ...form, start, end: cursor.previousEnd, visibility, name } as BodilessHook;
    mask.write("{}").finish(member.end);
  } else {
    if (!cursor.is("{")) cursor.fail(name.text === "SUPERARGS" ? "the block or the end" : "the block", example);
    member = { kind: "hook", start, isAsync, visibility, name, head, signature } as HookSyntax;
    mask.finish(cursor.range.start);
  }
  return member;
}

export function readVisibility(cursor: Cursor): HookSyntax["visibility"] {
  if (!VISIBILITIES.has(cursor.tokens.text(cursor.index))) return undefined;
  const visibility = cursor.eatName("word") as NonNullable<HookSyntax["visibility"]>;
  if (!cursor.dialect.typescript) cursor.reporter.report(visibility, errors.visibilityInJavaScript(visibility.text));
  return visibility;
}

/** Whether the heads of `NEWARGS` that come next lead to one with a body. */
function isOverload({ tokens, index, dialect }: Cursor): boolean {
  while (dialect.typescript) {
    const keyword = hookKeywordAt(tokens, tokens.is(index, ";") ? index + 1 : index);
    if (keyword === undefined || !tokens.is(keyword, "NEWARGS")) break;
    index = tokens.after(keyword + 1);
    // A list of positions has no return type.
    if (tokens.is(index, "{") || tokens.is(index, ":")) return true;
  }
  return false;
}

function receiveHook(cursor: Cursor, hook: HookSyntax | BodilessHook, method: MethodNode): void {
  receiveDecorators(hook, method);
  if ("signature" in hook && hook.signature) receiveSignature(cursor, hook.signature, method.params);
  if (hook.kind === "hook" || hook.kind === "overload") hook.parameters = method.params as Parameter[];
  if (hook.kind !== "hook") return;
  hook.body = method.body as Block;
  hook.end = endWithSemicolon(cursor, method);
}
