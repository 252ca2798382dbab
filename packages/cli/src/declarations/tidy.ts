// Keeps what we added for the type checker out of a reader's way. TypeDoc leaves out what is `@hidden`.
import { traverseFast } from "@babel/types";
import type * as t from "@babel/types";
import type { AnySourceMap } from "@corinna/host";
import MagicString from "magic-string";
import { removeExposed, tryParse } from "../types/unnamed-classes.ts";
import type { View } from "../types/view.ts";

const HIDDEN = "/** @hidden */ ";

export function tidy(code: string, view: View | undefined): { code: string; map?: AnySourceMap } {
  // A file without the syntax may spell out a class of another.
  const program = (view?.isTranslated || code.includes('"~corinna"')) && tryParse(code, "file.d.ts");
  if (!program) return { code };
  const text = new MagicString(code);
  removeExposed(program, text);
  traverseFast(program, (node) => {
    if ("key" in node && isOurs(node as t.ClassMethod, view)) text.appendRight(node.start!, HIDDEN);
    if (node.type === "ClassDeclaration") removeChecks(node, text, view);
  });
  return { code: text.toString(), map: text.generateMap({ source: "file.d.ts", hires: "boundary" }) };
}

function isOurs({ key, computed }: t.ClassMethod, view: View | undefined): boolean {
  if (computed) return isOurName(key, view);
  return key.type === "StringLiteral" && key.value.startsWith("~") && !view?.hasWritten(`"${key.value}"`);
}

function isOurName(node: t.Node, view: View | undefined): boolean {
  return node.type === "Identifier" && node.name.startsWith("_") && !!view && !view.hasWritten(node.name);
}

/** Our `implements` clauses only check the class, which has been done. */
function removeChecks(node: t.ClassDeclaration, text: MagicString, view: View | undefined): void {
  const clauses = (node.implements ?? []) as t.TSExpressionWithTypeArguments[];
  const isCheck = ({ expression }: t.TSExpressionWithTypeArguments): boolean => isOurName(expression, view);
  if (clauses.length > 0 && clauses.every(isCheck)) {
    return void text.remove(text.original.lastIndexOf(" implements", clauses[0]!.start!), clauses.at(-1)!.end!);
  }
  const firstKept = clauses.findIndex((clause) => !isCheck(clause));
  for (const [index, clause] of clauses.entries()) {
    if (index < firstKept) text.remove(clause.start!, clauses[index + 1]!.start!);
    else if (isCheck(clause)) text.remove(clauses[index - 1]!.end!, clause.end!);
  }
}
