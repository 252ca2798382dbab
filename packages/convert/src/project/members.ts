// The names that a class gives its instances.
import * as t from "@babel/types";
import { boundNames } from "../syntax/scope.ts";
import { classOfThis, isAccess, isStatic, isWritten, keyOf, nodesIn } from "../syntax/tree.ts";
import { ancestorsOf } from "./classes.ts";
import type { Class } from "./classes.ts";

export interface Members {
  /** Properties that it declares. */
  declared: Set<string>;
  /** Properties that it assigns through `this`, each with the first place. */
  assigned: Map<string, t.Node>;
  methods: Set<string>;
  accessors: Set<string>;
}

const known = new WeakMap<Class, Members>();

export function membersIn(owner: Class): Members {
  if (!known.has(owner)) known.set(owner, findMembers(owner));
  return known.get(owner)!;
}

export function hasMember(owner: Class, key: string): boolean {
  const { declared, assigned, methods, accessors } = membersIn(owner);
  return declared.has(key) || assigned.has(key) || methods.has(key) || accessors.has(key);
}

export function isInherited(owner: Class, key: string): boolean {
  const isBuiltIn = key in Object.prototype || (owner.base.kind === "built-in" && owner.base.keys.includes(key));
  return isBuiltIn || ancestorsOf(owner).some((ancestor) => hasMember(ancestor, key));
}

function findMembers({ node, members, ownConstructor, corinna }: Class): Members {
  const found: Members = { declared: new Set(), assigned: new Map(), methods: new Set(), accessors: new Set() };
  for (const member of members) {
    const key = keyOf(member);
    if (key === undefined || isStatic(member)) continue;
    const isAccessor = t.isClassAccessorProperty(member) || ("kind" in member && /^[gs]et$/.test(member.kind ?? ""));
    // A decorator may put an accessor in the property's place.
    if (isAccessor || (t.isProperty(member) && "decorators" in member && member.decorators?.length)) {
      found.accessors.add(key);
    } else found[t.isProperty(member) ? "declared" : "methods"].add(key);
  }
  for (const parameter of ownConstructor?.params ?? []) {
    if (t.isTSParameterProperty(parameter)) found.declared.add(boundNames(parameter)[0]!);
  }
  for (const each of nodesIn(node.body)) {
    const key = isAccess(each) && isWritten(each) && classOfThis(each.object) === node ? keyOf(each) : undefined;
    if (key !== undefined && !found.assigned.has(key)) found.assigned.set(key, each);
  }
  for (const { name, isPublic, isCommon, syntax, accessors, delegated } of corinna?.fields ?? []) {
    if (isCommon) continue;
    if (isPublic) found[syntax.decorators.length > 0 ? "accessors" : "declared"].add(name.text);
    for (const { key } of [...accessors, ...delegated]) found.accessors.add(key.text);
  }
  for (const { key } of corinna?.methods ?? []) found.methods.add(key.text);
  return found;
}
