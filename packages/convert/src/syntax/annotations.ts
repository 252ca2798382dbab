// What can be told of a type without the checker.
import * as t from "@babel/types";
import type { Range } from "@corinna/compiler";
import { textOf } from "./file.ts";
import type { File } from "./file.ts";
import { parentOf } from "./tree.ts";

export interface Type {
  text: string;
  /** The text without `| undefined`. */
  defined: string;
  members: t.Node[];
}

export const COMMENT: RegExp = /\/\/.*|\/\*[^]*?\*\//g;
const CAST = /\/\*\*\s*@(?:type|satisfies)(?:(?!\*\/)[^])*\*\/\s*$/;

export function typeOf(file: File, node: t.Node): Type | undefined {
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  if (!t.isTSTypeAnnotation(annotation)) return undefined;
  const type = annotation.typeAnnotation;
  const members = t.isTSUnionType(type) ? type.types : [type];
  const defined = members.filter((member) => !t.isTSUndefinedKeyword(member));
  const text = textOf(file, type);
  const isWhole = defined.length === members.length || defined.length === 0;
  return { text, members, defined: isWhole ? text : defined.map((member) => textOf(file, member)).join(" | ") };
}

/** The type that TypeScript gives a parameter with this default, if that is a literal. */
export function typeOfLiteral(value: t.Node | undefined): Type | undefined {
  const isNumber = t.isNumericLiteral(value) || t.isIdentifier(value, { name: "Infinity" });
  const text = isNumber ? "number" : t.isStringLiteral(value) ? "string" : t.isBooleanLiteral(value) ? "boolean" : "";
  return text ? { text, defined: text, members: [] } : undefined;
}

export function orUndefined({ text, defined, members }: Type): string {
  if (text !== defined) return text;
  const bindsLoosely = /^TS(?:Function|Constructor|Conditional)Type$/.test(members[0]?.type ?? "");
  return `${bindsLoosely ? `(${text})` : text} | undefined`;
}

/** The JSDoc comment directly above a member or statement of a JavaScript file. */
export function docsOn({ text, isTypeScript }: File, node: t.Node): Range | undefined {
  let end = node.start!;
  while (/\s/.test(text[end - 1]!)) end--;
  const start = isTypeScript || !text.endsWith("*/", end) ? -1 : text.lastIndexOf("/**", end - 3);
  return start >= 0 && text.indexOf("*/", start) === end - 2 ? { start, end } : undefined;
}

/** The expression with all its parentheses, and the comment of a JSDoc cast that it starts with. */
export function writtenRange({ text }: File, value: t.Node): Range {
  const open = (value.extra?.parenStart as number | undefined) ?? value.start!;
  const depth = text.slice(open, value.start!).replace(COMMENT, "").split("(").length - 1;
  const closers = new RegExp(`(?:(?:\\s|${COMMENT.source})*\\)){${depth}}`, "y");
  closers.lastIndex = value.end!;
  const cast = text[open] === "(" ? CAST.exec(text.slice(parentOf(value)!.start!, open))?.[0] : undefined;
  return { start: open - (cast?.length ?? 0), end: value.end! + (closers.exec(text)?.[0].length ?? 0) };
}

export function isCast(file: File, value: t.Node): boolean {
  return !!value.extra?.parenthesized && file.text.startsWith("/**", writtenRange(file, value).start);
}

/** The members of an object type that is written in place, or declared once in this file with no parameters. */
export function propertiesOfType(file: File, type: Type | undefined): t.TSTypeElement[] | undefined {
  const [only, other] = type?.members ?? [];
  if (other) return undefined;
  if (t.isTSTypeLiteral(only)) return only.members;
  if (!t.isTSTypeReference(only) || !t.isIdentifier(only.typeName)) return undefined;
  const { name } = only.typeName;
  const [declared, again] = file.nodes
    .filter((node) => t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node))
    .filter(({ id }) => id.name === name);
  if (!declared || again || declared.typeParameters) return undefined;
  if (t.isTSInterfaceDeclaration(declared)) return declared.extends?.length ? undefined : declared.body.body;
  return t.isTSTypeLiteral(declared.typeAnnotation) ? declared.typeAnnotation.members : undefined;
}
