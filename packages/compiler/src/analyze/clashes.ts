// Names that are declared twice in one class. Each is reported at the later place.
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { OrdinaryMember } from "../parse/syntax.ts";
import type { AnalysisContext } from "./context.ts";
import { keyNamed, keyOf, labelOf } from "./methods.ts";
import type { ClassModel, MemberKey } from "./model.ts";

interface Declared {
  key: MemberKey;
  isStatic: boolean;
  /** A getter and a setter may share a name. */
  half?: "get" | "set";
  description: string;
  /** Undefined for a generated member. */
  form?: "ordinary method" | "keyword method" | "property";
}

export function checkClashes(model: ClassModel, { file, reporter }: AnalysisContext): void {
  const generated = generatedMembers(model);
  const members = [...generated, ...writtenMembers(model, file.source)];
  model.hasStaticName = members.some(({ key, isStatic }) => isStatic && key.kind === "public" && key.text === "name");

  const hasDuplicateFields = checkPrivateNames(model, members, reporter);
  // A field that is declared twice also repeats its argument and its accessors.
  if (hasDuplicateFields) return;
  checkParams(model, reporter);
  forEachRepeat(
    members.filter(({ key }) => key.kind !== "private"),
    (later, first) =>
      reporter.report(later.key, errors.nameClash(labelOf(later.key), first.description, reporter.lineOf(first.key))),
  );
  for (const { key, isStatic } of generated) {
    const isReserved = key.kind === "public" && key.text === (isStatic ? "prototype" : "constructor");
    if (isReserved) reporter.report(key, errors.reservedMemberName(key.text));
  }
}

function forEachRepeat(members: Declared[], onRepeat: (later: Declared, first: Declared) => void): void {
  const firsts = new Map<string, Declared>();
  const repeated = new Map<string, Declared[]>();
  for (const member of members) {
    const { text } = member.key;
    const first = firsts.get(text);
    if (!first) firsts.set(text, member);
    else if (repeated.has(text)) repeated.get(text)!.push(member);
    else repeated.set(text, [first, member]);
  }
  for (const namesakes of repeated.values()) {
    // One of each sort is enough to compare the later ones with.
    const earlier: Declared[] = [];
    for (const member of namesakes.sort((a, b) => a.key.start - b.key.start)) {
      const rivals = earlier.filter((other) => hasSameKey(other, member));
      const first = rivals.find((other) => !mayShareName(other, member));
      if (first) onRepeat(member, first);
      else if (!rivals.some(({ form, half }) => form === member.form && half === member.half)) earlier.push(member);
    }
  }
}

/** Of two members that are spelt alike. A class's two sides share their private names. */
function hasSameKey(a: Declared, b: Declared): boolean {
  return a.key.kind === b.key.kind && (a.key.kind === "private" || a.isStatic === b.isStatic);
}

function mayShareName(a: Declared, b: Declared): boolean {
  if (a.half && b.half && a.half !== b.half) return true;
  if (a.key.kind === "private" || !a.form || !b.form) return false;
  const forms = [a.form, b.form];
  // Among ordinary members JavaScript's rule holds: the later one wins. And a property may hold the bound method.
  return !forms.includes("keyword method") || (forms.includes("property") && !a.isStatic);
}

function checkPrivateNames(model: ClassModel, members: Declared[], reporter: Reporter): boolean {
  // Saying `trust` for a method that the class also overrides is needless, but no clash.
  const trusted = new Set([
    ...model.trusts,
    ...model.methods.flatMap(({ key }) => (key.kind === "trusted" ? [key] : [])),
  ]);
  const firstTrusted = new Map([...trusted].toReversed().map((name) => [name.text, name]));
  const names = [...model.fields.map(({ name }) => name), ...firstTrusted.values()].map((name): Declared => ({
    key: keyNamed("private", name, name.text),
    isStatic: false,
    description: "",
  }));
  let isFound = false;
  forEachRepeat([...names, ...members.filter(({ key }) => key.kind === "private")], (later, first) => {
    isFound = true;
    reporter.report(later.key, errors.duplicateField(later.key.text, reporter.lineOf(first.key)));
  });
  return isFound;
}

