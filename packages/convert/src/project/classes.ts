// The classes of all the sources, each with its parent and children.
import * as t from "@babel/types";
import type { ClassModel } from "@corinna/compiler/tooling";
import type { File } from "../syntax/file.ts";
import { above, nodesIn, parentOf } from "../syntax/tree.ts";
import { keysOfBuiltIn } from "./built-ins.ts";
import type { Modules } from "./modules.ts";

/** What stands above the highest class in sight. An `unknown` parent may be any class, even one of the sources. */
type Base = { kind: "none" | "foreign" | "unknown" } | { kind: "built-in"; keys: string[] };

export interface Class {
  file: File;
  node: t.Class;
  name: string;
  /** Set if it is a Corinna class already. */
  corinna: ClassModel | undefined;
  members: t.Node[];
  ownConstructor: t.ClassMethod | undefined;
  parent?: Class;
  children: Class[];
  base: Base;
}

/** In the order of the sources. */
export function findClasses(files: readonly File[], modules: Modules): Class[] {
  const classes = files.flatMap((file) => {
    const nodes = new Set([
      ...file.nodes.filter((node) => t.isClass(node)),
      ...file.corinna.map(({ syntax }) => syntax.node),
    ]);
    return [...nodes].filter((node) => !isAmbient(node)).map((node) => describe(file, node));
  });
  const byNode = new Map(classes.map((each) => [each.node, each]));
  const names = new Set(classes.map(({ name }) => name));

  for (const each of classes) {
    const { superClass } = each.node;
    if (!superClass) continue;
    const origin = modules.originOf(each.file, superClass);
    const parent = origin && "node" in origin ? byNode.get(origin.node) : undefined;
    each.base = { kind: "unknown" };
    if (parent && ![parent, ...ancestorsOf(parent)].includes(each)) {
      each.parent = parent;
      parent.children.push(each);
    } else if (origin && "name" in origin) {
      const keys = keysOfBuiltIn(origin.from, origin.name);
      // An alias or a workspace's name may lead back into the sources.
      const mayBeOurs = [origin.name, t.isIdentifier(superClass) ? superClass.name : ""].some((name) =>
        names.has(name),
      );
      if (keys) each.base = { kind: "built-in", keys };
      else if (!mayBeOurs && !/^[~#]|^@\//.test(origin.from ?? "")) each.base = { kind: "foreign" };
    }
  }
  for (const each of classes) each.base = (ancestorsOf(each).at(-1) ?? each).base;
  return classes;
}

export function ancestorsOf({ parent }: Class): Class[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function hasHiddenParent({ base }: Class): boolean {
  return base.kind === "foreign" || base.kind === "unknown";
}

/** The statement that the class's comment stands above, unless the class is deep in an expression. */
export function statementOf({ node }: Class): t.Node | undefined {
  const [parent, next] = above(node);
  const isAssigned =
    t.isAssignmentExpression(parent) &&
    t.isExpressionStatement(next) &&
    !nodesIn(parent.left).some((each) => t.isThisExpression(each));
  const isDeclared =
    t.isVariableDeclaration(next) && next.declarations.length === 1 && next.declarations[0]!.init === node;
  const statement = t.isClassDeclaration(node) ? node : isAssigned || isDeclared ? next : undefined;
  return statement && t.isExportDeclaration(parentOf(statement)) ? parentOf(statement) : statement;
}

export function descendantsOf({ children }: Class): Class[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

function describe(file: File, node: t.Class): Class {
  const corinna = file.corinna.find(({ syntax }) => syntax.node === node);
  const members: t.Node[] = corinna?.syntax.ordinaryMembers ?? node.body.body;
  const ownConstructor = members.find((member) => t.isClassMethod(member, { kind: "constructor" }));
  const holder = parentOf(node);
  const id = node.id ?? (t.isVariableDeclarator(holder) ? holder.id : undefined);
  const name = t.isIdentifier(id) ? id.name : t.isExportDefaultDeclaration(holder) ? "default" : "(anonymous)";
  return { file, node, name, corinna, members, ownConstructor, children: [], base: { kind: "none" } };
}

function isAmbient(node: t.Node): boolean {
  return [node, ...above(node)].some((each) => "declare" in each && each.declare);
}
