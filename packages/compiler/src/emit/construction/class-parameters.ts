// The list in a class's head as the constructor's parameters, and the steps that only such a constructor has.
import { partsOf } from "../../analyze/class-parameters.ts";
import type { Field } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { ClassParameter } from "../../parse/syntax.ts";
import type { Parameters, StepOf } from "../../plan/construction/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { commentsAround, documentationOfItem, isDirective, removeComment } from "../class/list-comments.ts";
import { hasTypedTag, moveParameterTags } from "../class/parameter-tags.ts";
import { asWritten, at, echo, js, lines, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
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
  for (const comment of documentationOfItem(file, item)) {
    const hasType =
      !file.model.syntax.dialect.typescript && /@type\b/.test(file.source.slice(comment.start, comment.end));
    if (!hasType || hasTypedTag(owner, item.field!.names[0]!.text)) removeComment(file, comment);
  }
}

function parameter(owner: ClassContext, item: ClassParameter, field?: Field, step?: StepOf<"applyDefault">): Code {
  const { dialect } = owner.file.model.syntax;
  const { target, type: written, value } = partsOf(item);
  const { type, standIn } = owner.types?.ofClass.parameter(item, field, step) ?? {
    type: written && slice(written),
    standIn: step?.standIn,
  };
  const isOptional = field?.syntax.isOptional && !value && (dialect.typescript || dialect.flow);
  const name = step?.isPattern ? step.variable : slice(target);
  return js`${item.isRest && "..."}${name}${isOptional && "?"}${type && js`: ${type}`}${value && js` = ${standIn ?? slice(value)}`}`;
}

export function applyDefault(owner: ClassContext, step: StepOf<"applyDefault">): Code {
  const { item, variable, isPattern, standIn } = step;
  const { file } = owner;
  const { target, value } = partsOf(item);
  const operator = item.default?.operator ?? "=";
  const test = operator === "=" && `if (${variable} === ${file.undefined}) `;
  // A default of type `any`, or a wrong one, would leave the variable as wide as the parameter.
  const field = owner.model.fields.find(({ syntax }) => syntax === item.field);
  const held = standIn && owner.types?.ofClass.parameter(item, field, step).held;
  const given = value && (held ? js`${operand(value)} satisfies ${held} as ${held}` : moved(value));
  const statement = given && js`${test}${variable} ${operator} ${given};`;
  // A directive is about the default, and so goes where that is checked.
  const directives = standIn ? commentsAround(file, item).before.filter((each) => isDirective(file, each)) : [];
  for (const directive of directives) removeComment(file, directive);
  return at(
    item,
    lines([
      ...directives.map(asWritten),
      statement && (standIn ? statement : echo(statement)),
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
