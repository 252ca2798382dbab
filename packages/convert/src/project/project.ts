// What the sources as a whole say about their classes: who touches their properties.
import * as t from "@babel/types";
import type { File } from "../syntax/file.ts";
import { classOfThis, isAccess, isWritten, keyOf, parentOf, uncast } from "../syntax/tree.ts";
import type { Source } from "../types.ts";
import { findClasses } from "./classes.ts";
import type { Class } from "./classes.ts";

/** A place that may mean a property. `within` is the class whose `this` it goes through, if that is plain to see. */
interface Mention {
  file: File;
  node: t.Node;
  within: t.Node | undefined;
}

export interface Project {
  classes: Class[];
  /** Those whose parent cannot be told, and so may be any class. */
  strays: Class[];
  mentions: Map<string, Mention[]>;
  /** The sources that do not parse, which may use anything that they name. */
  unread: readonly Source[];
  /** The names after `implements`, or after `typeof` in the type of a parameter. */
  imitated: Set<string>;
  /** By a class's name, the keys that are put on its prototype from outside. `*` stands for any. */
  patches: Map<string, Set<string>>;
}

export function surveyProject(files: readonly File[], unread: readonly Source[], wantsMentions: boolean): Project {
  const classes = findClasses(files);
  const project: Project = {
    classes,
    strays: classes.filter(({ base }) => base.kind === "unknown"),
    mentions: new Map(),
    unread,
    imitated: new Set(files.flatMap(imitatedIn)),
    patches: new Map(),
  };
  for (const file of files) {
    for (const node of file.nodes) {
      if (isAccess(node) && keyOf(node) === "prototype") notePatch(project, node);
      if (wantsMentions) noteMention(project, file, node);
    }
    // The bare names in a Corinna class are not in the tree.
    for (const { node } of wantsMentions ? file.corinna : []) {
      const words = new Set(file.text.slice(node.start, node.end).match(/[\p{ID_Continue}$]+/gu));
      for (const word of words) addMention(project, word, { file, node, within: node });
    }
  }
  return project;
}

function imitatedIn({ nodes, text, checks }: File): string[] {
  const inComments = checks ? [...text.matchAll(/@(?:implements\s*\{?|param\s*\{typeof )([\w$]+)/g)] : [];
  const inCode = nodes.flatMap((node) => {
    if (t.isTSExpressionWithTypeArguments(node) && t.isClass(parentOf(node))) return node.expression;
    const annotated = t.isTSTypeQuery(node) && t.isTSTypeAnnotation(parentOf(node)) && parentOf(parentOf(node)!);
    return annotated && t.isFunction(parentOf(annotated)) ? (node as t.TSTypeQuery).exprName : [];
  });
  return [...inComments.map(([, name]) => name!), ...inCode.flatMap((each) => (t.isIdentifier(each) ? each.name : []))];
}

function notePatch({ patches }: Project, prototype: t.MemberExpression | t.OptionalMemberExpression): void {
  const owner = uncast(prototype.object);
  const parent = parentOf(prototype);
  if (!t.isIdentifier(owner)) return;
  let keys: (string | undefined)[] = [];
  if (isAccess(parent) && isWritten(parent)) keys = [keyOf(parent)];
  else if (t.isCallExpression(parent) && parent.arguments[0] === prototype) {
    const second = parent.arguments[1];
    keys = t.isObjectExpression(second)
      ? second.properties.map(keyOf)
      : [t.isStringLiteral(second) ? second.value : "*"];
  }
  for (const key of keys) patches.set(owner.name, (patches.get(owner.name) ?? new Set<string>()).add(key ?? "*"));
}

function noteMention(project: Project, file: File, node: t.Node): void {
  const outside = (name: string | undefined): void => addMention(project, name, { file, node, within: undefined });
  if (isAccess(node) && !node.computed)
    addMention(project, keyOf(node), { file, node, within: classOfThis(node.object) });
  else if (t.isStringLiteral(node)) outside(node.value);
  else if (t.isTemplateElement(node)) outside(node.value.raw);
  else if (t.isJSXMemberExpression(node)) outside(node.property.name);
  else if (t.isTSQualifiedName(node)) outside(node.right.name);
  else if (t.isObjectProperty(node) && (t.isObjectPattern(parentOf(node)) || keyOf(node)?.startsWith("_"))) {
    outside(keyOf(node));
  }
}

function addMention({ mentions }: Project, name: string | undefined, mention: Mention): void {
  if (name === undefined) return;
  if (!mentions.has(name)) mentions.set(name, []);
  mentions.get(name)!.push(mention);
}
