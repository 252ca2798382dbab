import type { Ranged } from "../../parse/syntax.ts";
import { forEachChild } from "../../parse/tree.ts";
import { contains } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import type { CaptureSite, ClassModel, Instance } from "../model.ts";
import type { Member, Scope } from "./scope.ts";

/** Where a piece of code stands in a class. */
export interface Place {
  member: Member;
  /** Inside a nested function or class, so it does not run when the member does. */
  isNested: boolean;
  instance: Instance;
}

/** Undefined for code outside the members of `owner`, such as its computed keys. */
export function placeIn(owner: ClassModel, from: Scope, node: Range): Place | undefined {
  let isNested = false;
  let hasOtherThis = false;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { member } = scope;
    if (member?.owner === owner) {
      return { member, isNested, instance: { owner, capture: hasOtherThis ? captureSite(member, node) : undefined } };
    }
    isNested ||= scope.isFunction;
    hasOtherThis ||= scope.isFunction && scope.kind !== "arrow";
  }
  return undefined;
}

function captureSite({ body, roots, isConstructor, owner }: Member, node: Range): CaptureSite | undefined {
  if (body && contains(body, node)) {
    return { kind: "body", range: body, isDeferred: !!isConstructor && !!owner!.syntax.node.superClass };
  }
  const root = roots.find((candidate) => contains(candidate, node));
  return root && { kind: "expression", range: expressionAround(node, root) };
}

/** Steps down through a parameter's pattern to the default or computed key that holds `node`. */
function expressionAround(node: Range, root: Ranged): Ranged {
  if (!/Pattern$|^ObjectProperty$|^RestElement$|^TSParameterProperty$/.test(root.type)) return root;
  let holder = root;
  forEachChild(root, (child) => {
    if (contains(child, node)) holder = child;
  });
  return holder === root ? root : expressionAround(node, holder);
}
