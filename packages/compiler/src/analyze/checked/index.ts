// Gives each `:checked` field the check that its type says.
import type * as t from "@babel/types";
import * as errors from "../../diagnostics/catalogue.ts";
import { ranged } from "../../parse/syntax.ts";
import { contains } from "../../text/range.ts";
import type { AnalysisContext } from "../context.ts";
import type { ClassModel, Field } from "../model.ts";
import { unwrap } from "../scope/usage.ts";
import { AnnotationReader } from "./annotation.ts";
import { assertedType, initializerCheck, isConstAssertion, literalCheck } from "./literals.ts";
import { Uncheckable } from "./type-check.ts";
import type { TypeCheck } from "./type-check.ts";
import { TypeScope } from "./type-scope.ts";

export function deriveChecks(classes: ClassModel[], context: AnalysisContext): void {
  const schemaClasses = new Set(
    classes.flatMap(({ isSchema, syntax }) => (isSchema && !syntax.isRole ? [syntax.node] : [])),
  );
  for (const model of classes) {
    const fields = model.fields.filter(({ isChecked, isa }) => isChecked && !isa);
    if (fields.length === 0) continue;
    const reader = new AnnotationReader(TypeScope.around(context.file.program, model.syntax), schemaClasses);
    fields.forEach((field, index) => {
      const previous = fields[index - 1];
      field.typeCheck = previous?.syntax === field.syntax ? previous.typeCheck : checkOf(field, reader, context);
    });
    model.checkedAliases = reader.aliases;
  }
}

function checkOf(
  { name, syntax }: Field,
  reader: AnnotationReader,
  { file, reporter }: AnalysisContext,
): TypeCheck | undefined {
  const { typescript } = file.dialect;
  const value = syntax.type ? undefined : (syntax.item?.default ?? syntax.initializer)?.value;
  const annotation = typescript ? (syntax.typeNode as t.TSTypeAnnotation | undefined)?.typeAnnotation : undefined;
  const written = annotation ?? (value && assertedType(value));
  if (!written || isConstAssertion(written)) {
    const check = value && (written ? literalCheck : initializerCheck)(unwrap(value));
    if (!check) reporter.report(name, errors.noTypeToCheck(name.text, typescript));
    return check;
  }
  const type = syntax.type ?? ranged(written);
  try {
    return reader.read(written);
  } catch (error) {
    if (!(error instanceof Uncheckable)) throw error;
    const { part, reason } = error;
    const isHere = contains(type, part);
    const text = file.source.slice(part.start, part.end);
    const problem = errors.uncheckableType(name.text, text, reason, isHere ? undefined : reporter.lineOf(part));
    reporter.report(isHere ? part : type, problem);
    return undefined;
  }
}
