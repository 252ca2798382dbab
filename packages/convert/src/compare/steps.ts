// What an ordinary class does to build an instance, as a list in the order in which it happens.
import * as t from "@babel/types";
import { identifierOf, isProperty, isStatic, isSuperCall, keyOf, parentOf, storeIn, uncast } from "../syntax/tree.ts";

export interface Step {
  /** `declare` makes a key, `define` is a property's initializer, and `assign` is `this.key = value` in effect. */
  kind: "parameters" | "declare" | "define" | "assign" | "statement";
  /** The member, parameter property or statement that it comes from. */
  node: t.Node;
  key?: string;
  /** What it evaluates. */
  code: t.Node[];
}

export function stepsOf({ body, superClass }: t.Class, assignsFields: boolean): Step[] {
  const method = body.body.find((member) => t.isClassMethod(member, { kind: "constructor" }));
  const statements = (method?.body.body ?? []).flatMap(stepsOfStatement);
  const head: Step[] = [{ kind: "parameters", node: method ?? body, code: method?.params ?? [] }];
  head.push(...statements.splice(0, statements.findIndex(({ node }) => isSuperCall(node)) + 1));

  const stored = (method?.params ?? [])
    .filter((node) => t.isTSParameterProperty(node))
    .map((node): Step => ({ kind: "assign", node, key: identifierOf(node)!.name, code: [identifierOf(node)!] }));
  const properties = body.body
    .filter((member) => (isProperty(member) || t.isClassAccessorProperty(member)) && !isStatic(member))
    .flatMap((member) => stepsOfProperty(member as t.ClassProperty, assignsFields));
  if (assignsFields) return [...head, ...stored, ...properties, ...statements];

  const defined = [...stored.map((step): Step => ({ ...step, kind: "declare", code: [] })), ...properties];
  // With no parent, the instance has its properties before the defaults run.
  return [...(superClass ? [...head, ...defined] : [...defined, ...head]), ...stored, ...statements];
}

function stepsOfStatement(node: t.Statement): Step[] {
  if (t.isEmptyStatement(node)) return [];
  // The compiler may give ADJUST a block of its own.
  if (t.isBlockStatement(node)) return node.body.flatMap(stepsOfStatement);
  const store = storeIn(node);
  return [
    store ? { kind: "assign", node, key: store.key, code: [store.value] } : { kind: "statement", node, code: [node] },
  ];
}

function stepsOfProperty(node: t.ClassProperty, assignsFields: boolean): Step[] {
  const key = keyOf(node);
  if (key === undefined || node.decorators?.length || t.isClassAccessorProperty(node)) {
    return [{ kind: "statement", node, code: [node] }];
  }
  const isPrivate = key.startsWith("#");
  const isAssigned = assignsFields && !isPrivate;
  const steps: Step[] = node.value ? [{ kind: isAssigned ? "assign" : "define", node, key, code: [node.value] }] : [];
  const isDeclared = isPrivate || (!node.value && !isAssigned);
  return isDeclared ? [{ kind: "declare", node, key, code: [] }, ...steps] : steps;
}

/** A function or class takes its name from a property that is defined, and none from one that is assigned. */
export function namesItsValue({ kind, code: [value] }: Step): boolean {
  const node = value && uncast(value);
  return kind === "define" && (t.isFunction(node) || t.isClass(node)) && !("id" in node && node.id);
}

/** Their bytes in minified code, apart from those of what they evaluate. */
export function overheadOf(steps: Step[]): number {
  const last = steps.at(-1)!.node;
  // The last statement of a constructor needs no semicolon.
  const isInBody = t.isExpressionStatement(last) && t.isClassMethod(parentOf(parentOf(last)!));
  return steps.reduce((sum, step) => sum + bytesOf(step), isInBody || t.isTSParameterProperty(last) ? -1 : 0);
}

/** A private name takes two. */
function bytesOf({ kind, key = "" }: Step): number {
  const name = key.startsWith("#") ? 2 : key.length;
  if (kind === "define") return key.startsWith("#") ? "=".length : name + "=;".length;
  return kind === "declare" ? name + ";".length : kind === "assign" ? name + "this.=;".length : 0;
}
