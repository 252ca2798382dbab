// Rewrites each use of a field, in the user's code and in templates alike.
import type * as t from "@babel/types";
import type { Field } from "../../analyze/model.ts";
import { isPureWrite, isWrite, unwrap } from "../../analyze/scope/usage.ts";
import type { Usage } from "../../analyze/scope/usage.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import { within } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { NEWLINE, call, js, literalKey, named, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { Edits } from "../code/edits.ts";
import { operand, withVariable } from "../expressions.ts";
import { accessorName, isReadDirectly, isWrittenDirectly, read, write } from "../fields/access.ts";
import { lazyReader } from "../fields/lazy.ts";

export interface Use {
  node: Ranged;
  usage: Usage;
}

type PrivateAccess = Ranged<t.MemberExpression | t.OptionalMemberExpression>;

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
  const bound = withVariable(slice(usage.element), [usage.element], name, value);
  edits.replace(usage.element, usage.needsBraces ? js`{${bound}}` : [guard, bound]);
}

export function rewriteBareField(
  edits: Edits,
  owner: ClassContext,
  field: Field,
  use: Use,
  holder: string,
  isMasked = false,
): void {
  const { node, usage } = use;
  const member = (name: string): Code => js`${holder}.${named(node, name)}`;
  const holderIsCall = holder.endsWith(")");
  if (!isMasked && isNative(field, usage)) replaceBareName(edits, use, member(`#${field.name.text}`), holderIsCall);
  else if (!isMasked && !isWrite(usage)) replaceBareName(edits, use, read(owner, field, holder, node), true);
  else if (isMasked || !expandWrite(edits, owner, field, usage, holder)) {
    replaceBareName(edits, use, member(accessorName(owner, field)), holderIsCall);
  }
}

/** Rewrites `object.#name`. */
export function rewritePrivateField(edits: Edits, owner: ClassContext, field: Field, { node, usage }: Use): void {
  const access = node as PrivateAccess;
  const property = ranged(access.property);
  const isPlainChain = access.type === "MemberExpression";
  const isRepeatable = isPlainChain && ["ThisExpression", "Identifier"].includes(unwrap(access.object).type);
  if (field.isCommon) redirectToClass(edits, owner, access, usage);
  if (isNative(field, usage)) {
    // As a name and not as copied text, so that an editor does not rename it apart from the bare ones.
    if (owner.file.typing) edits.replace(property, named(property, `#${field.name.text}`));
    return;
  }

  const holder = slice(ranged(access.object));
  const canRead = isPlainChain && usage.kind === "read";
  const isWrittenOnce = usage.kind === "assign" && usage.operation.operator === "=";
  // SWC lowers `a?.#method()` without its receiver, so an optional chain takes the accessor.
  if (canRead && field.isLazy) edits.replace(property, js`${named(property, lazyReader(owner, field))}()`);
  else if (canRead) edits.replace(node, read(owner, field, holder, property));
  else if (!(isRepeatable || isWrittenOnce) || !expandWrite(edits, owner, field, usage, holder)) {
    edits.replace(property, named(property, accessorName(owner, field)));
  }
}

/** Common members are on the declaring class alone, so every receiver is replaced by that. */
export function redirectToClass(edits: Edits, owner: ClassContext, access: PrivateAccess, usage: Usage): void {
  const object = ranged(access.object);
  const guard = usage.startsAfterOpenStatement && ";";
  const inner = unwrap(object);
  if (inner.type === "Identifier" && inner.name === owner.self) return;
  if (access.type === "OptionalMemberExpression" && inner.type !== "ThisExpression") {
    edits.wrap(object, [guard, "("], ` == null ? ${owner.file.undefined} : ${owner.self})`);
    if (!access.optional) edits.replace({ start: object.end, end: ranged(access.property).start }, "?.");
  } else if (inner.type === "ThisExpression" || (inner.type === "Identifier" && !owner.file.typing)) {
    edits.replace(object, owner.self);
  } else {
    edits.wrap(object, [guard, inner.type === "Identifier" ? "(void " : "("], `, ${owner.self})`);
  }
}

/** Whether the private field alone does all that this use needs. */
function isNative(field: Field, usage: Usage): boolean {
  return (isPureWrite(usage) || isReadDirectly(field)) && (!isWrite(usage) || isWrittenDirectly(field));
}

/** Turns an assignment or update into a read and a write. False for the forms that need an accessor. */
function expandWrite(edits: Edits, owner: ClassContext, field: Field, usage: Usage, holder: Code): boolean {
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
  } else if (usage.kind === "update" && (!usage.isValueUsed || (usage.operation.prefix && !isWrittenDirectly(field)))) {
    const step = owner.helper(usage.operation.operator === "++" ? "increment" : "decrement");
    edits.replace(usage.operation, store(call(step, current())));
  } else {
    return false;
  }
  if (usage.openStatement) edits.terminate(usage.openStatement);
  return true;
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
