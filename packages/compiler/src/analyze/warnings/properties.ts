import { boundIdentifiers } from "../../parse/tree.ts";
import { declaredMembers } from "../clashes.ts";
import { keyOf, sided } from "../methods.ts";
import type { ClassModel } from "../model.ts";
import { fieldBehind } from "../names.ts";
import type { FileWalker } from "../scope/file-walker.ts";
import type { PropertyReference } from "../scope/reference-walker.ts";

/** Each `this.name` that can only have been meant as the private field. */
export function missingProperties(walker: FileWalker, source: string): PropertyReference[] {
  const known = new Map<ClassModel, Set<string>>();
  return walker.propertyReferences.filter((reference) => {
    const field = reference.object.type === "ThisExpression" ? fieldBehind(reference, walker) : undefined;
    if (!field || field.isPublic || mayGainMembers(field.owner)) return false;
    const { owner, isCommon } = field;
    if (!known.has(owner)) known.set(owner, propertiesOf(owner, source));
    const isBuiltIn = reference.name in (isCommon ? Function : Object.prototype);
    return !isBuiltIn && !known.get(owner)!.has(sided(reference.name, isCommon));
  });
}

function mayGainMembers({ syntax, roles }: ClassModel): boolean {
  return syntax.isRole || !!syntax.node.superClass || roles.length > 0;
}

/** Those that only the type checker is told of count too. */
function propertiesOf(owner: ClassModel, source: string): Set<string> {
  const written = owner.syntax.ordinaryMembers.flatMap((member) =>
    "key" in member ? { key: keyOf(member, source), isStatic: !!member.static } : [],
  );
  const members = [...declaredMembers(owner, source), ...written].filter(({ key }) => key.kind === "public");
  const parameters = owner.ownConstructor?.params.filter(({ type }) => type === "TSParameterProperty") ?? [];
  const stored = parameters.flatMap(boundIdentifiers).map(({ name }) => name);
  return new Set([...members.map(({ key, isStatic }) => sided(key.text, isStatic)), ...stored]);
}
