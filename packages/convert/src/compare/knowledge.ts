// What a class's relatives mean for its properties.
import { ancestorsOf, hasHiddenParent } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import { hasMember, membersIn } from "../project/members.ts";
import { familyOf } from "../project/project.ts";
import type { Project } from "../project/project.ts";
import { hasDecorators } from "../syntax/tree.ts";
import { effectsOf } from "./effects.ts";
import type { Knowledge } from "./effects.ts";
import { stepsOf } from "./steps.ts";

/** `madePrivate` has the keys that are about to become private. */
export function knowledgeOf(owner: Class, project: Project, madePrivate: readonly string[] = []): Knowledge {
  const family = familyOf(owner, project);
  const lineage = [owner, ...ancestorsOf(owner)];
  const mayGainMembers = family.some(({ name, node }) => project.handedOut.has(name) || hasDecorators(node));
  const isPrivate = (key: string): boolean => key.startsWith("#") || madePrivate.includes(key);
  const startsLeaked = hasHiddenParent(owner) || (!!owner.parent && leaks(owner.parent, project));
  const isPlain = (key: string): boolean => {
    if (isPrivate(key)) return !membersIn(owner).accessors.has(key);
    if (key === "__proto__" || hasHiddenParent(owner) || !lineage.some((each) => hasMember(each, key))) return false;
    if (owner.base.kind === "built-in" && owner.base.keys.includes(key)) return false;
    if (project.describedKeys.has(key) || (mayGainMembers && project.accessorKeys.has(key))) return false;
    return !family.some((each) => membersIn(each).accessors.has(key));
  };
  // Whatever gets the instance first may seal it, give it accessors, or put a proxy in its place.
  const isSameToAssign = (key: string): boolean => isPlain(key) && (isPrivate(key) || !startsLeaked);
  return { isPlain, isSameToAssign, isPrivate, startsLeaked };
}

const leaking = new WeakMap<Class, boolean>();

/** Whether code that is out of sight may get the instance while this class or an ancestor builds it. */
export function leaks(owner: Class, project: Project): boolean {
  if (!leaking.has(owner)) {
    const knowledge = knowledgeOf(owner, project);
    const effects = effectsOf(stepsOf(owner.node, !!owner.file.assignsFields), knowledge);
    leaking.set(owner, !!owner.corinna || knowledge.startsLeaked || effects.some((each) => each.leaks));
  }
  return leaking.get(owner)!;
}
