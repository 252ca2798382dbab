// Puts Corinna's constructs back where their stand-ins are in the tree.
import type { ClassSyntax, FileSyntax, LocalFieldSyntax, Range } from "@corinna/compiler";
import { partitionPoint, within } from "@corinna/compiler/tooling";
import { heritageOf, textOf, tokenBefore } from "../stand-in/ranges.ts";
import { attributes, parameters, token } from "./heads.ts";
import type { HeadContext } from "./heads.ts";
import { buildMember, classList } from "./members.ts";
import { joined, makeNode, phrase, setRange, word } from "./nodes.ts";
import type { Node, Part, Phrase } from "./nodes.ts";
import type { Tree } from "./tree.ts";

/** What may follow `extends` with no parentheses from us. Prettier gives a sequence its own. */
const PLAIN_PARENT = /^(?:Identifier|.*Literal|(?:Member|Call|This|Class|Function|Parenthesized|Sequence)Expression)$/;

export function graft(file: FileSyntax, tree: Tree): void {
  const classes = new Map(file.classes.map((syntax) => [syntax.body.end, syntax]));
  const rolesWithParameters = new Map(
    file.classes.filter((syntax) => syntax.parameterList).map((syntax) => [syntax.keyword.start, syntax]),
  );
  for (const node of tree.nodes) {
    if (node.type === "ClassDeclaration" || node.type === "ClassExpression") {
      const syntax = classes.get(node.end);
      if (!syntax) continue;
      if (!syntax.parameterList) graftHead(file, tree, syntax, node);
      graftBody(file, tree, syntax, node.body as Node);
    } else if (node.type === "FunctionDeclaration" && rolesWithParameters.has(node.start)) {
      graftHead(file, tree, rolesWithParameters.get(node.start)!, node);
    } else if (node.type === "VariableDeclaration" && file.localFields.has(node.start)) {
      graftLocalField(file, file.localFields.get(node.start)!, node);
    }
  }
}

function contextOf(file: FileSyntax, tree: Tree, roots: Node[]): HeadContext {
  return { file, nodesIn: (range) => tree.within(roots, range) };
}

function graftBody(file: FileSyntax, tree: Tree, syntax: ClassSyntax, body: Node): void {
  const standIns = syntax.members.map((): Node[] => []);
  const members: Node[] = [];
  for (const node of body.body as Node[]) {
    if (node.start < syntax.body.start) continue;
    const index = partitionPoint(syntax.members, ({ start }) => start < node.end) - 1;
    if (index >= 0 && node.start < syntax.members[index]!.end) standIns[index]!.push(node);
    else members.push(node);
  }
  syntax.members.forEach((member, index) => {
    members.push(buildMember(contextOf(file, tree, standIns[index]!), member, standIns[index]!));
  });
  setRange(body, syntax.body).body = members.sort((a, b) => a.start - b.start);
}

/** The whole head takes the place of the class's name, so Prettier still prints the decorators and the body. */
function graftHead(file: FileSyntax, tree: Tree, syntax: ClassSyntax, node: Node): void {
  const { name, keyword, typeParameters, parameterList, classParameters } = syntax;
  if (!syntax.isRole && !classParameters && syntax.attributes.length === 0) return;
  const context = contextOf(file, tree, [node]);
  const parts: Part[] = name ? [["none", token(context, name.start)]] : [];
  if (typeParameters) parts.push(["none", node.typeParameters as Node]);
  if (parameterList) parts.push(parameters("space", { ...node, typeParameters: undefined }, parameterList));
  if (classParameters) parts.push(...classList(context, classParameters, ((node.body as Node).body as Node[])[0]!));
  const parents = classParameters ? carriedHeritage(context, syntax) : node;
  parts.push(...heritage(context, syntax, parents), ...attributes(context, syntax.attributes));

  const range = { start: keyword.end, end: syntax.body.start };
  const body = parameterList ? context.nodesIn(syntax.body)[0] : node.body;
  const type = parameterList ? "ClassDeclaration" : node.type;
  const id = makeNode<Phrase>("CorinnaClassHead", range, { ...joined(parts), hasList: !!classParameters });
  const kept = makeNode(type, node, { id, body, decorators: node.decorators, abstract: node.abstract });
  for (const key of Object.keys(node)) if (key !== "extra") delete node[key];
  Object.assign(node, kept, { isRole: syntax.isRole });
}

/** What a class's node has of its `extends` and `implements`. */
type Heritage = Record<string, unknown>;

/** With a list, the stand-in has them inside the constructor. */
function carriedHeritage({ file, nodesIn }: HeadContext, syntax: ClassSyntax): Heritage {
  const { parent, typeArguments, interfaces } = heritageOf(file.tokens, syntax);
  return {
    superClass: parent && nodesIn(parent)[0],
    superTypeArguments: typeArguments && nodesIn(typeArguments)[0],
    implements: interfaces && nodesIn(interfaces),
  };
}

function heritage(context: HeadContext, { node: { superClass } }: ClassSyntax, node: Heritage): Part[] {
  const { tokens } = context.file;
  const before = ({ start }: Range): Node => token(context, tokenBefore(tokens, start).start);
  const clauses: Part[][] = [];
  if (superClass) {
    const parent = node.superClass as Node;
    const typeArguments = (node.superTypeArguments ?? node.superTypeParameters) as Node | undefined;
    const name = PLAIN_PARENT.test(parent.type) ? parent : parenthesized(parent);
    const clause: Part[] = [
      ["none", before(superClass as Range)],
      ["space", name],
    ];
    clauses.push(typeArguments ? [...clause, ["none", typeArguments]] : clause);
  }
  const interfaces = ((node.implements ?? []) as Node[]).flatMap((item): Part[] => [
    ["none", before(item)],
    ["space", item],
  ]);
  if (interfaces.length > 0) clauses.push(interfaces);
  return clauses.map((clause) => ["line", phrase(clause)]);
}

function parenthesized(node: Node): Node {
  return phrase([
    ["none", word({ start: node.start, end: node.start }, "(")],
    ["none", node],
    ["none", word({ start: node.end, end: node.end }, ")")],
  ]);
}

function graftLocalField(file: FileSyntax, { names, isOptional }: LocalFieldSyntax, node: Node): void {
  const last = (node.declarations as Node[])[names.length - 1]!;
  const id = Object.assign(last.id as Node, { optional: isOptional });
  node.kind = "field";
  // The names share the initializer, so they stay on one line.
  const range = { start: names[0]!.start, end: names.at(-1)!.end };
  if (within(file.tokens.comments, range).length > 0) return;
  setRange(id, { start: range.start, end: id.end }).name = names.map((name) => textOf(file, name)).join(", ");
  (node.declarations as Node[]).splice(0, names.length, setRange(last, { start: range.start, end: last.end }));
}
