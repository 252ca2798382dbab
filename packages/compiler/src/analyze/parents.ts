// What a file shows of its classes' parents.
import type * as t from "@babel/types";
import type { FileSyntax } from "../parse/syntax.ts";
import { classNamedBy } from "./inherited.ts";
import type { ClassModel } from "./model.ts";
import type { FileWalker } from "./scope/file-walker.ts";

/** Sets `knownParent` and `isInFunction`. */
export function placeClasses(file: FileSyntax, classes: ClassModel[], walker: FileWalker): void {
  let assigned: Set<string> | undefined;
  for (const model of classes) {
    const scope = walker.classScopes.get(model)!;
    const { superClass } = model.syntax.node;
    model.isInFunction = !!scope.enclosingFunction;
    if (superClass?.type !== "Identifier") continue;
    const node = classNamedBy(superClass, scope)?.node;
    // A class cannot extend one that comes later, and so the links form no circle.
    if (!node || !isSureToBe(node) || node.end! > model.syntax.node.start) continue;
    if ((assigned ??= assignedWords(file)).has(superClass.name)) continue;
    model.knownParent = walker.models.get(node);
  }
}

/** A variable may come to hold another class, and a decorator may replace one. */
export function isSureToBe(node: t.Class): boolean {
  return node.type === "ClassDeclaration" && !node.declare && !node.decorators?.length;
}

/** `a = 1; [b, c] = d` gives `a`, `b` and `c`. It reads tokens, since a skimmed tree lacks the bodies of functions. */
function assignedWords({ tokens }: FileSyntax): Set<string> {
  const words = new Set<string>();
  for (let index = 1; index < tokens.count; index++) {
    // In `let a: A = b`, the word before the sign is a type.
    if (!tokens.is(index, "=") || (tokens.kind(index - 1) === "word" && tokens.is(index - 2, ":"))) continue;
    for (let each = tokens.partner(index - 1); each < index; each++) words.add(tokens.text(each));
  }
  return words;
}
