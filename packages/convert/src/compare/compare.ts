// Compares a class with what its converted form compiles to. The members must be the same code, and construction the
// same steps, in an order that nothing can tell from the old one.
import * as t from "@babel/types";
import { parameterTags } from "@corinna/compiler/tooling";
import { isField, isMadePrivate } from "../plan/plan.ts";
import type { Context, Plan } from "../plan/plan.ts";
import { docsOn } from "../syntax/comments.ts";
import { readFile } from "../syntax/file.ts";
import type { File } from "../syntax/file.ts";
import { classOfThis, hasDecorators, identifierOf, isAccess, isStatic, keyOf } from "../syntax/tree.ts";
import { compareConstruction } from "./construction.ts";
import type { Difference } from "./construction.ts";
import { fingerprint } from "./fingerprint.ts";
import type { Substitute } from "./fingerprint.ts";

export function compare(context: Context, plan: Plan, code: string): Difference[] {
  const { node, file, ownConstructor } = plan.owner;
  const compiled = readFile({ path: file.path, text: code });
  if (!("program" in compiled)) return [{ node, reason: "it would compile to other code" }];
  const output = compiled.nodes.find((each): each is t.Class => t.isClass(each) && each.id?.name === node.id!.name);
  // Any other statement is an import or a helper.
  if (!output || compiled.program.body.length > 1) return [{ node, reason: "it would need the runtime" }];

  const method = output.body.body.find((member) => t.isClassMethod(member, { kind: "constructor" }));
  if (ownConstructor && documentedTypes(file, ownConstructor) !== documentedTypes(compiled, method)) {
    return [{ node: ownConstructor, reason: "its parameters would lose their types" }];
  }
  // An empty constructor is left out, but a decorator would miss its metadata.
  if (ownConstructor && !method && hasDecorators(node))
    return [{ node, reason: "its decorator would see no constructor" }];
  const substitute = asPrivate(plan);
  const members = compareMembers(plan, output, substitute);
  return members.length > 0 ? members : compareConstruction(context, plan, output, substitute);
}

function documentedTypes(file: File, method: t.Node | undefined): string {
  const tags = method && !file.dialect.typescript ? parameterTags(file.text, docsOn(file, method)) : [];
  return tags.map(({ name, type, isOptional }) => [name, type, isOptional]).join();
}

/** Methods, accessors and all that is static. */
function compareMembers({ owner, slots }: Plan, output: t.Class, substitute: Substitute): Difference[] {
  const isCompared = (member: t.Node): boolean =>
    t.isMethod(member) ? member.kind !== "constructor" : isStatic(member) && !t.isTSDeclareMethod(member);
  // The compiler words the declaration of common data in its own way, as it does a reader or writer.
  const codeOf = (member: t.Node, change?: Substitute): string =>
    t.isClassPrivateProperty(member)
      ? keyOf(member) + fingerprint(member.value ?? t.noop(), change)
      : fingerprint(member, change);
  const generated: t.Node[] = slots
    .filter(isField)
    .flatMap(({ reader, writer }) => [reader ?? [], writer ?? []].flat());
  const expected = owner.members.filter((member) => isCompared(member) && !generated.includes(member));
  const found = output.body.body.filter(isCompared).map((member) => codeOf(member));

  const changed = expected.filter((member) => !found.includes(codeOf(member, substitute)));
  if (changed.length === 0 && found.length !== expected.length + generated.length) changed.push(owner.node);
  return changed.map((node) => ({ node, reason: "it would compile to other code", isRewritten: true }));
}

/** Reads the original as if `--private` had already turned `this._x` into `this.#x`, and a parameter `_x` into `x`. */
function asPrivate({ owner, slots }: Plan): Substitute {
  const changed = slots.filter(isMadePrivate);
  return (node) => {
    if (changed.length === 0) return node;
    if (t.isIdentifier(node)) {
      const slot = changed.find(({ declaration }) => declaration && identifierOf(declaration) === node);
      return slot ? { ...node, name: slot.name } : node;
    }
    const isOwn = isAccess(node) && classOfThis(node.object) === owner.node;
    const slot = isOwn && changed.find(({ key }) => key === keyOf(node));
    return slot ? ({ ...node, property: t.privateName(t.identifier(slot.name)) } as t.Node) : node;
  };
}
