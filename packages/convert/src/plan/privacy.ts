// Which `private` and `_underscore` properties can become true fields.
import * as t from "@babel/types";
import { ancestorsOf } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import { hasMember } from "../project/members.ts";
import { noteAt } from "../syntax/file.ts";
import { classOfThis, isAccess, keyOf, nodesIn, parentOf, withCasts } from "../syntax/tree.ts";
import { usesWhole } from "./effects.ts";
import { familyOf, hasHiddenParent, isInherited } from "./knowledge.ts";
import type { Context, Reason, Slot } from "./plan.ts";
import { hasLiteralType, visibilityOf } from "./slots.ts";
import { stepsOfOrdinary } from "./steps.ts";

/** Marks those slots as private, and gives the reason for each that cannot be. */
export function makePrivate(context: Context, slots: Slot[]): Reason[] {
  const wanted = slots.filter((slot) => {
    const visibility = visibilityOf(slot);
    return !slot.isPrivate && !slot.isStatic && (visibility ? visibility === "private" : /^_+[a-z]/i.test(slot.key));
  });
  if (wanted.length === 0) return [];
  const { owner } = context;
  const obstacle = obstacleToAll(context);
  if (obstacle) return [{ node: owner.node, message: `${owner.name}'s properties stay public: ${obstacle}.` }];

  return wanted.flatMap((slot) => {
    const why = obstacleTo(context, slot);
    slot.isPrivate = !why;
    return why
      ? { node: slot.declaration ?? owner.node, message: `${owner.name}'s ${slot.key} stays public: ${why}.` }
      : [];
  });
}

function obstacleToAll(context: Context): string | undefined {
  const { owner } = context;
  if (hasHiddenParent(owner)) return "a parent that is not among the files may use them";
  for (const ancestor of ancestorsOf(owner)) {
    const mayCall = stepsOfOrdinary({ ...context, owner: ancestor }).some(({ effects }) => effects.isOpaque);
    if (mayCall) return `the constructor of ${ancestor.name} may use them before fields exist`;
  }
  for (const each of familyOf(context)) {
    if (context.project.strays.includes(each)) continue;
    const use = nodesIn(each.node.body).find((node) => classOfThis(node) === each.node && seesEveryKey(node));
    if (use) return `${place(each, use)} reaches properties without naming them`;
  }
  const prototype = owner.file.nodes.find(
    (node) => t.matchesPattern(node, `${owner.name}.prototype`) && !isAccess(parentOf(node)),
  );
  return prototype && `${place(owner, prototype)} may make an object without the constructor`;
}

function obstacleTo(context: Context, slot: Slot): string | undefined {
  if (hasLiteralType(slot)) return "as a field it would need a type written";
  const { key } = slot;
  const { owner, project } = context;
  const relatives = familyOf(context).filter((each) => each !== owner);
  if (!t.isValidIdentifier(key, false)) return "a field cannot have its name";
  if (isInherited(owner, key) || relatives.some((each) => hasMember(each, key))) return "a related class has it too";
  if (project.unread.some(({ text }) => text.includes(key))) return "a file that does not parse has its name";
  const mention = project.mentions.get(key)?.find(({ node, within }) => {
    if (within === owner.node) return t.isUnaryExpression(parentOf(node), { operator: "delete" });
    return !within || relatives.some((each) => each.node === within);
  });
  return mention && `${place(mention, mention.node)} may reach it from outside`;
}

const REFLECTION = /^(?:Object|Reflect|JSON|structuredClone|Proxy|makeObservable|makeAutoObservable|reactive)$/;

/** `this[key]`, `{ ...this }`, `Object.keys(this)` and the like. */
function seesEveryKey(self: t.Node): boolean {
  if (!t.isThisExpression(self) || !usesWhole(self)) return false;
  const parent = parentOf(withCasts(self));
  if (isAccess(parent)) return keyOf(parent) === undefined;
  if (t.isVariableDeclarator(parent)) {
    return !t.isObjectPattern(parent.id) || parent.id.properties.some((each) => keyOf(each) === undefined);
  }
  if (t.isSpreadElement(parent) || t.isForInStatement(parent)) return true;
  if (!t.isCallExpression(parent) && !t.isNewExpression(parent)) return false;
  const callee = isAccess(parent.callee) ? parent.callee.object : parent.callee;
  return t.isIdentifier(callee) && REFLECTION.test(callee.name);
}

function place({ file }: Pick<Class, "file">, node: t.Node): string {
  return `${file.path.split("/").at(-1)}:${noteAt(file, node, "").line}`;
}
