// What a subclass inherits of a NEWARGS.
import type { ClassModel } from "../../analyze/model.ts";
import { takesPositions } from "../../plan/claims.ts";
import { js, moved } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { commentBefore, generic } from "./syntax.ts";

/** Tells subclasses which kind of NEWARGS reads a call, where the static member alone would mislead them. */
export function newArgsMark(owner: TypedClass): Code {
  const kind = newArgsKind(owner);
  return kind && js`declare static "~newArgs": ${generic(owner.file.type("Replaceable"), js`() => ${kind}`)};`;
}

function newArgsKind({ file, model, plan, heritage: { parent } }: TypedClass): Code {
  if (model.positions) return takesPositions(model) ? '"positions"' : '"none"';
  if (model.newArgs) return parent && '"body"';
  const parentCall = plan.construction?.parentCall;
  if (parentCall?.kind !== "method") return parentCall?.kind === "entries" && '"none"';
  return parentCall.callsParent ? '"none"' : generic(file.type("KindBehindSuperArgs"), parent!.erased);
}

export function moveDocs({ file, model }: TypedClass): Code {
  const member = model.newArgsOverloads.length === 0 && (model.newArgs ?? model.positions);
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
    const hook = each.newArgs ?? each.positions;
    if (hook) return hook.visibility && `${hook.visibility.text} `;
    if (each.superArgs || each.forwarding || each.ownConstructor) break;
  }
  return undefined;
}
