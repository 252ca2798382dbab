// TypeScript fills in the missing properties of a call's argument, but not of an argument of `new`.
import { isIdentifierName } from "@corinna/compiler/tooling";
import type { ts } from "@corinna/host/checker/typescript";
import { checkerOf, insertion, nodeAt } from "./context.ts";
import type { Context } from "./context.ts";
import { startingValue } from "./starting-value.ts";

const WRONG_ARGUMENT = 2345;
const TOO_FEW_ARGUMENTS = 2554;

export const ARGUMENT_ERRORS: readonly number[] = [WRONG_ARGUMENT, TOO_FEW_ARGUMENTS];

/** `new Book({})` becomes `new Book({ title: "" })`, and so does `new Book()`. Its offsets are those of the view. */
export function argumentFixes(context: Context, { code, file, start }: ts.Diagnostic): ts.CodeFixAction[] {
  const { ts } = context;
  const checker = checkerOf(context);
  if (!file || !ARGUMENT_ERRORS.includes(code)) return [];
  const node = nodeAt(context, file.fileName, start!);
  const literal = code === WRONG_ARGUMENT && node && ts.isObjectLiteralExpression(node) ? node : undefined;
  const call = literal ? literal.parent : node;
  if (!call || !ts.isNewExpression(call) || !call.arguments) return [];
  const type = checker.getTypeAtLocation(call.expression);
  const signature = type.getConstructSignatures().at(-1);
  if (!signature || !type.getProperty("~corinna")) return [];

  const index = literal ? call.arguments.indexOf(literal) : call.arguments.length;
  const given = literal ? checker.getTypeAtLocation(literal).getProperties() : [];
  const missing = missingFrom(context, signature.getTypeParameterAtPosition(index), given);
  if (missing.length === 0) return [];
  const entries = missing.map((property) => {
    const key = isIdentifierName(property.name) ? property.name : JSON.stringify(property.name);
    return `${key}: ${startingValue(context, checker.getTypeOfSymbol(property)) ?? "undefined"}`;
  });
  const change = literal
    ? addedTo(literal, entries)
    : insertion(call.arguments.at(-1)?.end ?? call.arguments.pos, `${index > 0 ? ", " : ""}{ ${entries.join(", ")} }`);
  const description = `Add missing argument${missing.length > 1 ? "s" : ""}`;
  return [{ fixName: "corinna", description, changes: [{ fileName: file.fileName, textChanges: [change] }] }];
}

/** An argument with an alias makes a union, of which we take the member that lacks the least. */
function missingFrom(context: Context, named: ts.Type, given: ts.Symbol[]): ts.Symbol[] {
  const { ObjectFlags, SymbolFlags, TypeFlags } = context.ts;
  const isGiven = ({ name }: ts.Symbol): boolean => given.some((each) => each.name === name);
  const isLiteral = (type: ts.Type): boolean =>
    type.isIntersection()
      ? type.types.every(isLiteral)
      : !!(
          type.flags & TypeFlags.Object &&
          (type as ts.ObjectType).objectFlags & (ObjectFlags.Anonymous | ObjectFlags.Mapped)
        );
  const lacking = (named.isUnion() ? named.types : [named])
    .filter(isLiteral)
    .map((type) => type.getProperties().filter((each) => !(each.flags & SymbolFlags.Optional) && !isGiven(each)));
  return lacking.sort((a, b) => a.length - b.length)[0] ?? [];
}

/** In the layout that the object has: on one line, or each on its own. */
function addedTo(literal: ts.ObjectLiteralExpression, entries: string[]): ts.TextChange {
  const last = literal.properties.at(-1);
  if (!last) {
    const isBare = literal.getText() === "{}";
    return insertion(literal.getStart() + 1, ` ${entries.join(", ")}${isBare ? " " : ""}`);
  }
  const gap = /\r?\n[ \t]*$/.exec(last.getFullText().slice(0, last.getLeadingTriviaWidth()))?.[0] ?? " ";
  return insertion(last.end, entries.map((entry) => `,${gap}${entry}`).join(""));
}
