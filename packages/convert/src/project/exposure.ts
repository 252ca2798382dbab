// Which classes have instances that may meet `JSON.stringify`, a spread, or anything else that sees every key.
// Values are followed by name through the sources, so a class may be found that never gets there.
import * as t from "@babel/types";
import type { File } from "../syntax/file.ts";
import { boundNames, scopeOf, variableName } from "../syntax/scope.ts";
import {
  above,
  childrenOf,
  classOfThis,
  isAccess,
  isDeferred,
  keyOf,
  nodesIn,
  parentOf,
  splitDefault,
  thisOwner,
  uncast,
} from "../syntax/tree.ts";
import type { Project } from "./project.ts";

export interface Place {
  file: File;
  node: t.Node;
}

/**
 * What may hold a value: `name` at the top of any file, `name 12 a.js` for a local variable, `.key` for a property or
 * method of any object, and `name(0)` for an argument. A function or class stands for what it gives, and a collection
 * for what it holds.
 */
type Holder = string;

const SEES_KEYS =
  /^(?:keys|values|entries|assign|ownKeys|freeze|getOwnProperty\w+|Proxy|make(?:Auto)?Observable|reactive)$/;
const SEES_DEEPLY =
  /^(?:stringify|structuredClone|postMessage|json|inspect|(?:clone|merge)Deep|\w*[dD]eep(?:Strict)?Equal|isEqual|to(?:Strict)?Equal|toMatch\w*(?:Object|Snapshot))$/;

const known = new WeakMap<Project, Map<Holder, Place>>();

/** A place that may see every key of an instance of the class with that name. */
export function exposureOf(name: string, project: Project): Place | undefined {
  if (!known.has(project)) known.set(project, new Flows(project).exposed());
  return known.get(project)!.get(name);
}

class Flows {
  readonly #project: Project;
  /** By holder, those whose value it may get. */
  readonly #sources = new Map<Holder, Holder[]>();
  /** By holder, those that its value may have as properties. */
  readonly #parts = new Map<Holder, Holder[]>();
  readonly #sinks: { holders: Holder[]; place: Place; isDeep: boolean }[] = [];
  /** The names of the members of classes, apart from those that collections have too. */
  readonly #methods: Set<string | undefined>;
  #file!: File;

  constructor(project: Project) {
    this.#project = project;
    const keys = [...project.classesIn.values()].flat().flatMap(({ members }) => members.map(keyOf));
    this.#methods = new Set(keys.filter((key) => key && !(key in Array.prototype || key in Map.prototype)));
    for (this.#file of project.files) for (const node of this.#file.nodes) this.#visit(node);
  }

  exposed(): Map<Holder, Place> {
    const found = new Map<Holder, Place>();
    for (const { holders, place, isDeep } of this.#sinks.toSorted((a, b) => +b.isDeep - +a.isDeep)) {
      const pending = [...holders];
      for (let holder; (holder = pending.pop());) {
        if (found.has(holder)) continue;
        found.set(holder, place);
        pending.push(...(this.#sources.get(holder) ?? []), ...((isDeep && this.#parts.get(holder)) || []));
      }
    }
    return found;
  }

  #visit(node: t.Node): void {
    const sink = (values: t.Node[], isDeep = false): unknown =>
      this.#sinks.push({
        holders: values.flatMap((each) => this.#holdersOf(each)),
        place: { file: this.#file, node },
        isDeep,
      });
    if (t.isVariableDeclarator(node) && node.init) this.#assign(node.id, this.#holdersOf(node.init));
    else if (t.isAssignmentExpression(node) || t.isAssignmentPattern(node))
      this.#assign(node.left, this.#holdersOf(node.right));
    else if (t.isForOfStatement(node)) this.#assign(node.left, this.#holdersOf(node.right));
    else if (t.isForInStatement(node)) sink([node.right]);
    else if (t.isJSXSpreadAttribute(node) || (t.isSpreadElement(node) && t.isObjectExpression(parentOf(node))))
      sink([node.argument]);
    else if (t.isImportSpecifier(node) && t.isIdentifier(node.imported))
      this.#add([node.local.name], [node.imported.name]);
    else if (isAccess(node) && keyOf(node) === undefined && t.isThisExpression(uncast(node.object)))
      sink([node.object]);
    else if (t.isTSTypeReference(node) && t.isIdentifier(node.typeName)) this.#annotate(node, node.typeName.name);
    else if (t.isFunction(node)) this.#define(node);
    else if (t.isProperty(node) && node.value) {
      const key = `.${keyOf(node)}`;
      this.#add([key], this.#holdersOf(node.value));
      if (!t.isObjectProperty(node)) this.#add(this.#nameOf(parentOf(parentOf(node)!)!), [key], this.#parts);
    } else if (t.isCallExpression(node) || t.isOptionalCallExpression(node) || t.isNewExpression(node)) {
      const { callee, arguments: given } = node;
      const name = (t.isIdentifier(callee) ? callee.name : keyOf(callee)) ?? "";
      // In `expect(a).toEqual(b)`, both are seen.
      if (SEES_DEEPLY.test(name))
        sink([...given, ...(isAccess(callee) && t.isCallExpression(callee.object) ? [callee.object] : [])], true);
      else if (SEES_KEYS.test(name)) sink(given);
      const targets = t.isSuper(callee) ? ["super"] : isAccess(callee) ? [`.${name}`] : this.#holdersOf(callee);
      const receiver = isAccess(callee) ? this.#holdersOf(callee.object) : [];
      given.forEach((value, index) => {
        this.#add(
          targets.map((target) => `${target}(${index})`),
          this.#holdersOf(value),
        );
        if (/^(?:push|unshift|add|set)$/.test(name)) this.#add(receiver, this.#holdersOf(value));
        if (t.isFunction(value)) for (const parameter of value.params) this.#assign(parameter, receiver);
      });
    }
  }

  #assign(target: t.Node, values: Holder[]): void {
    if (isAccess(target)) {
      this.#add(this.#holdersOf(target), values);
      return this.#add(this.#holdersOf(target.object), values, this.#parts);
    }
    const [pattern] = splitDefault(target);
    for (const name of boundNames(pattern)) {
      const own = this.#variable(name, pattern);
      this.#add([own], t.isObjectPattern(pattern) ? [`.${name}`] : values);
      if (t.isTSParameterProperty(target)) this.#add([`.${name}`], [own]);
    }
    if (t.isObjectPattern(pattern) && pattern.properties.some((each) => keyOf(each) === undefined)) {
      this.#sinks.push({ holders: values, place: { file: this.#file, node: pattern }, isDeep: false });
    }
  }

