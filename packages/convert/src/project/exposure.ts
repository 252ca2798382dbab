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
 * method of any object, `throw` for what is thrown, `name(0)` for an argument, `name(?)` for one whose position is not
 * known, and `name(*)` for all of them. A function or class stands for what it gives, and a collection for what it holds.
 */
type Holder = string;

const SEES_KEYS =
  /^(?:keys|values|entries|assign|ownKeys|freeze|getOwnProperty\w+|Proxy|make(?:Auto)?Observable|reactive)$/;
const SEES_DEEPLY =
  /^(?:stringify|structuredClone|postMessage|json|inspect|(?:clone|merge)Deep|\w*[dD]eep(?:Strict)?Equal|isEqual|to(?:Strict)?Equal|toMatch\w*(?:Object|Snapshot))$/;
/** These call their argument with what the receiver holds. */
const CALLS_BACK = /^(?:map|flatMap|forEach|filter|find\w*|some|every|reduce\w*|sort|toSorted|then|subscribe)$/;

const known = new WeakMap<Project, Map<Holder, Place>>();

/** A place that may see every key of an instance of the class with that name. */
export function exposureOf(name: string, project: Project): Place | undefined {
  if (!known.has(project)) known.set(project, new Flows(project).exposed());
  return known.get(project)!.get(name);
}

function argumentsOf(callees: Holder[], position: number | "?" | "*"): Holder[] {
  return callees.map((callee) => `${callee}(${position})`);
}

class Flows {
  readonly #project: Project;
  /** By holder, those whose value it may get. */
  readonly #sources = new Map<Holder, Holder[]>();
  /** By holder, those that its value may have as properties. */
  readonly #parts = new Map<Holder, Holder[]>();
  readonly #sinks: { holders: Holder[]; place: Place; isDeep: boolean }[] = [];
  readonly #calls: { targets: Holder[]; holders: Holder[]; place: Place }[] = [];
  /** The names of the members of classes, apart from those that collections have too. */
  readonly #methods: Set<string | undefined>;
  #file!: File;

