// What stands around the body of a class or role.
import { ranged } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import { NEWLINE, at, call, js, lines, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { withVariable } from "../expressions.ts";
import { implementsClause, mergedInterface } from "../types/class.ts";
import { baseType } from "../types/heritage.ts";
import { roleAsDeclaration, typedRoleAlias, typedRoleFactory } from "../types/role.ts";
import { annotation, selfType, typed } from "../types/syntax.ts";
import { keptInAttributes, strayComments } from "./comments.ts";
import type { ClassContext } from "./context.ts";
import { defineRole, roleList } from "./role.ts";

/** Rewrites the head, and gives the comments that were in it. */
export function emitHead(owner: ClassContext): Code[] {
  return owner.model.syntax.isRole ? emitRoleHead(owner) : emitClassHead(owner);
}

function exportKeywords({ model }: ClassContext): string {
  const type = model.statement?.type;
  return type === "ExportDefaultDeclaration" ? "export default " : type === "ExportNamedDeclaration" ? "export " : "";
}

function emitClassHead(owner: ClassContext): Code[] {
  const { file, model, self, selfKind, heritage } = owner;
  const { keyword, attributes, body, node } = model.syntax;
  const { edits } = file;
  const { tokens } = file.model.syntax;

  const isNewlyAbstract =
    file.model.syntax.dialect.typescript && owner.isAbstractInTypes && !("abstract" in node && node.abstract);
  edits.wrap(keyword, isNewlyAbstract && "abstract ", selfKind === "given" && ` ${self}`);
  emitExtends(owner);
  const [first] = attributes;
  const lastWord = tokens.range(tokens.indexAt(first?.start ?? body.start) - 1);
  const wholeHead = { start: keyword.start, end: lastWord.end };
  if (file.typing) edits.wrap(wholeHead, "", implementsClause(owner));

  const isAliased = selfKind === "alias";
  if (model.statement) {
    const alias = isAliased && js`let ${self}${annotation(owner, () => selfType(owner, true))};`;
    const before = [...heritage.hoisted, alias].map((statement) => statement && [statement, NEWLINE]);
    edits.wrap(
      withDecorators(owner, model.statement),
      before,
      typed(owner, () => mergedInterface(owner, exportKeywords(owner))),
    );
  } else if (isAliased) {
    const variable = js`${self}${file.typing && "?: any"}`;
    edits.replace(node, js`(${withVariable(slice(node), [node, ...model.roles], variable)})`);
  }

  if (!first) return [];
  const range = { start: first.start, end: body.start };
  edits.replace(range, "");
  return strayComments(file, range, keptInAttributes(attributes));
}

function emitExtends(owner: ClassContext): void {
  const { file, model, heritage } = owner;
  const { keyword, name, typeParameters, node } = model.syntax;
  const parent = node.superClass && ranged(node.superClass);
  if (model.roles.length === 0 && heritage.hoisted.length === 0) return;
  const typeArguments = node.superTypeParameters && ranged(node.superTypeParameters);
  const extended =
    model.roles.length > 0
      ? [
          call(owner.helper("withRoles"), roleList(owner), heritage.parent?.value),
          typed(owner, () => js`<${baseType(owner)}>`),
        ]
      : [heritage.parent!.value, !!typeArguments && slice(typeArguments)];
  if (!parent) return file.edits.wrap(typeParameters ?? name ?? keyword, "", js` extends ${extended}`);
  const { tokens } = file.model.syntax;
  const start = tokens.start(tokens.indexAt(parent.start) - 1);
  file.edits.replace({ start, end: (typeArguments ?? parent).end }, js`extends ${extended}`);
}

/** Decorators may stand before `export`. */
function withDecorators({ model }: ClassContext, { start, end }: Range): Range {
  const [decorator] = model.syntax.node.decorators ?? [];
  return { start: Math.min(start, decorator?.start ?? start), end };
}

function emitRoleHead(owner: ClassContext): Code[] {
  const { file, model } = owner;
  const { typeParameters, parameterList, attributes, body } = model.syntax;
  const range = { start: model.statement!.start, end: body.end };
  const declaration = owner.isRoleFactory ? declareRole(owner) : roleAsDeclaration(owner, exportKeywords(owner));
  file.edits.replace(range, at(model.syntax.name!, declaration));
  const kept = [typeParameters, parameterList, ...keptInAttributes(attributes)];
  return strayComments(file, { ...range, end: body.start }, kept);
}

function declareRole(owner: ClassContext): Code {
  const name = owner.model.syntax.name!;
  const parent = owner.file.sharedName("_Parent", owner.depth);
  const isDefault = exportKeywords(owner) === "export default ";
  const exported = !isDefault && exportKeywords(owner);
  const role = owner.file.typing ? typedRoleFactory(owner, parent) : roleFactory(owner, parent);
  return lines([
    js`${exported}const ${slice(name)} = ${role};`,
    typed(owner, () => typedRoleAlias(owner, exported)),
    isDefault && js`export default ${name.text};`,
  ]);
}

function roleFactory(owner: ClassContext, parent: string): Code {
  const { typeParameters, body } = owner.model.syntax;
  const head = js`class ${owner.self}${typeParameters && slice(typeParameters)}`;
  return defineRole(owner, js`(${parent}) => ${head} extends ${parent} ${slice(body)}`);
}
