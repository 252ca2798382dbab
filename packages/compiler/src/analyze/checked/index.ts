// Gives each `:checked` field the check that its type says.
import type * as t from "@babel/types";
import * as errors from "../../diagnostics/catalogue.ts";
import { contains } from "../../text/range.ts";
import type { AnalysisContext } from "../context.ts";
import type { ClassModel, Field } from "../model.ts";
import { unwrap } from "../scope/usage.ts";
import { AnnotationReader } from "./annotation.ts";
import { initializerCheck } from "./literals.ts";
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
  const { type, typeNode } = syntax;
  if (!type || !file.dialect.typescript) {
    const value = (syntax.item?.default ?? syntax.initializer)?.value;
    const check = !type && value ? initializerCheck(unwrap(value)) : undefined;
    if (!check) reporter.report(name, errors.noTypeToCheck(name.text, file.dialect.typescript));
    return check;
  }
  try {
    return reader.read((typeNode as t.TSTypeAnnotation).typeAnnotation);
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
