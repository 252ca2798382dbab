// The list in a class's head as the constructor's parameters, and the steps that only such a constructor has.
import type * as t from "@babel/types";
import type { Field } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { ClassParameter, Ranged } from "../../parse/syntax.ts";
import type { Parameters, StepOf } from "../../plan/construction/plan.ts";
import { within } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { documentationOfItem } from "../class/list-comments.ts";
import { hasTypedTag, moveParameterTags } from "../class/parameter-tags.ts";
import { asWritten, at, js, lines, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { typed } from "../type-only.ts";

type List = Parameters & { kind: "list" };

/** The list is edited in place, so it keeps its line breaks, and its comments stay on their lines. */
export function listConstructor(owner: ClassContext, { list, movedDefaults }: List, body: Code): Code {
  const fields = new Map(owner.model.fields.map((field) => [field.syntax, field]));
  for (const item of list.items) {
    const field = item.field && fields.get(item.field);
    const step = movedDefaults.get(item);
    if (field) removeDocumentation(owner, item);
    if (field || step) owner.file.edits.replace(item, parameter(owner, item, field, step));
  }
  const head = js`${list.visibility && [slice(list.visibility), " "]}constructor${asWritten(list)}`;
  const close = { start: list.end - 1, end: list.end };
  return at(owner.model.syntax.name!, lines([moveParameterTags(owner), [head, at(close, [" ", body])]]));
}

/** It goes to the field. In JavaScript, a `@type` in it is also the parameter's, if no `@param` says another. */
function removeDocumentation(owner: ClassContext, item: ClassParameter): void {
  const { file } = owner;
  const { tokens, dialect } = file.model.syntax;
  for (const { start, end } of documentationOfItem(file, item)) {
    const hasType = !dialect.typescript && /@type\b/.test(file.source.slice(start, end));
    if (hasType && !hasTypedTag(owner, item.field!.names[0]!.text)) continue;
    const nextToken = tokens.start(tokens.indexAt(end));
    const [nextComment] = within(tokens.comments, { start: end, end: nextToken });
    file.edits.replace({ start, end: nextComment?.start ?? nextToken }, "");
  }
}

/** What is bound, its type, and its default. */
function partsOf({ node, field, start }: ClassParameter): { target: Range; type?: Range; value?: Ranged } {
  const value = node.type === "AssignmentPattern" ? ranged(node.right) : undefined;
  if (field) return { target: field.names[0]!, type: field.type, value };
  const left = ranged(node.type === "AssignmentPattern" ? node.left : node) as Ranged<t.Identifier>;
  const annotation = left.typeAnnotation as t.TSTypeAnnotation | null | undefined;
  const target = { start: start + (node.type === "RestElement" ? 3 : 0), end: annotation?.start ?? left.end };
  return { target, type: annotation ? ranged(annotation.typeAnnotation) : undefined, value };
}

function parameter(owner: ClassContext, item: ClassParameter, field?: Field, step?: StepOf<"applyDefault">): Code {
  const { dialect } = owner.file.model.syntax;
  const { target, type: written, value } = partsOf(item);
  const isMoved = !!step && !step.staysInList;
  const { type, fallback } = owner.types?.ofClass.parameter(item, field, isMoved) ?? {
    type: written && slice(written),
  };
  const isOptional = field?.syntax.isOptional && !value && (dialect.typescript || dialect.flow);
  // Even a default that has moved must end the parameters that `length` counts.
  const given = value && js` = ${fallback ?? (isMoved ? owner.file.undefined : slice(value))}`;
  const name = step?.isPattern ? step.variable : slice(target);
  return js`${item.isRest && "..."}${name}${isOptional && "?"}${type && js`: ${type}`}${given}`;
}

export function applyDefault(owner: ClassContext, { item, variable, isPattern }: StepOf<"applyDefault">): Code {
  const { target, value } = partsOf(item);
  const operator = item.default?.operator ?? "=";
  const test = operator === "=" && `if (${variable} === ${owner.file.undefined}) `;
  return at(
    item,
    lines([
      value && js`${test}${variable} ${operator} ${moved(value)};`,
      isPattern && js`let ${asWritten(target)} = ${variable};`,
    ]),
  );
}

/** A role's layer takes its named arguments and, beside them, the list for the real parent. */
export function callSuper(owner: ClassContext, { attribute }: StepOf<"callSuper">): Code {
  const { model } = owner;
  const values = attribute?.inside && moved(attribute.inside);
  const check =
    model.syntax.node.superClass &&
    model.roles.length > 0 &&
    typed(owner, (types) => js` satisfies ${types.ofClass.superArgsResult()}`);
  const statement =
    model.roles.length > 0
      ? js`super(${owner.record}.roleArguments(new.target), [${values}]${check || undefined});`
      : js`super(${values});`;
  return at(attribute?.name ?? ranged(model.syntax.node.superClass ?? model.roles[0]!), statement);
}
