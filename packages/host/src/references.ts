// The ways in which code names a file, as people write them and as they are once converted to CommonJS.
import type * as t from "@babel/types";

export interface Specifier {
  /**
   * `static` is an import or export declaration, `url` is `new URL("...", import.meta.url)`, `glob` is a pattern of
   * `import.meta.glob`, `mock` names a module to a test runner or a hot reloader, and `comment` is JSDoc's import of
   * one of our own files.
   */
  kind: "static" | "dynamic" | "require" | "url" | "glob" | "mock" | "comment";
  /** Of a computed specifier, the text that it starts with. */
  text: string;
  /** Of a computed specifier, the text that it ends with. */
  tail?: string;
  /** The place of `tail`, or else of `text`, inside the quotes. */
  start: number;
  end: number;
}

/** A string or a regular expression that is no specifier, and has the extension of a source file in it. */
export interface Mention extends Piece {
  /** The path from the module's own folder that it ends, as in `join(__dirname, "a", "b.cor")`. */
  path?: string;
}

export interface References {
  specifiers: Specifier[];
  mentions: Mention[];
}

type Piece = Pick<Specifier, "text" | "start" | "end">;
type Argument = t.Node | null | undefined;

/** What `import.meta` is called in CommonJS. */
export const IMPORT_META = "_corinnaMeta";

const SOURCE_EXTENSION = /\.(?:corx?|[cm]?ts|[jt]sx)\b/;
const OWN_EXTENSION_IN_PATTERN = /\\\.(?:\((?:\?:)?(?:[\w?]+\|)*)?cor(?:x|\b)/;
const MOCK =
  /(?:^|\.)(?:(?:vi|vitest|jest|rs)\.(?:\w*[mM]ock\w*|\w+Actual)|mock\.module|(?:hot|webpackHot)\.(?:accept|decline))$/;
const IMPORT_IN_COMMENT = /(?<=(?:\bimport\(|\bfrom |\bpath=)["'])\.\.?\/[^"'\n]*\.corx?(?=["'])/g;
/** In CommonJS, a module's own `__dirname` gets a number. */
const OWN_FOLDER = /^(?:__dirname\d*|import\.meta\.dirname|.*\bdirname\(\))$/;

/** In source order. */
export function referencesIn(file: t.File): References {
  const nodes = nodesOf(file.program);
  const requires = new Set(["require", "module.require"]);
  for (const node of nodes) {
    if (node.type === "VariableDeclarator" && isOwnRequire(node.init)) requires.add(nameOf(node.id));
  }

  const specifiers: Specifier[] = [];
  const paths = new Map<number, string>();
  const printed = new Set<number>();
  for (const node of nodes) {
    const [kind, argument] = referenceAt(node, requires) ?? [];
    for (const parts of alternativesOf(argument).map(partsOf)) {
      const [first, last] = [parts[0], parts.at(-1)];
      if (!kind || !first || !last) continue;
      specifiers.push({ ...last, kind, text: first.text, tail: parts.length > 1 ? last.text : undefined });
    }
    const pieces = besideModule(node);
    if (pieces) paths.set(pieces.at(-1)!.start, ["."].concat(pieces.map(({ text }) => text)).join("/"));
    if (node.type === "CallExpression" && nameOf(node.callee).startsWith("console.")) {
      for (const piece of node.arguments.flatMap(partsOf)) if (piece) printed.add(piece.start);
    }
  }

  specifiers.push(...(file.comments ?? []).flatMap(importsInComment));

  const taken = new Set(specifiers.map(({ start }) => start));
  const mentions = nodes
    .flatMap(mentionsAt)
    .filter(({ start }) => !taken.has(start) && !printed.has(start))
    .map((piece) => ({ ...piece, path: paths.get(piece.start) }));
  return { specifiers: specifiers.sort(byPlace), mentions: mentions.sort(byPlace) };
}

const byPlace = (a: Piece, b: Piece): number => a.start - b.start;

/** A node and all that it holds, outermost first. */
export function nodesOf(root: t.Node): t.Node[] {
  const nodes = [root];
  const add = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(add);
    else if (typeof (value as Argument)?.type === "string") nodes.push(value as t.Node);
  };
  for (const node of nodes) Object.values(node).forEach(add);
  return nodes;
}

function referenceAt(node: t.Node, requires: Set<string>): [Specifier["kind"], Argument] | undefined {
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return ["static", node.source];
    case "TSImportType":
      return ["static", node.argument];
    case "TSModuleDeclaration":
      return ["static", node.id];
    case "TSExternalModuleReference":
      return ["require", node.expression];
    case "ImportExpression":
      return ["dynamic", node.source];
    case "CallExpression":
    case "OptionalCallExpression": {
      const [callee, argument] = [nameOf(node.callee), node.arguments[0]];
      if (callee === "import.meta.resolve") return ["dynamic", argument];
      if (callee === "import.meta.glob") return ["glob", argument];
      if (MOCK.test(callee)) return ["mock", argument];
      const subject = callee.endsWith(".resolve") && "object" in node.callee ? node.callee.object : node.callee;
      return requires.has(nameOf(subject)) || isOwnRequire(subject) ? ["require", argument] : undefined;
    }
    case "NewExpression":
      return /(?:^|\.)URL$/.test(nameOf(node.callee)) && isOwnLocation(node.arguments[1])
        ? ["url", node.arguments[0]]
        : undefined;
    default:
      return undefined;
  }
}

