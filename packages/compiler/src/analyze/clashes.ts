// Names that are declared twice in one class. Each is reported at the later place.
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { OrdinaryMember } from "../parse/syntax.ts";
import type { AnalysisContext } from "./context.ts";
import { identityOf, keyOf, labelOf } from "./methods.ts";
import type { ClassModel, MemberKey } from "./model.ts";

interface Declared {
  key: MemberKey;
  isStatic: boolean;
  /** A getter and a setter may share a name. */
  half?: "get" | "set";
  description: string;
}

export function checkClashes(model: ClassModel, { file, reporter }: AnalysisContext): void {
  const members = [
    ...generatedMembers(model),
    ...keywordMethods(model),
    ...model.syntax.ordinaryMembers.flatMap((member) => ordinaryMember(member, file.source)),
  ];
  model.hasStaticName = members.some(({ key, isStatic }) => isStatic && key.kind === "public" && key.text === "name");

  const hasDuplicateFields = checkPrivateNames(model, members, reporter);
  // A field that is declared twice also repeats its argument and its accessors.
  if (hasDuplicateFields) return;
  checkParams(model, reporter);
  forEachRepeat(
    members.filter(({ key }) => key.kind !== "private"),
    ({ key, isStatic }) => identityOf(key, isStatic),
    (later, first) =>
      reporter.report(later.key, errors.nameClash(labelOf(later.key), first.description, reporter.lineOf(first.key))),
  );
  for (const { key, isStatic } of generatedMembers(model)) {
    const isReserved = key.kind === "public" && key.text === (isStatic ? "prototype" : "constructor");
    if (isReserved) reporter.report(key, errors.reservedMemberName(key.text));
  }
}

function forEachRepeat(
  members: Declared[],
  identify: (member: Declared) => string,
  onRepeat: (later: Declared, first: Declared) => void,
): void {
  const seen = new Map<string, Declared[]>();
  for (const member of members.toSorted((a, b) => a.key.start - b.key.start)) {
    const earlier = seen.get(identify(member)) ?? [];
    const first = earlier.find(({ half }) => !half || !member.half || half === member.half);
    if (first) onRepeat(member, first);
    else seen.set(identify(member), [...earlier, member]);
  }
}

function checkPrivateNames(model: ClassModel, members: Declared[], reporter: Reporter): boolean {
  // Saying `trust` for a method that the class also overrides is needless, but no clash.
  const trusted = new Set([
    ...model.trusts,
    ...model.methods.flatMap(({ key }) => (key.kind === "trusted" ? [key] : [])),
  ]);
  const firstTrusted = new Map([...trusted].toReversed().map((name) => [name.text, name]));
  const names = [...model.fields.map(({ name }) => name), ...firstTrusted.values()].map((name): Declared => ({
    key: { ...name, kind: "private" },
    isStatic: false,
    description: "",
  }));
  let isFound = false;
  forEachRepeat(
    [...names, ...members.filter(({ key }) => key.kind === "private")],
    ({ key }) => key.text,
    (later, first) => {
      isFound = true;
      reporter.report(later.key, errors.duplicateField(later.key.text, reporter.lineOf(first.key)));
    },
  );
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
    return { key: { ...name, kind: "public" }, isStatic: false, description: "" };
  });
  forEachRepeat(
    defaults,
    ({ key }) => key.text,
    ({ key }, first) =>
      reporter.report(key, errors.givenTwice(`a default for "${key.text}"`, reporter.lineOf(first.key))),
  );
}

function generatedMembers(model: ClassModel): Declared[] {
  const members = model.fields.flatMap(({ name, isCommon: isStatic, accessors, delegated }): Declared[] => [
    ...accessors.map(({ kind, key }): Declared => {
      const half = kind === "writer" ? "set" : kind === "reader" || kind === "predicate" ? "get" : undefined;
      return { key, isStatic, half, description: `the :${kind.replace("Method", "")} of "${name.text}"` };
    }),
    ...delegated.map(({ syntax: { local, isGetter } }): Declared => {
      const description = `a method that "${name.text}" handles`;
      return { key: { ...local, kind: "public" }, isStatic, half: isGetter ? "get" : undefined, description };
    }),
  ]);

  const data = model.syntax.attributes.find(({ name }) => name.text === "data");
  for (const text of data ? ["toJSON", "with"] : []) {
    members.push({ key: { ...data!.name, text, kind: "public" }, isStatic: false, description: '":data"' });
  }
  const [destruct] = model.destructs;
  if (destruct) {
    const key: MemberKey = { ...destruct.name, text: "Symbol.dispose", kind: "computed" };
    members.push({ key, isStatic: false, description: "DESTRUCT" });
  }
  return members;
}

function keywordMethods({ methods }: ClassModel): Declared[] {
  const named = methods.filter(
    (method) => ["plain", "abstract"].includes(method.form) || method.variants?.[0] === method,
  );
  return named.map(({ key, syntax }) => ({ key, isStatic: syntax.isCommon, description: "a method" }));
}

function ordinaryMember(member: OrdinaryMember, source: string): Declared[] {
  if (!("key" in member) || member.type === "TSDeclareMethod") return [];
  if (("declare" in member && member.declare) || ("abstract" in member && member.abstract)) return [];
  const kind = "kind" in member ? member.kind : "property";
  if (kind === "constructor") return [];
  const half = kind === "get" || kind === "set" ? kind : undefined;
  return [
    { key: keyOf(member, source), isStatic: !!member.static, half, description: half ? `a ${half}ter` : `a ${kind}` },
  ];
}