function checkParams(model: ClassModel, reporter: Reporter): void {
  const fields = new Map<string, string>();
  for (const field of model.fields) {
    for (const name of field.paramNames) {
      const other = fields.get(name.text);
      if (other !== undefined) reporter.report(name, errors.duplicateParam(name.text, other));
      else fields.set(name.text, field.name.text);
    }
  }
  const defaults = model.defaults.map(({ syntax: { name } }): Declared => {
    return { key: keyNamed("public", name, name.text), isStatic: false, description: "" };
  });
  forEachRepeat(defaults, ({ key }, first) =>
    reporter.report(key, errors.givenTwice(`a default for "${key.text}"`, reporter.lineOf(first.key))),
  );
}

/** The members that a class has by its own body, whether written or generated. */
export function declaredMembers(model: ClassModel, source: string): Pick<Declared, "key" | "isStatic">[] {
  return [...generatedMembers(model), ...writtenMembers(model, source)];
}

function writtenMembers(model: ClassModel, source: string): Declared[] {
  return [
    ...keywordMethods(model),
    ...model.syntax.ordinaryMembers.flatMap((member) => ordinaryMember(member, source)),
  ];
}

function generatedMembers(model: ClassModel): Declared[] {
  const members: Declared[] = [];
  for (const { name, isCommon: isStatic, isPublic, accessors, delegated } of model.fields) {
    // With a reader or writer of its name, the fault is in the attributes, and is reported there.
    if (isPublic && !accessors.some(({ key }) => key.text === name.text)) {
      members.push({ key: keyNamed("public", name, name.text), isStatic, description: "a public field" });
    }
    for (const { kind, key } of accessors) {
      const half = kind === "writer" ? "set" : kind === "reader" || kind === "predicate" ? "get" : undefined;
      members.push({
        key,
        isStatic,
        half,
        description: `the :${kind === "writerMethod" ? "writer" : kind} of "${name.text}"`,
      });
    }
    for (const { key, syntax } of delegated) {
      const half = syntax.isGetter ? "get" : syntax.isSetter ? "set" : undefined;
      members.push({
        key,
        isStatic,
        half,
        description: `a ${half ? `${half}ter` : "method"} that "${name.text}" handles`,
      });
    }
  }

  const data = model.syntax.attributes.find(({ name }) => name.text === "data" || name.text === "schema");
  for (const text of data ? ["toJSON", "with"] : []) {
    members.push({ key: keyNamed("public", data!.name, text), isStatic: false, description: `":${data!.name.text}"` });
  }
  const schema = model.syntax.attributes.find(({ name }) => name.text === "schema");
  for (const text of schema ? ["from", "~standard"] : []) {
    members.push({ key: keyNamed("public", schema!.name, text), isStatic: true, description: '":schema"' });
  }
  const waiting = model.adjusts.find(({ isAsync }) => isAsync);
  if (waiting) {
    const description = "the static method that async ADJUST makes";
    members.push({ key: keyNamed("public", waiting.name, "create"), isStatic: true, description });
  }
  const { destructs } = model;
  const disposers = { "Symbol.dispose": destructs[0], "Symbol.asyncDispose": destructs.find(({ isAsync }) => isAsync) };
  for (const [text, hook] of Object.entries(disposers)) {
    if (hook) members.push({ key: keyNamed("computed", hook.name, text), isStatic: false, description: "DESTRUCT" });
  }
  return members;
}

function keywordMethods({ methods }: ClassModel): Declared[] {
  const named = methods.filter(
    (method) => ["plain", "abstract"].includes(method.form) || method.variants?.[0] === method,
  );
  return named.map(({ key, syntax }) => {
    return { key, isStatic: syntax.isCommon, description: "a method", form: syntax.body && "keyword method" };
  });
}

function ordinaryMember(member: OrdinaryMember, source: string): Declared[] {
  if (!("key" in member) || member.type === "TSDeclareMethod") return [];
  if (("declare" in member && member.declare) || ("abstract" in member && member.abstract)) return [];
  const kind = "kind" in member ? member.kind : "property";
  if (kind === "constructor") return [];
  const half = kind === "get" || kind === "set" ? kind : undefined;
  const description = half ? `a ${half}ter` : `a ${kind}`;
  const form = member.type === "ClassProperty" ? "property" : "ordinary method";
  return [{ key: keyOf(member, source), isStatic: !!member.static, half, description, form }];
}
