// Finds and replaces the paths by which a piece of JavaScript names other modules.
import { parse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import { traverseFast } from "@babel/types";
import type * as t from "@babel/types";
import type { SourceMap } from "@corinna/compiler";
import MagicString from "magic-string";
import { syntaxError } from "./lower/syntax-error.ts";
import { composeMaps } from "./source-maps.ts";
import type { JavaScript } from "./to-javascript.ts";

export interface Specifier {
  /** `static` is an import or export declaration, and `url` is `new URL("...", import.meta.url)`. */
  kind: "static" | "dynamic" | "require" | "url";
  /** Of a computed specifier, the text that it starts with. */
  text: string;
  /** Of a computed specifier, the text that it ends with. */
  tail?: string;
  /** The place of `tail`, or else of `text`, inside the quotes. */
  start: number;
  end: number;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** In source order. `syntax` is for code that has more than JavaScript in it. */
export function findSpecifiers(javaScript: JavaScript, filename: string, syntax?: ParserOptions): Specifier[] {
  const found: Specifier[] = [];
  traverseFast(parseJavaScript(javaScript, filename, syntax), (node) => {
    const [kind, argument] = referenceAt(node) ?? [];
    if (!kind || !argument) return;
    const parts = partsOf(argument);
    const [first, last] = [parts[0], parts.at(-1)];
    if (first && last) found.push({ ...last, kind, text: first.text, tail: parts.length > 1 ? last.text : undefined });
  });
  return found;
}

/** The result always has a map. */
export function replaceSpecifiers(
  { code, map }: JavaScript,
  filename: string,
  replacements: [Specifier, string][],
): { code: string; map: SourceMap } {
  if (map && replacements.length === 0) return { code, map };
  const text = new MagicString(code);
  for (const [{ start, end }, replacement] of replacements) {
    text.update(start, end, replacement.replace(/["'`\\]|\$(?=\{)/g, "\\$&"));
  }
  const step = text.generateMap({ source: filename, includeContent: true, hires: "boundary" });
  return { code: text.toString(), map: composeMaps(map, step)! };
}

function parseJavaScript(javaScript: JavaScript, filename: string, syntax?: ParserOptions): t.File {
  try {
    return parse(javaScript.code, {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      allowNewTargetOutsideFunction: true,
      attachComment: false,
      createImportExpressions: true,
      plugins: ["jsx", "deprecatedImportAssert", "sourcePhaseImports", "deferredImportEvaluation"],
      ...syntax,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error)) throw error;
    const message = error.message.replace(/\.? \(\d+:\d+\)$/, ".");
    throw syntaxError([{ message, offset: error.pos as number }], javaScript, filename);
  }
}

function referenceAt(node: t.Node): [Specifier["kind"], t.Node | null | undefined] | undefined {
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
    case "CallExpression": {
      const callee = dottedName(node.callee);
      if (callee === "import.meta.resolve") return ["dynamic", node.arguments[0]];
      return callee === "require" || callee === "require.resolve" ? ["require", node.arguments[0]] : undefined;
    }
    case "NewExpression": {
      const isBesideModule = dottedName(node.callee) === "URL" && dottedName(node.arguments[1]) === "import.meta.url";
      return isBesideModule ? ["url", node.arguments[0]] : undefined;
    }
    default:
      return undefined;
  }
}

function dottedName(node: t.Node | undefined): string {
  if (node?.type === "Identifier") return node.name;
  if (node?.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  return node?.type === "MemberExpression" && !node.computed
    ? `${dottedName(node.object)}.${dottedName(node.property)}`
    : "";
}

/** The pieces that a string is joined from, with `undefined` for one that is not literal. */
function partsOf(node: t.Node): (Pick<Specifier, "text" | "start" | "end"> | undefined)[] {
  if (node.type === "StringLiteral") return [{ text: node.value, start: node.start! + 1, end: node.end! - 1 }];
  if (node.type === "TemplateLiteral") {
    return node.quasis.map(({ value, start, end }) => ({ text: value.cooked ?? "", start: start!, end: end! }));
  }
  return node.type === "BinaryExpression" && node.operator === "+"
    ? [...partsOf(node.left), ...partsOf(node.right)]
    : [undefined];
}
