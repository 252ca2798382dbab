// How a class is called, and what its parent gets.
import type {
  ForwardingSyntax,
  HookSyntax,
  Name,
  OverloadSyntax,
  PositionsSyntax,
  Signature,
} from "../parse/syntax.ts";
import type { Call, ClassModel, ParentArguments } from "./model.ts";
import { neverReturnsNamed } from "./results.ts";

/** A class's `NEWARGS` and `SUPERARGS`. */
export interface ArgumentHooks {
  newArgs?: HookSyntax | PositionsSyntax;
  overloads: OverloadSyntax[];
  superArgs?: HookSyntax | ForwardingSyntax;
}

export function callOf(model: ClassModel, { newArgs, overloads, superArgs }: ArgumentHooks): Call {
  const list = model.syntax.classParameters;
  if (list) return { kind: "parameters", list, adjusts: model.adjusts.splice(0) };
  if (newArgs?.kind === "hook") return { kind: "body", syntax: newArgs, overloads };
  if (newArgs) return { kind: newArgs.options && newArgs.names.length === 0 ? "named" : "positions", syntax: newArgs };
  if (model.ownConstructor) return { kind: "constructor" };
  return { kind: model.syntax.node.superClass && !superArgs && !namesArguments(model) ? "relay" : "named" };
}

export function parentArgumentsOf({ syntax, call }: ClassModel, { superArgs }: ArgumentHooks): ParentArguments {
  if (call.kind === "parameters") {
    const attribute = syntax.attributes.find(({ name }) => name.text === "super");
    return syntax.node.superClass ? { kind: "super", attribute } : { kind: "none" };
  }
  if (superArgs) {
    const mayBeNamed = superArgs.kind === "hook" && !neverReturnsNamed(superArgs.body);
    return { kind: "list", syntax: superArgs, mayBeNamed };
  }
  if (!syntax.node.superClass || call.kind === "constructor") return { kind: "none" };
  return { kind: call.kind === "relay" ? "relay" : "named" };
}

function namesArguments({ fields, adjusts, defaults }: ClassModel): boolean {
  const hasNames = (signature?: Signature): boolean =>
    !!signature && (signature.entries.length > 0 || !!signature.rest);
  return (
    defaults.length > 0 ||
    fields.some(({ paramNames, syntax }) => paramNames.length > 0 || hasNames(syntax.signature)) ||
    adjusts.some(({ signature }) => hasNames(signature))
  );
}

/** Whether the class's own `NEWARGS` takes something other than one object of named arguments. */
export function hasNewArgs({ call }: ClassModel): boolean {
  return call.kind === "positions" || call.kind === "body";
}

/** `NEWARGS (x, ...others);` gives `x` and `others`. */
export function positionNames({ call }: ClassModel): Name[] {
  if (call.kind !== "positions") return [];
  const { names, rest } = call.syntax;
  return rest ? [...names, rest.name] : names;
}

/** Whether this is the signature of a `SUPERARGS` with no body, whose entries are the parent's arguments. */
export function isPassedOn({ parentArguments: { syntax } }: ClassModel, signature: Signature): boolean {
  return syntax?.kind === "forwarding" && syntax.signature === signature;
}
