// What stands around the body of a class or role.
import { hasDecoratedMembers } from "../../analyze/decorators.ts";
import { ranged } from "../../parse/syntax.ts";
import type { ClassParameters } from "../../parse/syntax.ts";
import { within } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { NEWLINE, at, block, call, js, lines, moved, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { withVariables } from "../expressions.ts";
import { preludeOffset } from "../prelude.ts";
import { annotation, asserted, typed } from "../type-only.ts";
import { keptInAttributes, strayComments } from "./comments.ts";
import type { ClassContext } from "./context.ts";
import { directivesOfSuper } from "./list-comments.ts";
import { declareRole, roleList, roleValue } from "./role.ts";

/** Rewrites the head, and gives the comments that were in it. */
export function emitHead(owner: ClassContext): Code[] {
  return owner.model.syntax.isRole ? emitRoleHead(owner) : emitClassHead(owner);
}

function exportKeywords({ model }: ClassContext): string {
  const type = model.statement?.type;
  return type === "ExportDefaultDeclaration" ? "export default " : type === "ExportNamedDeclaration" ? "export " : "";
}

function emitClassHead(owner: ClassContext): Code[] {
  const { file, model, plan } = owner;
  const { keyword, attributes, body, node } = model.syntax;
  const { edits } = file;
  const { tokens, dialect } = file.model.syntax;

  // TypeScript has no abstract class expressions.
  const isNewlyAbstract =
    dialect.typescript && model.isAbstract && !!model.statement && !("abstract" in node && node.abstract);
  edits.wrap(keyword, isNewlyAbstract && "abstract ", plan.self.kind === "given" && ` ${owner.self}`);
  emitExtends(owner);
  const [first] = attributes;
  const last = tokens.indexAt(first?.start ?? body.start) - 1;
  const list = model.syntax.classParameters;
  const lastWord = tokens.range(
    list?.end === tokens.end(last) ? tokens.indexAt((list.visibility ?? list).start) - 1 : last,
  );
  const implemented = typed(owner, ({ ofClass }) => ofClass.implementsClause());
  if (implemented) edits.wrap({ start: keyword.start, end: lastWord.end }, "", implemented);
  if (plan.construction?.inheritsMetadata) {
    // Decorators apply from the last up, so this one comes right after the metadata and before the user's.
    edits.wrap(ranged(node.decorators!.at(-1)!), "", ` @${owner.helper("inheritMetadata")}`);
  }
  declareAround(owner);

  if (list) return removeListHead(owner, list);
  if (!first) return [];
  const range = { start: first.start, end: body.start };
  edits.replace(range, "");
  return strayComments(file, range, keptInAttributes(attributes));
}

/** `class A(x) extends B :super(x) {` becomes `class A extends B {`. Gives the comments that stood between the parts. */
function removeListHead(owner: ClassContext, list: ClassParameters): Code[] {
  const { file } = owner;
  const { attributes, body } = owner.model.syntax;
  const { tokens } = file.model.syntax;
  const endBefore = ({ start }: Range): number => tokens.end(tokens.indexAt(start) - 1);
  const next = tokens.indexAt(list.end);
  const first = { start: endBefore(list.visibility ?? list), end: tokens.start(next) };
  const hasClauses = first.end < (attributes[0] ?? body).start;
  const gaps = hasClauses
    ? [first, { start: endBefore(attributes[0] ?? body), end: body.start }]
    : [{ ...first, end: body.start }];
  const kept = [
    list,
    ...keptInAttributes(attributes),
    ...directivesOfSuper(owner),
    attributes.find(({ name }) => name.text === "super")?.inside,
  ];
  return gaps.flatMap((gap) => {
    file.edits.replace(gap, " ");
    return strayComments(file, gap, kept);
  });
}

function outerDeclarations(owner: ClassContext): Code[] {
  const { self, outerVariables } = owner.plan;
  return [
    self.kind === "alias" && js`let ${owner.self}${annotation(owner, ({ ofClass }) => ofClass.self(true))};`,
    ...outerVariables.map((name) => js`let ${name}${annotation(owner, "any")};`),
  ];
}

function declareAround(owner: ClassContext): void {
  const { file, model, plan } = owner;
  const { node } = model.syntax;
  if (model.statement) {
    const hoisted = owner.types?.ofClass.heritage().hoisted ?? [];
    const before = [...hoisted, ...outerDeclarations(owner)].map((statement) => statement && [statement, NEWLINE]);
    const after = typed(owner, ({ ofClass }) => ofClass.mergedInterface(exportKeywords(owner)));
    if (after || before.some(Boolean)) file.edits.wrap(wholeDeclaration(owner, model.statement), before, after);
    return;
  }
  const names = [...(plan.self.kind === "alias" ? [owner.self] : []), ...plan.outerVariables];
  const variables = names.map((name) => js`${name}${typed(owner, "?: any")}`);
  if (names.length > 0)
    file.edits.replace(node, js`(${withVariables(slice(node), [node, ...model.roles], variables)})`);
}

function emitExtends(owner: ClassContext): void {
  const { file, model } = owner;
  const { keyword, name, typeParameters, node } = model.syntax;
  const written = node.superClass && ranged(node.superClass);
  const heritage = owner.types?.ofClass.heritage();
  if (model.roles.length === 0 && !heritage?.hoisted.length) return;
  const parent = heritage ? heritage.parent : !!written && slice(written);
  const typeArguments = node.superTypeParameters && ranged(node.superTypeParameters);
  const extended =
    model.roles.length > 0
      ? [call(withRoles(owner), roleList(owner), parent), typed(owner, ({ ofClass }) => js`<${ofClass.base()}>`)]
      : [parent, !!typeArguments && slice(typeArguments)];
  if (!written) return file.edits.wrap(typeParameters ?? name ?? keyword, "", js` extends ${extended}`);
  const { tokens } = file.model.syntax;
  const start = tokens.start(tokens.indexAt(written.start) - 1);
  file.edits.replace({ start, end: (typeArguments ?? written).end }, js`extends ${extended}`);
}

function withRoles(owner: ClassContext): Code {
  const helper = owner.helper("withRoles");
  return owner.model.call.kind === "parameters"
    ? asserted(owner, helper, () => owner.file.type("WithRolesForList"))
    : helper;
}

/** With the decorators, which may stand before `export`, and the comments directly above, which describe the class. */
function wholeDeclaration({ file, model }: ClassContext, statement: Range): Range {
  const { tokens } = file.model.syntax;
  const [decorator] = model.syntax.node.decorators ?? [];
  let start = Math.min(statement.start, decorator?.start ?? statement.start);
  const first = tokens.indexAt(start);
  const above = first > 0 ? tokens.end(first - 1) : 0;
  for (const comment of within(tokens.comments, {
    start: Math.max(above, preludeOffset(file)),
    end: start,
  }).toReversed()) {
    const isAttached = file.lines.lineAt(start) - file.lines.lineAt(comment.end) <= 1;
    if (!isAttached || (first > 0 && file.lines.lineAt(comment.start) === file.lines.lineAt(above))) break;
    start = comment.start;
  }
  return { start, end: statement.end };
}

function emitRoleHead(owner: ClassContext): Code[] {
  const { file, model, plan } = owner;
  const { typeParameters, parameterList, attributes, body } = model.syntax;
  const range = { start: model.statement!.start, end: body.end };
  const parent = plan.parentVariable!;
  const head = js`class ${owner.self}${typeParameters && slice(typeParameters)} extends ${parent}`;
  // Legacy decorators work only in a class declaration.
  const layer = hasDecoratedMembers(model)
    ? js`(${parent}) => ${block([js`${head} ${moved(body)}`, `return ${owner.self};`])}`
    : js`(${parent}) => ${head} ${slice(body)}`;
  const declaration =
    owner.types?.ofClass.declareRole(exportKeywords(owner)) ??
    declareRole(owner, exportKeywords(owner), roleValue(owner, layer));
  file.edits.replace(range, at(model.syntax.name!, lines([...outerDeclarations(owner), declaration])));
  const kept = [typeParameters, parameterList, ...keptInAttributes(attributes)];
  return strayComments(file, { ...range, end: body.start }, kept);
}
