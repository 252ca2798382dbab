// A declaration file has to spell out a class that has no name at the top of its module, such as a mixin's, and
// TypeScript refuses that if the class has private members. So for declarations those are first made public under a
// mark, and then taken out of the result.
import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import type * as t from "@babel/types";
import MagicString from "magic-string";
import { syntaxOf } from "../build/typed-imports.ts";
import type { View } from "./view.ts";

/** A letter that stands in for `#`. */
const MARK = "\uA59B";

export function withPrivatesExposed({ text, path, isTranslated }: View): string {
  return isTranslated ? exposePrivates(text, path) : text;
}

/** The result has the same length, so positions hold. */
function exposePrivates(code: string, filename: string): string {
  const program = tryParse(code, filename);
  if (!program) return code;
  const named = new Set<t.Node>();
  const addNamed = (node: t.Node | null | undefined): void => {
    if (node?.type === "ClassDeclaration") named.add(node);
    else if (node?.type === "TSModuleDeclaration") addNamed(node.body);
    else if (node?.type === "TSModuleBlock" || node?.type === "Program") node.body.forEach(addNamed);
    else if (node && "declaration" in node) addNamed(node.declaration);
  };
  addNamed(program);

  const characters = code.split("");
  traverseFast(program, (node) => {
    if ((node.type !== "ClassExpression" && node.type !== "ClassDeclaration") || named.has(node)) return;
    const own = new Set<string>();
    for (const member of node.body.body) {
      if (!("key" in member)) continue;
      if (member.key.type === "PrivateName") own.add(member.key.id.name);
      const at = code.slice(member.start!, member.key.start!).indexOf("protected ");
      if (at >= 0) characters.fill(" ", member.start! + at, member.start! + at + "protected".length);
    }
    traverseFast(node.body, (inner) => {
      if (inner.type === "PrivateName" && own.has(inner.id.name)) characters[inner.start!] = MARK;
    });
  });
  return characters.join("");
}

export function withoutExposed(declarations: string): string {
  const program = declarations.includes(MARK) && tryParse(declarations, "file.d.ts");
  if (!program) return declarations;
  const text = new MagicString(declarations);
  removeExposed(program, text);
  return text.toString();
}

/** `program` is the tree of the declarations in `text`. */
export function removeExposed(program: t.Program, text: MagicString): void {
  const { original } = text;
  traverseFast(program, (node) => {
    if (node.type !== "TSPropertySignature" && node.type !== "TSMethodSignature") return;
    if (!original.slice(node.key.start!, node.key.start! + 2).includes(MARK)) return;
    text.remove(original.slice(0, node.leadingComments?.[0]?.start ?? node.start!).trimEnd().length, node.end!);
  });
}

export function tryParse(code: string, filename: string): t.Program | undefined {
  try {
    return parse(code, { sourceType: "unambiguous", ...syntaxOf(code, filename) }).program;
  } catch {
    // Compiling the file reports it.
    return undefined;
  }
}
