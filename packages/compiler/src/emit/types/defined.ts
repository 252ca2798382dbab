// `undefined` counts as not passed, so a required argument must not take it, whatever its field may hold.
import { ranged } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { generic } from "./syntax.ts";

/** Whether a type says `undefined`, itself or through an alias in this file. Others stay as the user wrote them. */
export function admitsUndefined({ file }: TypedClass, type: Range): boolean {
  const words = file.wordsIn(type);
  if (words.has("undefined")) return true;
  if (!/[A-Z]/.test(file.source.slice(type.start, type.end))) return false;
  return file.model.syntax.program.body.some((statement) => {
    const alias = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (alias?.type !== "TSTypeAliasDeclaration" || !words.has(alias.id.name)) return false;
    return alias.typeAnnotation.type !== "TSTypeLiteral" && file.wordsIn(ranged(alias)).has("undefined");
  });
}

export function defined(type: Code, mayLack: boolean): Code {
  return mayLack ? generic("Exclude", type, "undefined") : type;
}
