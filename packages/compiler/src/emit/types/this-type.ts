// The type `this`, which TypeScript allows only in an instance member, and not in an object type even there.
import type { Range } from "../../text/range.ts";
import { at } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";

/** Each `this` in a type of the user's, other than in `typeof this.x` or as the name of a parameter. */
export function thisTypesIn(file: FileContext, { start, end }: Range): Range[] {
  const { tokens } = file.model.syntax;
  const found: Range[] = [];
  for (let index = tokens.indexAt(start); tokens.start(index) < end; index++) {
    const isType = tokens.is(index, "this") && !tokens.is(index - 1, "typeof");
    if (isType && !(tokens.is(index - 1, "(") && tokens.is(index + 1, ":"))) found.push(tokens.range(index));
  }
  return found;
}

/** For a place that has no `this`: `(node: this) => void` becomes `(node: Node) => void`. */
export function replaceThis(file: FileContext, type: Code, replacement: Code): Code {
  if (!type || typeof type === "string") return type;
  if (!("piece" in type)) return type.map((part) => replaceThis(file, part, replacement));
  if ("code" in type) return { ...type, code: replaceThis(file, type.code, replacement) };
  if (type.piece !== "slice" || !file.wordsIn(type.range).has("this")) return type;
  let { start } = type.range;
  const parts = thisTypesIn(file, type.range).map((word): Code => {
    const before = start < word.start && { ...type, range: { start, end: word.start } };
    start = word.end;
    return [before, at(word, replacement)];
  });
  return [parts, start < type.range.end && { ...type, range: { start, end: type.range.end } }];
}
