// What a class's relatives mean for its properties.
import * as t from "@babel/types";
import { ancestorsOf, descendantsOf } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import { hasMember, membersIn } from "../project/members.ts";
import type { File } from "../syntax/file.ts";
import { scopeOf, variableName } from "../syntax/scope.ts";
import { isStatic, isWritten, nodesIn } from "../syntax/tree.ts";
import { capturesThis } from "./effects.ts";
import type { Knowledge } from "./effects.ts";
import type { Context } from "./plan.ts";

/** The class, its ancestors, and all that may descend from it. */
export function familyOf({ owner, project }: Context): Class[] {
  return [...new Set([owner, ...ancestorsOf(owner), ...descendantsOf(owner), ...project.strays])];
}

export function isInherited(owner: Class, key: string): boolean {
  const isBuiltIn = key in Object.prototype || (owner.base.kind === "built-in" && owner.base.keys.includes(key));
  return isBuiltIn || ancestorsOf(owner).some((ancestor) => hasMember(ancestor, key));
}

export function hasHiddenParent({ base }: Class): boolean {
  return base.kind === "foreign" || base.kind === "unknown";
}

export function knowledgeOf(context: Context): Knowledge {
  const { owner, project } = context;
  const family = familyOf(context);
  const { declared, accessors } = membersIn(owner);
  const isPatched = (each: Class, key: string): boolean =>
    [key, "*"].some((name) => project.patches.get(each.name)?.has(name));
  const variables = variablesWrittenIn(owner.file);
  return {
    isPlain(key) {
      if (key.startsWith("#")) return !accessors.has(key);
      if (key === "__proto__") return false;
      if (declared.has(key) && !owner.file.assignsFields) return true;
      if (hasHiddenParent(owner) && !declared.has(key)) return false;
      // A name that the class does not have may be a getter of a subclass that is out of sight.
      if (key !== "constructor" && ![owner, ...ancestorsOf(owner)].some((each) => hasMember(each, key))) return false;
      return !family.some((each) => membersIn(each).accessors.has(key) || isPatched(each, key));
    },
    isConstant(use) {
      const written = variableName(use) && variables.get(use.name);
      return !written || !written.has(scopeOf(use.name, use));
    },
    hasClosures: [owner, ...ancestorsOf(owner)].some(makesClosures),
  };
}

function makesClosures({ members, ownConstructor, corinna }: Class): boolean {
  const parts = members.filter((member) => member === ownConstructor || (t.isProperty(member) && !isStatic(member)));
  return !!corinna || parts.flatMap(nodesIn).some((node) => t.isFunction(node) && capturesThis(node));
}

const written = new WeakMap<File, Map<string, Set<t.Node | undefined>>>();

/** By name, the scopes whose variable is assigned to. */
function variablesWrittenIn(file: File): Map<string, Set<t.Node | undefined>> {
  if (written.has(file)) return written.get(file)!;
  const found = new Map<string, Set<t.Node | undefined>>();
  for (const node of file.nodes) {
    if (!t.isIdentifier(node) || !isWritten(node)) continue;
    found.set(node.name, (found.get(node.name) ?? new Set()).add(scopeOf(node.name, node)));
  }
  written.set(file, found);
  return found;
}
