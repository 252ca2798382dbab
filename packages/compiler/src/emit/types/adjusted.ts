// Ordinary properties that ADJUST assigns. It is part of construction, but to TypeScript only a method.
import type * as t from "@babel/types";
import type { ClassModel } from "../../analyze/model.ts";
import { isWrite, usageOf } from "../../analyze/scope/usage.ts";
import type { Usage } from "../../analyze/scope/usage.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import { forEachChild } from "../../parse/tree.ts";
import { js, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { generic, selfType } from "./syntax.ts";

type Property = t.ClassProperty | t.ClassPrivateProperty;

export interface PropertyWrite {
  property: Property;
  /** `this.name` */
  target: Ranged<t.MemberExpression>;
  usage: Usage;
}

export function instanceProperties({ syntax }: ClassModel): Property[] {
  return syntax.ordinaryMembers.filter(
    (member): member is Ranged<Property> =>
      /^Class(?:Private)?Property$/.test(member.type) && !(member as Property).static,
  );
}

function nameOf(key: t.Node, isComputed?: boolean): string | undefined {
  if (key.type === "PrivateName") return `#${key.id.name}`;
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

/** The writes that stand directly in an ADJUST block. */
export function adjustedProperties({ file, model }: TypedClass): PropertyWrite[] {
  const properties = new Map(
    instanceProperties(model).map((each) => [nameOf(each.key, "computed" in each && each.computed), each]),
  );
  properties.delete(undefined);
  const writes: PropertyWrite[] = [];
  const visit = (node: Ranged, ancestors: Ranged[]): void => {
    if (node.type === "MemberExpression" && node.object.type === "ThisExpression") {
      const property = properties.get(nameOf(node.property, node.computed));
      const usage = property && usageOf(node, ancestors, file.source);
      if (usage && isWrite(usage)) writes.push({ property, target: node, usage });
    }
    if (/Function|Method|^Class/.test(node.type)) return;
    ancestors.push(node);
    forEachChild(node, (child) => visit(ranged(child), ancestors));
    ancestors.pop();
  };
  if (properties.size > 0) for (const { body } of model.adjusts) visit(body, []);
  return writes;
}

/** Lets ADJUST write a `readonly` property. No type can name a private name, so such a one loses the keyword. */
export function allowReadonlyWrites(
  owner: TypedClass,
  writes: PropertyWrite[],
  before?: (write: PropertyWrite) => Code,
): void {
  const { edits, model } = owner.file;
  const { tokens } = model.syntax;
  const self = selfType(owner);
  for (const write of writes.filter(({ property }) => property.readonly)) {
    const { property, target } = write;
    if (property.key.type === "PrivateName") {
      edits.replace(tokens.range(tokens.indexAt(ranged(property.key).start) - 1), "");
      continue;
    }
    const name = nameOf(property.key)!;
    const isHidden = "accessibility" in property && (property.accessibility ?? "public") !== "public";
    const type = isHidden
      ? js`unknown as { ${name}: ${self}[${quote(name)}] }`
      : generic(owner.file.type("Writable"), self);
    const guard = write.usage.startsAfterOpenStatement && ";";
    edits.wrap(ranged(target.object), [before?.(write) || guard, "("], js` as ${type})`);
  }
}

/** Marks each that has no initializer as definitely assigned. */
export function markAsAssigned({ file }: TypedClass, writes: PropertyWrite[]): void {
  for (const property of new Set(writes.map((write) => write.property))) {
    const isExcused =
      property.value || property.optional || property.definite || ("declare" in property && property.declare);
    if (property.typeAnnotation && !isExcused) file.edits.wrap(ranged(property.key), "", "!");
  }
}

export function allowAdjustedWrites(owner: TypedClass): void {
  const writes = adjustedProperties(owner);
  allowReadonlyWrites(owner, writes);
  markAsAssigned(owner, writes);
}
