// What stands around the body of a class or role.
import { ranged } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import { NEWLINE, call, js, list, pureCall, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { keptInAttributes, strayComments } from "./comments.ts";
import type { ClassContext } from "./context.ts";

/** Rewrites the head, and gives the comments that were in it. */
export function emitHead(owner: ClassContext): Code[] {
  return owner.model.syntax.isRole ? emitRoleHead(owner) : emitClassHead(owner);
}

function roleList({ model }: ClassContext): Code {
  return js`[${list(model.roles.map(slice))}]`;
}

function emitClassHead(owner: ClassContext): Code[] {
  const { file, model, self, selfKind } = owner;
  const { keyword, name, typeParameters, attributes, body, node } = model.syntax;
  const { edits } = file;

  if (selfKind === "given") edits.wrap(keyword, "", ` ${self}`);
  if (model.roles.length > 0) {
    const parent = node.superClass && ranged(node.superClass);
    const extended = call(owner.helper("withRoles"), roleList(owner), parent ? slice(parent) : undefined);
    if (parent) edits.replace(parent, extended);
    else edits.wrap(typeParameters ?? name ?? keyword, "", js` extends ${extended}`);
  }
  if (selfKind === "alias") {
    if (model.statement) edits.wrap(withDecorators(owner, model.statement), js`let ${self};${NEWLINE}`, "");
    else edits.wrap(node, `(((${self}) => `, ")())");
  }

  const [first] = attributes;
  if (!first) return [];
  const range = { start: first.start, end: body.start };
  edits.replace(range, "");
  return strayComments(file, range, keptInAttributes(attributes));
}

/** Decorators may stand before `export`. */
function withDecorators({ model }: ClassContext, { start, end }: Range): Range {
  const [decorator] = model.syntax.node.decorators ?? [];
  return { start: Math.min(start, decorator?.start ?? start), end };
}

/** A role is a function from a parent to a class, which the runtime calls once for each consumer. */
function emitRoleHead(owner: ClassContext): Code[] {
  const { file, model, self } = owner;
  const { keyword, typeParameters, parameterList, attributes, body } = model.syntax;
  const name = model.syntax.name!;
  const parent = file.sharedName("_Parent", owner.depth);

  const layer = js`(${parent}) => class ${self}${typeParameters && slice(typeParameters)} extends ${parent} ${slice(body)}`;
  let role = pureCall(owner.helper("defineRole"), quote(name.text), roleList(owner), layer);
  if (parameterList)
    role = pureCall(owner.helper("defineRoleFamily"), quote(name.text), js`${slice(parameterList)} => ${role}`);

  const declaration = js`const ${slice(name)} = ${role};`;
  const isDefault = model.statement!.type === "ExportDefaultDeclaration";
  const range = { start: isDefault ? model.statement!.start : keyword.start, end: body.end };
  file.edits.replace(range, [declaration, isDefault && js`${NEWLINE}export default ${name.text};`]);
  return strayComments(file, { ...range, end: body.start }, [
    typeParameters,
    parameterList,
    ...keptInAttributes(attributes),
  ]);
}
