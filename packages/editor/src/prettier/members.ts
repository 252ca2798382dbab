import type {
  ClassParameters,
  DefaultSyntax,
  FieldSyntax,
  HookSyntax,
  MemberSyntax,
  MethodSyntax,
  PositionsSyntax,
  Range,
} from "@corinna/compiler";
import { needsSemicolonAt, textOf, tokenBefore } from "../stand-in/ranges.ts";
import { annotation, attributes, computedKey, entries, parameters, signature, token, tokensIn } from "./heads.ts";
import type { HeadContext } from "./heads.ts";
import { joined, list, makeNode, phrase, setRange, word } from "./nodes.ts";
import type { Member, Node, Part } from "./nodes.ts";

interface Layout {
  head: Part[];
  tail?: Node;
}

/** `standIns` are the standard members that stood for this one. */
export function buildMember(context: HeadContext, syntax: MemberSyntax, standIns: Node[]): Member {
  const { head, tail } = layOut(context, syntax, standIns[0]!);
  return makeNode<Member>("CorinnaMember", syntax, {
    ...joined(head),
    tail,
    isMethod: syntax.kind === "method",
    decorators: standIns[0]!.decorators ?? [],
    needsSemicolon: needsSemicolonAt(context.file.tokens, afterSemicolons(context, syntax.end)),
  });
}

/** The list in a class's head, with its visibility. `constructor` is what stood for it. */
export function classList(context: HeadContext, list: ClassParameters, constructor: Node): Part[] {
  const holder = (constructor.value ?? constructor) as Node;
  const params = (holder.params as Node[]).map((standIn, index) => {
    const { field, isRest } = list.items[index]!;
    if (!field) return standIn;
    const { head, tail } = layOutField(context, field);
    const decorators = standIn.decorators ?? (standIn.left as Node | undefined)?.decorators ?? [];
    const item = makeNode<Member>("CorinnaMember", field, { ...joined(head), tail, decorators, isItem: true });
    // By this type, Prettier knows that no comma may follow.
    const range = { start: (item.decorators[0] ?? item).start, end: item.end };
    return isRest ? makeNode("RestElement", range, { argument: item, isItem: true }) : item;
  });
  const printed = parameters(list.visibility ? "space" : "none", { ...holder, params }, list);
  return list.visibility ? [["space", token(context, list.visibility.start)], printed] : [printed];
}

function layOut(context: HeadContext, syntax: MemberSyntax, standIn: Node): Layout {
  switch (syntax.kind) {
    case "field":
      return layOutField(context, syntax);
    case "method":
      return layOutMethod(context, syntax, standIn);
    case "hook":
      return layOutHook(context, syntax, standIn);
    case "positions":
      return { head: [...keywords(context, syntax), ["space", positions(context, syntax)]] };
    case "overload":
      return { head: [...keywords(context, syntax), parameters("space", standIn, syntax.head)] };
    case "forwarding":
      return { head: [...keywords(context, syntax), ...signature(context, syntax.signature)] };
    case "default":
      return layOutDefault(context, syntax);
    case "trust":
      return { head: tokensIn(context, { start: syntax.start, end: syntax.names.at(-1)!.end }) };
  }
}

function layOutField(context: HeadContext, field: FieldSyntax): Layout {
  const lastName = field.names.at(-1)!;
  const mark = token(context, lastName.end);
  const head = [
    ...tokensIn(context, { start: field.start, end: mark.text === "?" || mark.text === "!" ? mark.end : lastName.end }),
    ...signature(context, field.signature),
    ...annotation(context, field.type),
    ...attributes(context, field.attributes),
  ];
  const given = field.initializer ?? field.item?.default;
  if (!given) return { head };
  const { operatorRange, value } = given;
  const isBlock = value.type === "BlockStatement";
  return { head, tail: isBlock ? context.nodesIn(value)[0] : initializer(context, operatorRange, value) };
}

function layOutDefault(context: HeadContext, syntax: DefaultSyntax): Layout {
  const name = tokensIn(context, { start: syntax.start, end: syntax.name.end });
  const tail = initializer(context, tokenBefore(context.file.tokens, syntax.value.start), syntax.value);
  return { head: [...name, ...attributes(context, syntax.attributes)], tail };
}

function layOutMethod(context: HeadContext, method: MethodSyntax, standIn: Node): Layout {
  const { key, typeParameters, returnType, body } = method;
  const head = tokensIn(context, { start: method.start, end: key.start });
  head.push([method.node.generator ? "none" : "space", methodKey(context, method, standIn)]);
  if (method.parameters) {
    const range = { start: (typeParameters ?? method.parameters).start, end: (returnType ?? method.parameters).end };
    head.push(parameters("none", withEntries(context, method, standIn), range));
  } else {
    if (typeParameters) head.push(["none", context.nodesIn(typeParameters)[0]!]);
    head.push(...annotation(context, returnType));
  }
  head.push(...attributes(context, method.attributes));
  if (!body) return { head };

  // The stand-in's block may start early, with the test of a `:when`.
  const block = ((standIn.value ?? standIn) as Node).body as Node;
  if (block.start < body.start) (block.body as Node[]).shift();
  return { head, tail: setRange(block, body) };
}

/** The stand-in's function, with the named entries in place of the parameters that stood for them. */
function withEntries(context: HeadContext, { node, signature: named }: MethodSyntax, standIn: Node): Node {
  const holder = (standIn.value ?? standIn) as Node;
  if (!named) return holder;
  const params = (holder.params as Node[]).toSpliced(
    node.params.length,
    named.entries.length,
    ...entries(context, named),
  );
  return { ...holder, params };
}

function methodKey(context: HeadContext, { key, node }: MethodSyntax, standIn: Node): Node {
  if (node.key.type === "NumericLiteral" && !node.computed) return standIn.key as Node;
  return node.computed ? computedKey(context, key, standIn.key as Node) : token(context, key.start);
}

function layOutHook(context: HeadContext, hook: HookSyntax, standIn: Node): Layout {
  const rest = hook.head ? [parameters("space", standIn, hook.head)] : signature(context, hook.signature);
  return { head: [...keywords(context, hook), ...rest], tail: context.nodesIn(hook.body)[0] };
}

function keywords(context: HeadContext, { start, name }: Pick<HookSyntax, "start" | "name">): Part[] {
  return tokensIn(context, { start, end: name.end });
}

function positions(context: HeadContext, syntax: PositionsSyntax): Node {
  const { names, options, rest } = syntax;
  const last = options ?? rest;
  const items = names.map(({ start }) => token(context, start));
  return list(syntax.list, last ? [...items, phrase(tokensIn(context, last))] : items, rest !== undefined);
}

/** As a property with no name, so that the value breaks as it does after any other. */
function initializer(context: HeadContext, operator: Range, value: Range): Node {
  const node = context.nodesIn(value)[0]!;
  const fields = {
    key: word({ start: operator.start, end: operator.start }, ""),
    value: node,
    operator: textOf(context.file, operator),
    isCorinna: true,
  };
  return makeNode("PropertyDefinition", { start: operator.start, end: node.end }, fields);
}

/** Prettier drops the needless ones. */
function afterSemicolons({ file: { tokens } }: HeadContext, offset: number): number {
  let index = tokens.indexAt(offset);
  while (tokens.is(index, ";")) index++;
  return tokens.start(index);
}
