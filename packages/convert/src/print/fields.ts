// The declaration of a field, in the body or in the list.
import * as t from "@babel/types";
import type { Range } from "@corinna/compiler";
import { isMoved } from "../plan/plan.ts";
import type { Slot } from "../plan/plan.ts";
import { typeOfLiteral } from "../plan/slots.ts";
import { codeOf, commentsAbove, commentsAfter, commentsIn, extentOf } from "../syntax/comments.ts";
import { textOf } from "../syntax/file.ts";
import { identifierOf, rangeOf, splitDefault, typeOf } from "../syntax/tree.ts";
import { attributesOf } from "./attributes.ts";
import { fits, hasBlankLineAbove, pieceOf, printComments } from "./layout.ts";
import type { Printing } from "./layout.ts";

/** What is printed on a line, with the comments above it and at its end. */
export interface Line {
  above: string;
  code: string;
  trail: string;
  /** It has comments, and a blank line stood above them. */
  isApart: boolean;
}

export function printField(printing: Printing, slot: Slot, shared: string[]): Line {
  const { plan, file, text, style } = printing;
  const { name, declaration, store, type, isOptional } = slot;
  const argument = [...(plan.named?.positions ?? []), ...(plan.named?.options ?? [])].find(
    (each) => each.slot === slot,
  );
  const value = isMoved(slot) ? store?.value : slot.value;
  const isAsserted = !isMoved(slot) && !!declaration && "definite" in declaration && !!declaration.definite;
  const head = (mark: string, written: string | undefined, ...first: string[]): string =>
    [
      `${slot.isStatic ? "common" : "field"} ${name}${mark}${written ? `: ${written}` : ""}`,
      ...first,
      ...attributesOf(slot, shared),
    ].join(" ");
  const declared = type
    ? text.slice(rangeOf(type), style.indent)
    : typeOfLiteral(declaration && splitDefault(declaration)[1]);

  let code: string;
  let kept: Range | undefined;
  if (argument) {
    const choice = t.isLogicalExpression(value) ? value : undefined;
    const fallback = choice?.right ?? argument.fallback;
    kept = fallback && writtenRange(printing, fallback);
    const param = argument.name === name ? ":param" : `:param(${argument.name})`;
    code = head(argument.isOptional && !fallback ? "?" : "", argument.type && textOf(file, argument.type), param);
    if (kept) code += ` ${choice?.operator ?? ""}= ${text.slice(kept, style.indent)}`;
  } else if (value || t.isTSParameterProperty(declaration)) {
    kept = value && writtenRange(printing, value);
    // `?` stands for an initializer, so it cannot go with one.
    const start = `${head("", isOptional && type ? orUndefined(type, declared!) : declared)} =`;
    const valueAt = (indent: string): string => (kept ? text.slice(kept, indent) : identifierOf(declaration!)!.name);
    const isShort =
      style.next === " " || fits(style, `${style.indent}${start} ${valueAt(style.indent)}${style.semicolon}`);
    const deeper = style.indent + style.step;
    code = isShort ? `${start} ${valueAt(style.indent)}` : `${start}\n${deeper}${valueAt(deeper)}`;
  } else code = head(isOptional ? "?" : isAsserted ? "!" : "", declared);

  const isInList = t.isTSParameterProperty(declaration);
  const sources = [!isInList && declaration, isMoved(slot) && store?.statement, slot.reader, slot.writer];
  return withComments(printing, code + style.semicolon, sources, [kept, type && rangeOf(type)]);
}

/** A parameter of the constructor, as an item of the list. */
export function printItem(printing: Printing, parameter: t.Node, shared: string[], indent: string): Line {
  const { plan, file, text } = printing;
  const whole = codeOf(file, parameter);
  const slot = plan.slots.find((each) => each.parameter === parameter && each.forms[0] === "item");
  const id = identifierOf(parameter);
  if (!slot && !t.isTSParameterProperty(parameter)) {
    const beside = commentsAbove(file, parameter).find(
      ({ start }) => file.lines.lineAt(start) === file.lines.lineAt(whole.start),
    );
    const written = { start: (beside ?? whole).start, end: whole.end };
    return withComments(printing, text.slice(written, indent), [parameter], [written]);
  }

  const [target, fallback] = splitDefault(parameter);
  const lastDecorator = [parameter, target].flatMap((each) => ("decorators" in each && each.decorators) || []).at(-1);
  const decorators = lastDecorator && { start: whole.start, end: lastDecorator.end! };
  const isDecoratorApart = !!decorators && !file.tokens.continuesLine(file.tokens.indexAt(decorators.end));
  const [type, value] = [typeOf(target), fallback && writtenRange(printing, fallback)];
  const code = [
    decorators && text.slice(decorators, indent) + (isDecoratorApart ? `\n${indent}` : " "),
    slot ? `field ${t.isRestElement(target) ? "..." : ""}${slot.name}` : id!.name,
    id!.optional && "?",
    type && `: ${text.slice(rangeOf(type), indent)}`,
    ...(slot ? attributesOf(slot, shared).map((attribute) => ` ${attribute}`) : []),
    value && ` = ${text.slice(value, indent)}`,
  ].filter(Boolean);
  const sources = slot ? [parameter, slot.store?.statement, slot.declaration, slot.reader, slot.writer] : [parameter];
  return withComments(printing, code.join(""), sources, [decorators, type && rangeOf(type), value]);
}

/** The code gets the comments of all that it takes the place of, apart from those in the ranges that it has copied. */
function withComments(
  printing: Printing,
  code: string,
  sources: (t.Node | false | undefined)[],
  copied: (Range | undefined)[],
): Line {
  const { file, style } = printing;
  const nodes = [...new Set(sources.filter((node) => !!node))];
  const isCopied = ({ start, end }: Range): boolean =>
    copied.some((range) => range && range.start <= start && end <= range.end);
  const comments = nodes.flatMap((node) => commentsIn(file, extentOf(file, node))).filter((each) => !isCopied(each));
  const after = nodes.map((node) => commentsAfter(file, node)).find((each) => each.length > 0) ?? [];
  const trail = after.map((comment) => ` ${textOf(file, comment)}`).join("");
  const staysBeside = fits(style, `${style.indent}${code},${trail}`) && style.next !== " ";
  const above = comments.filter((comment) => !staysBeside || !after.includes(comment));
  const isApart = nodes.some((node) => hasBlankLineAbove(pieceOf(printing, node))) && above.length > 0;
  return { above: printComments(printing, above, style.indent), code, trail: staysBeside ? trail : "", isApart };
}

/** An expression with its parentheses, and the comments between it and the operator before it, such as a JSDoc cast. */
export function writtenRange({ file: { tokens, text } }: Printing, value: t.Node, outer?: Range): Range {
  let [first, last] = [tokens.indexAt(value.start!), tokens.indexAt(value.end!) - 1];
  while (
    tokens.is(first - 1, "(") &&
    tokens.partner(first - 1) === last + 1 &&
    tokens.start(first - 1) !== outer?.start
  )
    [first, last] = [first - 1, last + 1];
  const gap = text.slice(tokens.end(first - 1), tokens.start(first));
  return { start: tokens.start(first) - (gap.includes("/*") ? gap.trimStart().length : 0), end: tokens.end(last) };
}

function orUndefined({ type }: t.TSType, text: string): string {
  if (/\|\s*undefined$/.test(text) && type === "TSUnionType") return text;
  return `${/^TS(?:Function|Constructor|Conditional)Type$/.test(type) ? `(${text})` : text} | undefined`;
}
