// Uses of a class's parameters where they are out of sight. None may fall through to an outer variable.
import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { ranged } from "../parse/syntax.ts";
import type { ClassParameter, Ranged } from "../parse/syntax.ts";
import { boundIdentifiers } from "../parse/tree.ts";
import { contains } from "../text/range.ts";
import { nameOfItem, withFieldKeyword } from "./class-parameters.ts";
import type { AnalysisContext } from "./context.ts";
import type { ClassModel } from "./model.ts";
import type { FileWalker } from "./scope/file-walker.ts";
import type { Reference } from "./scope/reference-walker.ts";

export function reportNotStored({ name, node }: Reference, item: ClassParameter, reporter: Reporter): void {
  reporter.report(node, withFieldKeyword(errors.parameterNotStored(name, !!nameOfItem(item)), item));
}

/** Reports each item that is named in `extends Base(x)` or `:does(Role(x))`, which run before any call. */
export function checkHeadUses(classes: ClassModel[], walker: FileWalker, context: AnalysisContext): void {
  const callers = classes.filter((model) => model.syntax.classParameters && argumentsInHead(model).length > 0);
  if (callers.length === 0) return;
  const byName = new Map<string, Reference[]>();
  for (const reference of [...walker.references, ...walker.outerReferences]) {
    if (!byName.has(reference.name)) byName.set(reference.name, []);
    byName.get(reference.name)!.push(reference);
  }
  for (const model of callers) {
    const outside = walker.classScopes.get(model)!;
    const args = argumentsInHead(model);
    const names = model.syntax.classParameters!.items.flatMap(({ node }) => boundIdentifiers(node));
    for (const reference of names.flatMap(({ name }) => byName.get(name) ?? [])) {
      const { name, node, scope } = reference;
      if (!args.some((argument) => contains(argument, node)) || scope.declaring(name) !== outside.declaring(name))
        continue;
      const isRole = model.roles.some((role) => contains(role, node));
      context.reporter.report(node, isRole ? errors.parameterInRole(name) : inExtends(name, model, context));
    }
  }
}

function argumentsInHead({ syntax, roles }: ClassModel): Ranged[] {
  const heads = [syntax.node.superClass, ...roles];
  return heads.flatMap((node) => (node?.type === "CallExpression" ? node.arguments.map(ranged) : []));
}

/** The fix moves the parentheses to a `:super`, which stands after any `implements`. */
function inExtends(name: string, { syntax }: ClassModel, { file }: AnalysisContext): errors.Problem {
  const { source, tokens } = file;
  const call = ranged(syntax.node.superClass as t.CallExpression);
  const start = tokens.start(tokens.partner(tokens.indexAt(call.end - 1)));
  const end = tokens.end(tokens.indexAt((syntax.attributes[0] ?? syntax.body).start) - 1);
  const attribute = `:super${source.slice(start, call.end)}`;
  const hasSuper = syntax.attributes.some((each) => each.name.text === "super");
  const text = hasSuper ? undefined : `${source.slice(call.end, end)} ${attribute}`;
  const shown = attribute.length > 60 || attribute.includes("\n") ? `:super(${name})` : attribute;
  return errors.withFix(errors.parameterInExtends(name, shown), { start, end }, text);
}
