// Rewrites each use of a field, in the user's code and in templates alike.
import type * as t from "@babel/types";
import type { Field } from "../../analyze/model.ts";
import { isWrittenDirectly } from "../../analyze/model.ts";
import { isWrite, unwrap } from "../../analyze/scope/usage.ts";
import type { Usage } from "../../analyze/scope/usage.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import type { Access } from "../../plan/plan.ts";
import { within } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { NEWLINE, call, js, literalKey, named, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { Edits } from "../code/edits.ts";
import { operand, withVariables } from "../expressions.ts";
import { assignable, read, write } from "../fields/access.ts";
import { storageName, writableHolder } from "../fields/storage.ts";
import { typed } from "../type-only.ts";

export interface Use {
  node: Ranged;
  usage: Usage;
}

type MemberAccess = Ranged<t.MemberExpression | t.OptionalMemberExpression>;

/** Puts `code` in place of a bare name, so that it behaves as the variable would. */
export function replaceBareName(edits: Edits, { node, usage }: Use, code: Code, endsInCall = false): void {
  const { name } = node as t.Identifier;
  const guard = usage.startsAfterOpenStatement && ";";
  if (usage.kind === "tag") return bindTag(edits, usage, name, code, guard);
  if (usage.kind === "call") edits.replace(node, js`${guard}(0, ${code})`);
  else if (usage.kind === "construct" && endsInCall) edits.replace(node, js`(${code})`);
  else edits.replace(node, usage.isShorthand ? js`${literalKey(name)}: ${code}` : code);
}

/** A tag cannot be a private name, so the element gets the field as a variable. */
function bindTag(edits: Edits, usage: Usage & { kind: "tag" }, name: string, value: Code, guard: Code): void {
  const bound = withVariables(slice(usage.element), [usage.element], [name], value);
  edits.replace(usage.element, usage.needsBraces ? js`{${bound}}` : [guard, bound]);
}

export function rewriteBareField(
  edits: Edits,
  owner: ClassContext,
  field: Field,
  use: Use,
  access: Access,
  holder: string,
): void {
  const { node, usage } = use;
  const holderIsCall = holder.endsWith(")");
  if (access === "expand") expandWrite(edits, owner, field, usage, holder);
  else if (access === "read") replaceBareName(edits, use, read(owner, field, holder, node), true);
  else if (access === "accessor") replaceBareName(edits, use, assignable(owner, field, holder, node), holderIsCall);
  else
    replaceBareName(
      edits,
      use,
      js`${nativeHolder(owner, field, usage, holder)}.${named(node, storageName(field))}`,
      holderIsCall,
    );
}

function nativeHolder(owner: ClassContext, field: Field, usage: Usage, holder: Code): Code {
  const writable =
    isWrite(usage) && owner.model.call.kind !== "parameters" ? writableHolder(owner, field, holder) : holder;
  return writable === holder ? holder : [usage.startsAfterOpenStatement && ";", writable];
}

/** Rewrites `object.#name`, or `this.name` for a public field. */
export function rewriteMemberField(
  edits: Edits,
  owner: ClassContext,
  field: Field,
  { node, usage }: Use,
  access: Access,
): void {
  const member = node as MemberAccess;
  const [object, property] = [ranged(member.object), ranged(member.property)];
  const holder = slice(object);
  const { lazyRead, accessor } = owner.planOf(field);
  if (field.isCommon && !field.isPublic) redirectToClass(edits, owner, member, usage);

  if (access === "expand") expandWrite(edits, owner, field, usage, holder);
  else if (access === "read" && lazyRead) edits.replace(property, js`${named(property, lazyRead)}()`);
  else if (access === "read") edits.replace(node, read(owner, field, holder, property));
  else if (access === "accessor" && field.isPublic) edits.replace(node, assignable(owner, field, holder, property));
  else if (access === "accessor") edits.replace(property, named(property, accessor!));
  else if (field.isPublic) edits.replace(object, nativeHolder(owner, field, usage, holder));
  // As a name and not as copied text, so that an editor does not rename it apart from the bare ones.
  else edits.replace(property, named(property, storageName(field)));
}

/** Common members are on the declaring class alone, so every receiver is replaced by that. */
export function redirectToClass(edits: Edits, owner: ClassContext, access: MemberAccess, usage: Usage): void {
  const object = ranged(access.object);
  const guard = usage.startsAfterOpenStatement && ";";
  const inner = unwrap(object);
  if (inner.type === "Identifier" && inner.name === owner.self) return;
  const isOwnName = inner.type === "Identifier" && inner.name === owner.model.syntax.name?.text;
  if (access.type === "OptionalMemberExpression" && inner.type !== "ThisExpression") {
    edits.wrap(object, [guard, "("], ` == null ? ${owner.file.undefined} : ${owner.self})`);
    if (!access.optional) edits.replace({ start: object.end, end: ranged(access.property).start }, "?.");
  } else if (inner.type === "ThisExpression" || (isOwnName && !owner.file.typing?.accessFor)) {
    // In code that runs, the class's name goes too: TypeScript 7.1 undoes a decorator's replacement if a private method has it.
    edits.replace(object, owner.self);
  } else if (inner.type === "Identifier") {
    // The type checker would call the variable unused.
    edits.replace(object, typed(owner, () => js`${guard}(void ${slice(object)}, ${owner.self})`) || owner.self);
  } else {
    edits.wrap(object, [guard, "("], `, ${owner.self})`);
  }
}

/** Turns an assignment or update into a read and a write. */
function expandWrite(edits: Edits, owner: ClassContext, field: Field, usage: Usage, holder: Code): void {
  const current = (): Code => read(owner, field, holder);
  const store = (value: Code): Code => write(owner, field, holder, [droppedComments(edits, owner, usage), value]);

  if (usage.kind === "assign") {
    const right = ranged(usage.operation.right);
    const operator = usage.operation.operator.slice(0, -1);
    const value = slice(right);
    if (!operator) edits.replace(usage.operation, store(value));
    else if (["&&", "||", "??"].includes(operator)) {
      const stored = isWrittenDirectly(field) ? js`(${store(value)})` : store(value);
      edits.replace(usage.operation, js`${current()} ${operator} ${stored}`);
    } else edits.replace(usage.operation, store(js`${current()} ${operator} ${operand(right, value)}`));
  } else if (usage.kind === "update") {
    const step = owner.helper(usage.operation.operator === "++" ? "increment" : "decrement");
    edits.replace(usage.operation, store(call(step, current())));
  }
  if (usage.openStatement) edits.terminate(usage.openStatement);
}

/** The comments in the part of a write that is rewritten. Those of a template are not the user's. */
function droppedComments(edits: Edits, { file }: ClassContext, usage: Usage): Code {
  if (edits !== file.edits || !("operation" in usage)) return undefined;
  const end = usage.kind === "assign" ? ranged(usage.operation.right).start : usage.operation.end;
  const head = { start: usage.operation.start, end };
  return within(file.model.syntax.tokens.comments, head).map((comment) => [
    slice(comment),
    file.source[comment.start + 1] === "/" ? NEWLINE : " ",
  ]);
}
