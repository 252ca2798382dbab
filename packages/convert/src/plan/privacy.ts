// `--private`: which `private` and `_underscore` properties can become true fields.
import * as t from "@babel/types";
import { leaks } from "../compare/knowledge.ts";
import { hasHiddenParent } from "../project/classes.ts";
import { exposureOf } from "../project/exposure.ts";
import type { Place } from "../project/exposure.ts";
import { hasMember, isInherited } from "../project/members.ts";
import { mentionsOf } from "../project/mentions.ts";
import { familyOf } from "../project/project.ts";
import { noteAt } from "../syntax/file.ts";
import { boundNames, usesOf } from "../syntax/scope.ts";
import { isAccess, keyOf, nodesIn, parentOf } from "../syntax/tree.ts";
import type { Context, Remark, Slot } from "./plan.ts";
import { canBeField } from "./slots.ts";

export function looksPrivate({ key, visibility, isPrivate, isStatic }: Slot): boolean {
  return !isPrivate && !isStatic && (visibility ? visibility === "private" : /^_+[a-z]/i.test(key));
}

/** Marks those slots as private, and gives the reason for each that cannot be. */
export function makePrivate(context: Context, slots: Slot[]): Remark[] {
  const wanted = slots.filter(looksPrivate);
  if (wanted.length === 0) return [];
  const { owner } = context;
  const obstacle = obstacleToAll(context);
  if (obstacle) return [{ node: owner.node, message: `${owner.name}'s properties stay public: ${obstacle}.` }];

  return wanted.flatMap((slot) => {
    const name = [slot.key.replace(/^_+(?=[a-z])/i, ""), slot.key].find((each) => isFree(context, slots, slot, each));
    const why = name ? obstacleTo(context, slot) : "it cannot be a field";
    if (why)
      return { node: slot.declaration ?? owner.node, message: `${owner.name}'s ${slot.key} stays public: ${why}.` };
    Object.assign(slot, { name, isPrivate: true });
    return [];
  });
}

function isFree({ owner }: Context, slots: Slot[], slot: Slot, name: string): boolean {
  const method = owner.ownConstructor;
  // A parameter property's parameter gets the new name too.
  const isRenamed = name !== slot.key && t.isTSParameterProperty(slot.declaration);
  if (isRenamed && (usesOf(slot.key, method!).length > 0 || method!.params.flatMap(boundNames).includes(name)))
    return false;
  const isTaken =
    slots.some((other) => other !== slot && other.name === name) ||
    nodesIn(owner.node.body).some((node) => keyOf(node) === `#${name}`);
  return !isTaken && canBeField(owner, { ...slot, name, isPrivate: true });
}

function obstacleToAll({ owner, project }: Context): string | undefined {
  if (hasHiddenParent(owner)) return "a parent that is not among the files may use them";
  if (owner.parent && leaks(owner.parent, project)) return "a parent's constructor may use them before fields exist";
  const related = familyOf(owner, project).filter((each) => !project.strays.includes(each));
  const exposure = related.map(({ name }) => exposureOf(name, project)).find(Boolean);
  if (exposure) return `${placeName(exposure)} may reach them without naming them`;
  const prototype = owner.file.nodes.find(
    (node) => t.matchesPattern(node, `${owner.name}.prototype`) && !isAccess(parentOf(node)),
  );
  return prototype && `${placeName({ file: owner.file, node: prototype })} may make an object without the constructor`;
}

function obstacleTo({ owner, project }: Context, { key }: Slot): string | undefined {
  const relatives = familyOf(owner, project).filter((each) => each !== owner);
  if (isInherited(owner, key) || relatives.some((each) => hasMember(each, key))) return "a related class has it too";
  if (project.unread.some(({ text }) => text.includes(key))) return "a file that does not parse has its name";
  const mention = mentionsOf(key, project).find(({ node, within }) => {
    if (within === owner.node) return t.isUnaryExpression(parentOf(node), { operator: "delete" });
    return !within || relatives.some((each) => each.node === within);
  });
  return mention && `${placeName(mention)} may reach it from outside`;
}

function placeName({ file, node }: Place): string {
  return `${file.path.split("/").at(-1)}:${noteAt(file, node, "").line}`;
}