  constructor(project: Project) {
    this.#project = project;
    const keys = [...project.classesIn.values()].flat().flatMap(({ members }) => members.map(keyOf));
    this.#methods = new Set(keys.filter((key) => key && !(key in Array.prototype || key in Map.prototype)));
    for (this.#file of project.files) for (const node of this.#file.nodes) this.#visit(node);
    for (const { targets, holders, place } of this.#calls) {
      // After `const save = JSON.stringify`, `save` has that name too.
      const aliased = targets.flatMap((each) => (each.startsWith(".") ? [] : (this.#sources.get(each) ?? [])));
      const names = [...targets, ...aliased].map((each) => each.replace(/^\.| .*/g, ""));
      const isDeep = names.some((name) => SEES_DEEPLY.test(name));
      if (isDeep || names.some((name) => SEES_KEYS.test(name))) this.#sinks.push({ holders, place, isDeep });
    }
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
    if (t.isVariableDeclarator(node) && node.init) this.#assign(node.id, this.#holdersOf(node.init));
    else if (t.isAssignmentExpression(node) || t.isAssignmentPattern(node))
      this.#assign(node.left, this.#holdersOf(node.right));
    else if (t.isForOfStatement(node)) this.#assign(node.left, this.#holdersOf(node.right));
    else if (t.isThrowStatement(node)) this.#add(["throw"], this.#holdersOf(node.argument));
    else if (t.isCatchClause(node) && node.param) this.#assign(node.param, ["throw"]);
    else if (t.isForInStatement(node)) this.#sink(node, [node.right]);
    else if (t.isJSXSpreadAttribute(node) || (t.isSpreadElement(node) && t.isObjectExpression(parentOf(node))))
      this.#sink(node, [node.argument]);
    else if (t.isImportSpecifier(node) && t.isIdentifier(node.imported))
      this.#add([node.local.name], [node.imported.name]);
    else if (isAccess(node) && keyOf(node) === undefined && t.isThisExpression(uncast(node.object)))
      this.#sink(node, [node.object]);
    else if (t.isTSTypeReference(node) && t.isIdentifier(node.typeName)) this.#annotate(node, node.typeName.name);
    else if (t.isFunction(node)) this.#define(node);
    else if (t.isProperty(node) && node.value) {
      const key = `.${keyOf(node)}`;
      this.#add([key], this.#holdersOf(node.value));
      if (!t.isObjectProperty(node)) this.#add(this.#nameOf(parentOf(parentOf(node)!)!), [key], this.#parts);
    } else if (t.isCallExpression(node) || t.isOptionalCallExpression(node) || t.isNewExpression(node)) {
      this.#visitCall(node);
    }
  }

  #sink(node: t.Node, values: t.Node[], isDeep = false): void {
    const holders = values.flatMap((each) => this.#holdersOf(each));
    this.#sinks.push({ holders, place: { file: this.#file, node }, isDeep });
  }

  #visitCall(node: t.CallExpression | t.OptionalCallExpression | t.NewExpression): void {
    const callee = uncast(node.callee);
    const given = node.arguments;
    const name = keyOf(callee) ?? "";
    const object = isAccess(callee) ? callee.object : undefined;
    // In `expect(a).toEqual(b)`, both are seen.
    if (SEES_DEEPLY.test(name) && t.isCallExpression(object)) this.#sink(node, [object], true);
    // Neither a computed key nor an object's prototype leads to a true field.
    if (t.isIdentifier(object, { name: "Reflect" }) || t.matchesPattern(callee, "Object.create"))
      this.#sink(node, given);

    const isIndirect = !!object && /^(?:call|apply|bind)$/.test(name);
    const receiver = object ? this.#holdersOf(object) : [];
    const spread = given.findIndex((each) => t.isSpreadElement(each));
    given.forEach((value, index) => {
      const holders = this.#holdersOf(value);
      this.#pass(node, callee, holders, spread >= 0 && index >= spread ? "?" : index);
      if (isIndirect) this.#pass(node, object, holders, "?");
      if (/^(?:push|unshift|add|set)$/.test(name)) this.#add(receiver, holders);
      if (t.isFunction(value)) for (const parameter of value.params) this.#assign(parameter, receiver);
      else if (CALLS_BACK.test(name)) this.#pass(node, value, receiver, "?");
    });
  }

  /** Records that `node` calls `callee` with an argument. */
  #pass(node: t.Node, callee: t.Node, holders: Holder[], position: number | "?"): void {
    const targets = t.isSuper(callee) ? ["super"] : keyOf(callee) ? [`.${keyOf(callee)}`] : this.#holdersOf(callee);
    this.#add([...argumentsOf(targets, position), ...argumentsOf(targets, "*")], holders);
    this.#calls.push({ targets, holders, place: { file: this.#file, node } });
  }

  #assign(target: t.Node, values: Holder[]): void {
    const [pattern] = splitDefault(target);
    if (isAccess(pattern)) {
      this.#add(this.#holdersOf(pattern), values);
      this.#add(this.#holdersOf(pattern.object), values, this.#parts);
    } else if (t.isObjectPattern(pattern)) {
      for (const property of pattern.properties) {
        const key = keyOf(property);
        if (key === undefined)
          this.#sinks.push({ holders: values, place: { file: this.#file, node: pattern }, isDeep: false });
        this.#assign(
          t.isObjectProperty(property) ? property.value : property,
          key === undefined ? values : [`.${key}`],
        );
      }
    } else if (t.isIdentifier(pattern)) {
      const own = this.#variable(pattern.name, pattern);
      this.#add([own], values);
      if (t.isTSParameterProperty(target)) this.#add([`.${pattern.name}`], [own]);
    } else if (t.isVariableDeclaration(pattern)) this.#assign(pattern.declarations[0]!.id, values);
    else if (t.isRestElement(pattern)) this.#assign(pattern.argument, values);
    else if (t.isArrayPattern(pattern))
      for (const element of pattern.elements) if (element) this.#assign(element, values);
  }

  #define(node: t.Function): void {
    const isConstructor = t.isClassMethod(node, { kind: "constructor" });
    const names = this.#nameOf(isConstructor ? parentOf(parentOf(node)!)! : node);
    // TypeScript's `this: T` takes no argument.
    const parameters = node.params.filter((each) => !t.isIdentifier(each, { name: "this" }));
    parameters.forEach((parameter, index) => {
      const callers = isConstructor ? [...names, "super"] : names;
      const position = t.isRestElement(parameter) ? "*" : index;
      this.#assign(parameter, [...argumentsOf(callers, position), ...argumentsOf(callers, "?")]);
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
    const isArguments = variableName(node) === "arguments";
    const caller = isArguments || t.isThisExpression(node) ? thisOwner(node) : undefined;
    // `call` and `apply` choose what `this` is.
    const passed = caller ? argumentsOf(this.#nameOf(caller), isArguments ? "*" : "?") : [];
    if (isArguments) return passed;
    if (t.isIdentifier(node)) return variableName(node) ? [this.#variable(node.name, node)] : [];
    if (t.isThisExpression(node)) {
      const owner = classOfThis(node) ?? (caller && above(node).find((each) => t.isClass(each)));
      return [...(owner ? this.#nameOf(owner) : []), ...passed];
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
      const results = nodesIn(node.body).filter(
        (each) => (t.isReturnStatement(each) || t.isYieldExpression(each)) && !isDeferred(each, node.body),
      );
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
