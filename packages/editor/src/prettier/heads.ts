// The parts that the heads of classes and members share.
import type { Attribute, DelegatedName, Delegation, FileSyntax, Range, Signature } from "@corinna/compiler";
import { curriedList, textOf, tokenAt, tokenBefore } from "../stand-in/ranges.ts";
import { list, makeNode, phrase, word } from "./nodes.ts";
import type { Gap, Node, Part } from "./nodes.ts";

export interface HeadContext {
  file: FileSyntax;
  /** The user's types or expressions in a range of this head, as Prettier's parser read them. */
  nodesIn(range: Range): Node[];
}

/** The token at or after `offset`. A string is left to Prettier, for its quotes. */
export function token({ file }: HeadContext, offset: number): Node {
  const range = tokenAt(file.tokens, offset);
  const raw = textOf(file, range);
  const isString = file.tokens.kind(file.tokens.indexAt(offset)) === "string";
  return isString ? makeNode("StringLiteral", range, { value: raw.slice(1, -1), extra: { raw } }) : word(range, raw);
}

/** Each token of a range, with the gap that is usual before it. */
export function tokensIn(context: HeadContext, { start, end }: Range): Part[] {
  const { tokens } = context.file;
  const first = tokens.indexAt(start);
  const parts: Part[] = [];
  for (let index = first; tokens.start(index) < end; index++) {
    const followsColon = index === first + 1 && tokens.is(first, ":");
    const isGlued =
      followsColon ||
      (tokens.is(index - 1, "...") && !tokens.is(index, "}")) ||
      tokens.is(index - 1, "*") ||
      ",?!:".includes(tokens.text(index));
    parts.push([isGlued ? "none" : "space", token(context, tokens.start(index))]);
  }
  return parts;
}

export function annotation(context: HeadContext, type: Range | undefined): Part[] {
  if (!type) return [];
  const colon = tokenBefore(context.file.tokens, type.start);
  return [
    ["none", word(colon, ":")],
    ["space", context.nodesIn(type)[0]!],
  ];
}

export function attributes(context: HeadContext, all: Attribute[]): Part[] {
  return all.map((syntax) => ["line", attribute(context, syntax)]);
}

function attribute(context: HeadContext, syntax: Attribute): Node {
  const { name, inside, names, trusted, expressions, delegations } = syntax;
  const head = word({ start: syntax.start, end: name.end }, `:${textOf(context.file, name)}`);
  if (!inside) return head;
  if (expressions.length > 0) return call(context, head, inside);
  const items = [
    ...names.map(({ start }) => token(context, start)),
    ...(trusted ? [phrase(tokensIn(context, trusted))] : []),
    ...delegations.map((entry) => delegation(context, entry)),
  ].sort((a, b) => a.start - b.start);
  return phrase([
    ["none", head],
    ["none", list({ start: inside.start - 1, end: inside.end + 1 }, items)],
  ]);
}

function delegation(context: HeadContext, syntax: Delegation): Node {
  const { local, remote } = syntax;
  const parts = tokensIn(context, { start: syntax.start, end: local.start });
  parts.push(["space", delegatedName(context, local)]);
  if (remote !== local) parts.push(["none", token(context, local.end)], ["space", delegatedName(context, remote)]);
  if (!syntax.curried) return phrase(parts);
  const { start, end } = curriedList(context.file.tokens, syntax);
  const [gap, callee] = parts.pop()!;
  return phrase([...parts, [gap, call(context, callee, { start: start + 1, end: end - 1 })]]);
}

function delegatedName(context: HeadContext, name: DelegatedName): Node {
  return name.computed ? computedKey(context, name, context.nodesIn(name.computed)[0]!) : token(context, name.start);
}

/** `range` has the brackets. */
export function computedKey(context: HeadContext, range: Range, key: Node): Node {
  return phrase([
    ["none", token(context, range.start)],
    ["none", key],
    ["none", token(context, range.end - 1)],
  ]);
}

/** As a call, so that arguments break as they do everywhere else. */
function call(context: HeadContext, callee: Node, inside: Range): Node {
  const range = { start: callee.start, end: inside.end + 1 };
  return makeNode("CallExpression", range, { callee, arguments: context.nodesIn(inside), isCorinna: true });
}

export function signature(context: HeadContext, syntax: Signature | undefined): Part[] {
  if (!syntax) return [];
  const items = entries(context, syntax);
  const { rest } = syntax;
  if (rest) {
    const name = tokensIn(context, { start: rest.start, end: rest.local.end });
    items.push(phrase([...name, ...annotation(context, rest.type)]));
  }
  return [["space", list(syntax, items, rest !== undefined)]];
}

export function entries(context: HeadContext, syntax: Signature): Node[] {
  const { tokens } = context.file;
  return syntax.entries.map(({ start, end, type, value }) => {
    const operator = value && tokenBefore(tokens, value.start);
    const namesEnd = type ? tokenBefore(tokens, type.start).start : (operator?.start ?? end);
    const parts = [...tokensIn(context, { start, end: namesEnd }), ...annotation(context, type)];
    if (operator) parts.push(["space", token(context, operator.start)], ["space", context.nodesIn(value)[0]!]);
    return phrase(parts);
  });
}

/** The type parameters, parameters and return type of `holder`, which Prettier prints as a method's with no body. */
export function parameters(gap: Gap, holder: Node, range: Range): Part {
  const { typeParameters, params, returnType, predicate } = (holder.value ?? holder) as Node;
  const fields = { typeParameters, params, returnType, predicate, isCorinna: true };
  return [gap, makeNode("TSEmptyBodyFunctionExpression", range, fields)];
}
