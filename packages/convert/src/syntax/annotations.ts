// What can be told of a type without the checker.
import * as t from "@babel/types";
import { textOf } from "./file.ts";
import type { File } from "./file.ts";

export interface Type {
  text: string;
  /** The text without `| undefined`. */
  defined: string;
  members: t.Node[];
}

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

const DEFINED =
  /^TS(?:(?:String|Number|Boolean|BigInt|Symbol|Object|Null)Keyword|(?:Literal|Array|Tuple|Function|Constructor)Type|TypeLiteral)$/;
const BUILT_IN_OBJECT = /^(?:(?:Readonly)?(?:Array|Map|Set)|Record|Promise|Date|RegExp|Error|Function|URL)$/;

/** Whether the type surely has no room for `undefined`. `objectTypes` are the names of classes and interfaces. */
export function excludesUndefined({ members }: Type, objectTypes: ReadonlySet<string>): boolean {
  return members.every((member) => {
    if (!t.isTSTypeReference(member) || !t.isIdentifier(member.typeName)) return DEFINED.test(member.type);
    return objectTypes.has(member.typeName.name) || BUILT_IN_OBJECT.test(member.typeName.name);
  });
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
