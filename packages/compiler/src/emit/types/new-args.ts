// What a subclass inherits of a NEWARGS.
import type { ClassModel } from "../../analyze/model.ts";
import { js, moved } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { commentBefore, generic } from "./syntax.ts";

/** Tells subclasses which kind of NEWARGS reads a call, where the static member alone would mislead them. */
export function newArgsMark(owner: TypedClass): Code {
  const kind = newArgsKind(owner);
  return kind && js`declare static "~newArgs": ${generic(owner.file.type("Replaceable"), js`() => ${kind}`)};`;
}

function newArgsKind({ file, model: { call, parentArguments }, heritage: { parent } }: TypedClass): Code {
  if (call.kind === "positions") return '"positions"';
  if (call.kind === "body") return parent && '"body"';
  if (call.syntax) return '"none"';
  if (parentArguments.kind !== "list" || !parent) return undefined;
  return parentArguments.mayBeNamed ? generic(file.type("KindBehindSuperArgs"), parent.erased) : '"none"';
}

export function moveDocs({ file, model: { call } }: TypedClass): Code {
  const member = (call.kind !== "body" || call.overloads.length === 0) && call.syntax;
  const comment = member && commentBefore(file, member.start);
  if (!comment) return undefined;
  file.edits.replace({ start: comment.start, end: member.start }, "");
  return moved(comment);
}

/** A type cannot carry a visibility, so only that of a parent in the same file is inherited. */
export function constructorVisibility({ file, model }: TypedClass): Code {
  const parentOf = ({ syntax: { node } }: ClassModel): ClassModel | undefined => {
    const name = node.superClass?.type === "Identifier" && node.superClass.name;
    const found = name ? file.model.classes.filter(({ syntax }) => syntax.name?.text === name) : [];
    return found.length === 1 && found[0]!.syntax.node.end <= node.start ? found[0] : undefined;
  };
  for (let each: ClassModel | undefined = model; each; each = parentOf(each)) {
    const hook = each.call.syntax;
    if (hook) return hook.visibility && `${hook.visibility.text} `;
    if (each.parentArguments.kind === "list" || each.ownConstructor || each.call.kind === "parameters") break;
  }
  return undefined;
}
