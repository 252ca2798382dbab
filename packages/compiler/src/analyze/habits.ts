// Habits from TypeScript that parse, but do not mean what their writer thinks.
import type * as t from "@babel/types";
import { ATTRIBUTES } from "../attributes.ts";
import * as errors from "../diagnostics/catalogue.ts";
import { isColonAndWord } from "../parse/attributes.ts";
import { ranged } from "../parse/syntax.ts";
import type { OrdinaryMember } from "../parse/syntax.ts";
import type { Tokens } from "../parse/tokens.ts";
import type { AnalysisContext } from "./context.ts";
import type { Field, FileModel } from "./model.ts";

const TYPE_KEYWORDS = new Map(
  ["String", "Number", "Boolean", "BigInt", "Symbol", "Object"].map((name) => [name.toLowerCase(), name]),
);

export function checkHabits({ classes, boundNames }: FileModel, context: AnalysisContext): void {
  const { tokens } = context.file;
  let otherUses: Set<string> | undefined;
  for (const { syntax, fields } of classes) {
    for (const field of fields) checkIsa(field, boundNames, context);
    for (const member of syntax.ordinaryMembers) {
      const colon = attributeAsType(member, tokens);
      if (colon === undefined) continue;
      const name = tokens.text(colon + 1);
      // The file may really have a type of that name.
      if ((otherUses ??= attributeNamesInOtherUse(tokens)).has(name)) continue;
      context.reporter.report(tokens.range(colon, colon + 1), errors.attributeWithoutKeyword(name, "params" in member));
    }
  }
}

function checkIsa({ isa }: Field, boundNames: Set<string>, { reporter }: AnalysisContext): void {
  for (const argument of isa ?? []) {
    if (argument.type === "BinaryExpression" && argument.operator === "|") {
      reporter.report(argument, errors.typeInIsa("A, B"));
    } else if (argument.type === "Identifier" && TYPE_KEYWORDS.has(argument.name) && !boundNames.has(argument.name)) {
      const meant = TYPE_KEYWORDS.get(argument.name)!;
      reporter.report(argument, errors.withFix(errors.typeInIsa(meant), argument, meant));
    }
  }
}

/** The colon of `x :param` or `m() :before {}`, where the keyword is missing and so the attribute reads as a type. */
function attributeAsType(member: OrdinaryMember, tokens: Tokens): number | undefined {
  const { returnType, typeAnnotation } = member as { returnType?: t.Node; typeAnnotation?: t.Node };
  const annotation = returnType ?? typeAnnotation;
  if (!annotation) return undefined;
  const colon = tokens.indexAt(ranged(annotation).start);
  const isOneWord = isColonAndWord(tokens, colon) && tokens.end(colon + 1) === annotation.end;
  const places = isOneWord && !tokens.isGlued(colon) ? ATTRIBUTES.get(tokens.text(colon + 1))?.places : undefined;
  return places?.includes(returnType ? "method" : "field") ? colon : undefined;
}

function attributeNamesInOtherUse(tokens: Tokens): Set<string> {
  const names = new Set<string>();
  for (let index = 0; index < tokens.count; index++) {
    const text = tokens.text(index);
    if (ATTRIBUTES.has(text) && !tokens.is(index - 1, ":") && !tokens.isPropertyName(index)) names.add(text);
  }
  return names;
}
