import type * as t from "@babel/types";
import type { PrivateUse } from "../../analyze/model.ts";
import { unwrap } from "../../analyze/scope/usage.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { call, js, named, slice } from "../code/code.ts";
import { redirectToClass } from "./fields.ts";

/** A trusted member is a property under a symbol. */
export function rewriteTrusted(owner: ClassContext, { node, name }: PrivateUse): void {
  const { edits, model } = owner.file;
  const key = named(name, owner.trustedKey(name.text));
  if (node.type === "BinaryExpression") return edits.replace(name, key);
  const { tokens } = model.syntax;
  const isOptional = node.type === "OptionalMemberExpression" && node.optional;
  const dot = tokens.range(tokens.indexAt(name.start) - 1);
  edits.replace({ start: dot.start, end: name.end }, js`${isOptional && "."}[${key}]`);
}

/** A private static member works through a subclass, as common data does, and keeps that subclass as `this`. */
export function rewriteStatic(owner: ClassContext, { node, name, usage, isStatic }: PrivateUse): void {
  if (node.type === "BinaryExpression") return;
  const { edits } = owner.file;
  const access = node as Ranged<t.MemberExpression>;
  const isOnThisClass = isStatic && unwrap(access.object).type === "ThisExpression";
  if (isOnThisClass && usage.kind === "call" && usage.call.type === "CallExpression") {
    const args = usage.call.arguments.map((argument) => slice(ranged(argument)));
    edits.replace(usage.call, call(js`${owner.self}.${slice(name)}.call`, "this", ...args));
  } else {
    redirectToClass(edits, owner, access, usage);
  }
}
