// What the sources as a whole say about their classes.
import * as t from "@babel/types";
import type { File } from "../syntax/file.ts";
import { isAccess, keyOf, parentOf, uncast } from "../syntax/tree.ts";
import type { ConvertOptions, Source } from "../types.ts";
import { ancestorsOf, descendantsOf, findClasses } from "./classes.ts";
import type { Class } from "./classes.ts";
import { Modules } from "./modules.ts";

export interface Project {
  files: readonly File[];
  /** The sources that do not parse, which may use anything that they name. */
  unread: readonly Source[];
  modules: Modules;
  classesIn: Map<File, Class[]>;
  /** The classes whose parent cannot be told, and so may be any class. */
  strays: Class[];
  /** The names of what is passed to a function, or has its prototype used. Such a class may get members from outside. */
  handedOut: Set<string>;
  /** The keys that any class or object has an accessor for. */
  accessorKeys: Set<string>;
  /** The keys that are given to `Object.defineProperty` and its kin. */
  describedKeys: Set<string>;
}

export function surveyProject(files: readonly File[], unread: readonly Source[], options: ConvertOptions): Project {
  const modules = new Modules(files, options.resolveAlias);
  const classes = findClasses(files, modules);
  const project: Project = {
    files,
    unread,
    modules,
    classesIn: new Map(files.map((file) => [file, []])),
    strays: classes.filter(({ base }) => base.kind === "unknown"),
    handedOut: new Set(),
    accessorKeys: new Set(),
    describedKeys: new Set(),
  };
  for (const each of classes) project.classesIn.get(each.file)!.push(each);
  for (const { nodes } of files) {
    for (const node of nodes) {
      if (t.isCallExpression(node)) for (const key of keysDescribedBy(node)) project.describedKeys.add(key);
      else if (t.isMethod(node) && (node.kind === "get" || node.kind === "set"))
        project.accessorKeys.add(keyOf(node) ?? "");
      else if (t.isIdentifier(node) && isHandedOut(node)) project.handedOut.add(node.name);
    }
  }
  return project;
}

/** The class, its ancestors, and all that may descend from it. */
export function familyOf(owner: Class, { strays }: Project): Class[] {
  return [...new Set([owner, ...ancestorsOf(owner), ...descendantsOf(owner), ...strays])];
}

function isHandedOut(node: t.Identifier): boolean {
  const parent = parentOf(node);
  return isAccess(parent) ? keyOf(parent) === "prototype" : t.isCallExpression(parent) && parent.callee !== node;
}

function keysDescribedBy({ callee, arguments: [, second] }: t.CallExpression): string[] {
  if (!second || !/^definePropert(?:y|ies)$/.test(keyOf(callee) ?? "")) return [];
  const keys = uncast(second);
  if (t.isObjectExpression(keys)) return keys.properties.flatMap((property) => keyOf(property) ?? []);
  return t.isStringLiteral(keys) ? [keys.value] : [];
}