  #define(node: t.Function): void {
    const isConstructor = t.isClassMethod(node, { kind: "constructor" });
    const names = this.#nameOf(isConstructor ? parentOf(parentOf(node)!)! : node);
    node.params.forEach((parameter, index) => {
      const callers = isConstructor ? [...names, "super"] : names;
      this.#assign(
        parameter,
        callers.map((name) => `${name}(${index})`),
      );
      if (t.isTSParameterProperty(parameter)) this.#add(names, [`.${boundNames(parameter)[0]}`], this.#parts);
    });
    this.#add(names, this.#holdersOf(node));
  }

  /** What is declared with a type may hold any class that the type names. */
  #annotate(reference: t.Node, name: string): void {
    const annotation = above(reference).find((each) => t.isTSTypeAnnotation(each));
    const typed = annotation && parentOf(annotation);
    if (typed) this.#add(t.isIdentifier(typed) ? [this.#variable(typed.name, typed)] : this.#nameOf(typed), [name]);
  }

  #nameOf(node: t.Node): Holder[] {
    if (keyOf(node)) return [`.${keyOf(node)}`];
    const parent = parentOf(node)!;
    const id = "id" in node && node.id ? node.id : t.isVariableDeclarator(parent) ? parent.id : undefined;
    if (t.isIdentifier(id)) return t.isClass(node) ? [id.name] : [this.#variable(id.name, node)];
    return t.isProperty(parent) ? this.#nameOf(parent) : [];
  }

  #variable(name: string, at: t.Node): Holder {
    const scope = scopeOf(name, at);
    return !scope || t.isProgram(scope) ? name : `${name} ${scope.start} ${this.#file.path}`;
  }

  /** Where the value of an expression may come from. */
  #holdersOf(expression: t.Node): Holder[] {
    const node = uncast(expression);
    const all = (nodes: t.Node[]): Holder[] => nodes.flatMap((each) => this.#holdersOf(each));
    if (t.isIdentifier(node)) return variableName(node) ? [this.#variable(node.name, node)] : [];
    if (t.isThisExpression(node)) {
      const owner = classOfThis(node) ?? (thisOwner(node) && above(node).find((each) => t.isClass(each)));
      return owner ? this.#nameOf(owner) : [];
    }
    if (isAccess(node)) return keyOf(node) === undefined ? all([node.object]) : [`.${keyOf(node)}`];
    if (t.isNewExpression(node)) {
      const origin = this.#project.modules.originOf(this.#file, node.callee);
      return origin && "node" in origin
        ? this.#nameOf(origin.node)
        : [...all([node.callee, ...node.arguments]), ...(keyOf(node.callee) ? [keyOf(node.callee)!] : [])];
    }
    if (t.isCallExpression(node) || t.isOptionalCallExpression(node)) {
      const { callee } = node;
      // A method that the sources do not have may give back its receiver or its arguments, as `filter` and `map` do.
      const isOurs = isAccess(callee) && this.#methods.has(keyOf(callee));
      return all(isOurs ? [callee] : [callee, ...(isAccess(callee) ? [callee.object] : []), ...node.arguments]);
    }
    if (t.isFunction(node)) {
      const results = nodesIn(node.body).filter((each) => t.isReturnStatement(each) && !isDeferred(each, node.body));
      return all(t.isExpression(node.body) ? [node.body] : results.flatMap(childrenOf));
    }
    const passesOn =
      /^(?:(?:Array|Object|Await|Logical|Conditional|Sequence|Assignment)Expression|SpreadElement|ObjectProperty)$/;
    return passesOn.test(node.type) ? all(childrenOf(node)) : [];
  }

  #add(targets: Holder[], values: Holder[], edges = this.#sources): void {
    for (const target of values.length > 0 ? targets : []) {
      if (!edges.has(target)) edges.set(target, []);
      edges.get(target)!.push(...values);
    }
  }
}
