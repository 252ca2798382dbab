import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { ranged } from "../parse/syntax.ts";
import type { MethodSyntax, OrdinaryMember } from "../parse/syntax.ts";
import { partitionPoint } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import { ValidAttributes } from "./attributes.ts";
import type { AnalysisContext } from "./context.ts";
import { isModifier } from "./model.ts";
import type { ClassModel, MemberKey, Method } from "./model.ts";

/** Spelt out, because V8 is many times slower at a spread that adds a property. */
export function keyNamed(kind: MemberKey["kind"], { start, end }: Range, text: string): MemberKey {
  return { start, end, text, kind };
}

export function keyOf(member: { key: t.Node; computed?: boolean }, source: string): MemberKey {
  const key = ranged(member.key);
  if (key.type === "PrivateName") return keyNamed("private", key, key.id.name);
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") {
    return keyNamed("public", key, String(key.value));
  }
  if (key.type === "Identifier" && !member.computed) return keyNamed("public", key, key.name);
  return keyNamed("computed", key, source.slice(key.start, key.end));
}

/** Equal for two members exactly when they have the same key on the same side of the class. */
function identityOf(key: MemberKey, isStatic: boolean): string {
  return `${isStatic ? "static" : "instance"} ${key.kind} ${key.text}`;
}

export function labelOf(key: MemberKey): string {
  return key.kind === "public" ? key.text : key.kind === "computed" ? `[${key.text}]` : `#${key.text}`;
}

/** Tells a static member's name from an instance's, as the runtime's types/facts.ts spells it. */
export function sided(name: string, isStatic: boolean): string {
  return isStatic ? `static ${name}` : name;
}

export function analyzeMethods(model: ClassModel, context: AnalysisContext): void {
  const { members, ordinaryMembers } = model.syntax;
  const written = members.filter((member) => member.kind === "method");
  if (written.length === 0) return;
  const keys = new Map(written.map((syntax) => [syntax, keyOf(syntax.node, context.file.source)]));
  const saysTrusted = written.filter(({ attributes }) => attributes.some(({ name }) => name.text === "trusted"));
  const trusted = new Set([...model.trusts, ...saysTrusted.map((syntax) => keys.get(syntax)!)].map(({ text }) => text));
  for (const key of keys.values()) if (key.kind === "private" && trusted.has(key.text)) key.kind = "trusted";
  model.methods = written.map((syntax) => analyzeMethod(syntax, keys.get(syntax)!, context));

  const inOrder = [...members, ...ordinaryMembers].sort((a, b) => a.start - b.start);
  const after = (member: Range): Range | undefined =>
    inOrder[partitionPoint(inOrder, ({ start }) => start <= member.start)];
  if (context.file.dialect.typescript) markOverloads(model, after, context.file.source);
  groupVariants(model, after, context.reporter);

  for (const { form, key, syntax } of model.methods) {
    if (form !== "abstract" || needsBody(syntax)) continue;
    if (!model.isAbstract && !model.syntax.isRole) {
      context.reporter.report(syntax, errors.abstractInConcrete(labelOf(key)));
    } else if (key.kind === "private") {
      context.reporter.report(syntax, errors.attributeNeeds(`An abstract "${labelOf(key)}"`, '":trusted"'));
    }
  }
}

function needsBody({ isMulti, attributes }: MethodSyntax): boolean {
  return isMulti || attributes.some(({ name }) => ["before", "after", "around"].includes(name.text));
}

function analyzeMethod(syntax: MethodSyntax, key: MemberKey, context: AnalysisContext): Method {
  const { reporter } = context;
  const attributes = new ValidAttributes(syntax.attributes, "method", context);
  const [modifier, second] = attributes.all("before", "after", "around");
  const [when, override, trusted] = ["when", "override", "trusted"].map((name) => attributes.get(name));
  const quoted = `":${modifier?.name.text}"`;

  if (second) reporter.report(second, errors.attributesExclude(`":${second.name.text}"`, quoted, "Write two methods."));
  if (modifier && syntax.isMulti) reporter.report(modifier, errors.attributesExclude(quoted, '"multi"', "Remove one."));
  if (modifier && override) {
    reporter.report(override, errors.attributesExclude('":override"', quoted, "A modifier wraps; remove :override."));
  }
  if (modifier && modifier.name.text !== "around" && syntax.node.generator) {
    reporter.report(modifier, errors.attributesExclude(quoted, "a generator", 'Nothing would run it; remove the "*".'));
  }
  if (!syntax.body && (modifier || syntax.isMulti)) {
    reporter.report(modifier ?? syntax, errors.attributeNeeds(modifier ? quoted : 'A "multi method"', "a body"));
  }
  if (when && !syntax.isMulti) reporter.report(when, errors.attributeNeeds('":when"', '"multi" before "method"'));
  if (trusted && key.kind !== "trusted") {
    reporter.report(trusted, errors.attributeNeeds('":trusted"', `a private name, as in "method #name() :trusted"`));
  }
  const reachesOut = modifier ?? override;
  if (reachesOut && key.kind === "private") {
    const subject = `":${reachesOut.name.text}" on "${labelOf(key)}"`;
    reporter.report(reachesOut, errors.attributeNeeds(subject, '":trusted", because a private method is not virtual'));
  }

  // Editors emit even a model with errors, so every form but this one is sure to have a body.
  const written = (modifier?.name.text as Method["form"] | undefined) ?? (syntax.isMulti ? "variant" : "plain");
  const form = syntax.body ? written : "abstract";
  return { syntax, key, form, overrides: override !== undefined, when: when?.expressions[0] };
}

/** In TypeScript, heads that stand right above a method of the same name are its overloads. */
function markOverloads(model: ClassModel, after: (member: Range) => Range | undefined, source: string): void {
  const implementations = new Map<Range | undefined, string>();
  for (const member of model.syntax.ordinaryMembers.filter(isPlainMethod)) {
    implementations.set(member, identityOf(keyOf(member, source), !!member.static));
  }
  for (const method of model.methods.toReversed()) {
    const identity = identityOf(method.key, method.syntax.isCommon);
    if (
      method.form === "abstract" &&
      method.syntax.parameters &&
      implementations.get(after(method.syntax)) === identity
    ) {
      method.form = "overload";
    }
    if (method.form !== "abstract" && !isModifier(method)) implementations.set(method.syntax, identity);
  }
}

function isPlainMethod(member: OrdinaryMember): member is OrdinaryMember & (t.ClassMethod | t.ClassPrivateMethod) {
  return "kind" in member && member.kind === "method";
}

function groupVariants(model: ClassModel, after: (member: Range) => Range | undefined, reporter: Reporter): void {
  const groups = new Map<string, Method[]>();
  for (const method of model.methods.filter(({ form }) => form === "variant")) {
    const identity = identityOf(method.key, method.syntax.isCommon);
    const previous = groups.get(identity)?.at(-1)?.syntax;
    if (previous && after(previous) !== method.syntax) {
      reporter.report(method.syntax, errors.multiNotAdjacent(labelOf(method.key), reporter.lineOf(previous)));
    }
    method.variants = groups.get(identity) ?? [];
    method.variants.push(method);
    groups.set(identity, method.variants);
  }
}
