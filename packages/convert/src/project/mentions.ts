// The places in the sources that may mean a property of a given name.
import * as t from "@babel/types";
import { classOfThis, isAccess, keyOf, parentOf } from "../syntax/tree.ts";
import type { Place } from "./exposure.ts";
import type { Project } from "./project.ts";

export interface Mention extends Place {
  /** The class whose `this` it goes through, if that is plain to see. */
  within: t.Node | undefined;
}

const known = new WeakMap<Project, Map<string, Mention[]>>();

export function mentionsOf(key: string, project: Project): Mention[] {
  if (!known.has(project)) known.set(project, findMentions(project));
  return known.get(project)!.get(key) ?? [];
}

function findMentions({ files }: Project): Map<string, Mention[]> {
  const mentions = new Map<string, Mention[]>();
  for (const file of files) {
    for (const node of file.nodes) {
      const name = mentionedBy(node);
      if (name === undefined) continue;
      if (!mentions.has(name)) mentions.set(name, []);
      mentions.get(name)!.push({ file, node, within: isAccess(node) ? classOfThis(node.object) : undefined });
    }
  }
  return mentions;
}

function mentionedBy(node: t.Node): string | undefined {
  if (isAccess(node) && !node.computed) return keyOf(node);
  if (t.isStringLiteral(node)) return node.value;
  if (t.isTemplateElement(node)) return node.value.raw;
  if (t.isJSXMemberExpression(node)) return node.property.name;
  if (t.isTSQualifiedName(node)) return node.right.name;
  const isKey = t.isObjectProperty(node) && (t.isObjectPattern(parentOf(node)) || keyOf(node)?.startsWith("_"));
  return isKey ? keyOf(node) : undefined;
}