function importsInComment({ value, start }: t.Comment): Specifier[] {
  return [...value.matchAll(IMPORT_IN_COMMENT)].map(({ 0: text, index }) => {
    const offset = start! + "/*".length + index;
    return { kind: "comment", text, start: offset, end: offset + text.length };
  });
}

function isOwnRequire(node: Argument): boolean {
  return (
    node?.type === "CallExpression" && nameOf(node).endsWith("createRequire()") && isOwnLocation(node.arguments[0])
  );
}

/** `import.meta.url`, `__filename`, or a conversion of one, such as `pathToFileURL(__filename).toString()`. */
function isOwnLocation(node: Argument): boolean {
  if (/^(?:import\.meta\.(?:url|filename)|__filename\d*)$/.test(nameOf(node))) return true;
  if (node?.type === "MemberExpression") return nameOf(node.property) === "href" && isOwnLocation(node.object);
  if (node?.type !== "CallExpression") return false;
  const callee = nameOf(node.callee);
  if (callee.endsWith(".toString")) return isOwnLocation((node.callee as t.MemberExpression).object);
  return /(?:pathToFileURL|fileURLToPath)$/.test(callee) && isOwnLocation(node.arguments[0]);
}

/** The literal pieces of a path that starts at the module's folder. */
function besideModule(node: t.Node): Piece[] | undefined {
  let folder: Argument;
  let rest: (Piece | undefined)[] = [];
  if (node.type === "CallExpression" && /(?:^|\.)(?:join|resolve)$/.test(nameOf(node.callee))) {
    [folder, rest] = [node.arguments[0], node.arguments.slice(1).map(literalOf)];
  } else if (node.type === "BinaryExpression" && node.operator === "+") {
    [folder, rest] = [node.left, [literalOf(node.right)]];
  } else if (node.type === "TemplateLiteral" && node.quasis.length === 2 && node.quasis[0]!.value.raw === "") {
    [folder, rest] = [node.expressions[0], partsOf(node).slice(1)];
  }
  const isOwn =
    OWN_FOLDER.test(nameOf(folder)) && (folder?.type !== "CallExpression" || isOwnLocation(folder.arguments[0]));
  return isOwn && rest.length > 0 && rest.every((piece) => piece !== undefined) ? rest : undefined;
}

function mentionsAt(node: t.Node): Piece[] {
  if (node.type === "RegExpLiteral" && OWN_EXTENSION_IN_PATTERN.test(node.pattern)) {
    return [{ text: ".cor", start: node.start!, end: node.end! }];
  }
  if (node.type !== "StringLiteral" && node.type !== "TemplateLiteral") return [];
  return (partsOf(node) as Piece[]).filter(({ text }) => SOURCE_EXTENSION.test(text));
}

/** As in `a.b().c`, and empty for any other kind of expression. */
function nameOf(node: Argument, depth = 0): string {
  // No name that matters is longer, and a long chain of calls would cost the square of its length.
  if (depth > 5) return "";
  switch (node?.type) {
    case "Identifier":
      return node.name === IMPORT_META ? "import.meta" : node.name;
    case "MetaProperty":
      return `${node.meta.name}.${node.property.name}`;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return node.computed ? "" : `${nameOf(node.object, depth + 1)}.${nameOf(node.property)}`;
    case "CallExpression":
      return `${nameOf(node.callee, depth + 1)}()`;
    // A call of an import becomes `(0, _path.join)(...)` in CommonJS.
    case "SequenceExpression":
      return nameOf(node.expressions.at(-1), depth + 1);
    case "TSNonNullExpression":
      return nameOf(node.expression, depth + 1);
    default:
      return "";
  }
}

/** Each name that an argument may give. */
function alternativesOf(node: Argument): t.Node[] {
  if (node?.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(alternativesOf);
  if (node?.type === "LogicalExpression") return [node.left, node.right].flatMap(alternativesOf);
  if (node?.type === "ArrayExpression") return node.elements.flatMap(alternativesOf);
  if (node?.type === "TSAsExpression") return alternativesOf(node.expression);
  return node ? [node] : [];
}

function literalOf(node: t.Node): Piece | undefined {
  const isLiteral = node.type === "StringLiteral" || (node.type === "TemplateLiteral" && node.quasis.length === 1);
  return isLiteral ? partsOf(node)[0] : undefined;
}

/** The pieces that a string is joined from, with `undefined` for one that is not literal. */
function partsOf(node: t.Node): (Piece | undefined)[] {
  if (node.type === "StringLiteral") return [{ text: node.value, start: node.start! + 1, end: node.end! - 1 }];
  if (node.type === "TemplateLiteral") {
    return node.quasis.map(({ value, start, end }) => ({ text: value.cooked ?? "", start: start!, end: end! }));
  }
  return node.type === "BinaryExpression" && node.operator === "+"
    ? [...partsOf(node.left), ...partsOf(node.right)]
    : [undefined];
}
