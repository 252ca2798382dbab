import type * as t from "@babel/types";
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { isHookName } from "../parse/hook.ts";
import { ranged } from "../parse/syntax.ts";
import type { ClassSyntax, MemberSyntax, Ranged } from "../parse/syntax.ts";
import type { Range } from "../text/range.ts";
import { ValidAttributes } from "./attributes.ts";
import { checkClashes } from "./clashes.ts";
import { checkClassParameters, fieldsInList } from "./class-parameters.ts";
import { ClassWideAttributes } from "./class-wide.ts";
import type { AnalysisContext } from "./context.ts";
import { analyzeFields } from "./fields.ts";
import { analyzeHooks } from "./hooks.ts";
import { analyzeMethods } from "./methods.ts";
import type { ClassModel } from "./model.ts";

/** Builds the model of one class from its heads. What its code refers to is added later, by `resolveNames`. */
export function analyzeClass(syntax: ClassSyntax, context: AnalysisContext): ClassModel {
  const { reporter } = context;
  const attributes = new ValidAttributes(syntax.attributes, syntax.isRole ? "role" : "class", context);
  const model: ClassModel = {
    syntax,
    inferredName: syntax.name?.text ?? "",
    isAbstract: attributes.get("abstract") !== undefined,
    isSealed: attributes.get("sealed") !== undefined,
    isLenient: attributes.get("lenient") !== undefined,
    isData: attributes.all("data", "schema").length > 0,
    isSchema: attributes.get("schema") !== undefined,
    checkedAliases: new Map(),
    ignoresUnknown: attributes.get("ignoreUnknown") !== undefined || context.options.unknownArguments === "ignore",
    roles: attributes.get("does")?.expressions ?? [],
    ownConstructor: syntax.classParameters ? undefined : syntax.ordinaryMembers.find(isConstructor),
    fields: [],
    localFields: [],
    methods: [],
    trusts: [],
    defaults: [],
    adjusts: [],
    destructs: [],
    call: { kind: "named" },
    parentArguments: { kind: "none" },
    hasStaticName: false,
    isNameHidden: false,
    outerNames: new Set(),
    entryUses: new Map(),
    parameterUses: [],
    contextUses: [],
  };

  const classWide = new ClassWideAttributes(syntax, attributes, context.file.source);
  for (const member of [...fieldsInList(syntax), ...syntax.members]) {
    const [decorator] = member.decorators;
    const refuser = decorator && refusesDecorators(member);
    if (refuser) reporter.report(decorator, errors.decoratorOnCorinnaMember(refuser));
    if (member.kind === "field") model.fields.push(...analyzeFields(member, model, classWide, context));
    else if (member.kind === "trust") model.trusts.push(...member.names);
    else if (member.kind === "default") {
      const isFixed = new ValidAttributes(member.attributes, "default", context).get("fixed") !== undefined;
      model.defaults.push({ syntax: member, isFixed });
    }
  }
  model.isNameHidden = model.fields.some(({ delegated }) =>
    delegated.some(({ operation }) => operation?.boundNames.has(syntax.name?.text ?? "")),
  );
  analyzeHooks(model, reporter);
  analyzeMethods(model, context);
  checkClashes(model, context);
  checkReservedNames(model, reporter);
  const isAmbient = syntax.node.type === "ClassDeclaration" && syntax.node.declare;
  if (isAmbient && !syntax.isRole) reporter.report(syntax.node, errors.ambientClass());
  if (syntax.isRole) checkRole(model, reporter);
  else if (!syntax.classParameters) checkOwnConstructor(model, attributes, reporter);
  checkClassParameters(model, attributes, reporter);
  return model;
}

function isConstructor(member: Ranged): member is Ranged<t.ClassMethod> {
  return member.type === "ClassMethod" && member.kind === "constructor";
}

/** What to call the member, if it cannot have a decorator. */
function refusesDecorators(member: MemberSyntax): string | undefined {
  if (member.kind === "method") return member.body ? undefined : "a method with no body";
  if (member.kind === "default" || member.kind === "trust") return `a ${member.kind}`;
  return member.kind === "field" ? undefined : member.name.text;
}

function checkReservedNames({ syntax, methods }: ClassModel, reporter: Reporter): void {
  for (const member of syntax.ordinaryMembers) {
    if (member.type === "ClassMethod" && !member.computed && member.key.type === "Identifier") {
      if (isHookName(member.key.name)) reporter.report(member, errors.reservedMethod(member.key.name));
    }
  }
  for (const { key, syntax: method } of methods) {
    if (key.kind === "public" && isHookName(key.text)) reporter.report(method, errors.reservedMethod(key.text));
  }
}

function checkRole({ syntax, ownConstructor }: ClassModel, reporter: Reporter): void {
  const [decorator] = syntax.node.decorators ?? [];
  if (decorator) reporter.report(ranged(decorator), errors.decoratorOnCorinnaMember("a role"));
  if (ownConstructor) reporter.report(ownConstructor, errors.notInRole("a constructor", "ADJUST { ... }"));
  if (syntax.node.type !== "ClassDeclaration" || syntax.node.abstract || syntax.node.declare) {
    reporter.report(syntax.keyword, errors.roleAsExpression());
  }
}

function checkOwnConstructor(model: ClassModel, attributes: ValidAttributes, reporter: Reporter): void {
  const { ownConstructor, syntax } = model;
  if (!ownConstructor) return;
  const conflicts: [Range, string][] = attributes
    .all("does", "data", "schema")
    .map((found) => [found, `":${found.name.text}"`]);
  for (const member of syntax.members) {
    if (member.kind === "default") conflicts.push([member, '"default"']);
    const isHook = member.kind === "hook" || member.kind === "positions" || member.kind === "forwarding";
    if (isHook && member.name.text !== "DESTRUCT") conflicts.push([member, member.name.text]);
    if (member.kind !== "field") continue;
    const param = member.attributes.find(({ name }) => name.text === "param");
    if (param) conflicts.push([param, '":param"']);
    else if (member.signature) conflicts.push([member.signature, "a signature"]);
  }
  for (const [range, feature] of conflicts) {
    const later = range.start > ownConstructor.start ? range : ranged(ownConstructor.key);
    reporter.report(later, errors.constructorConflict(feature));
  }
  // Editors emit even a model with errors, and no argument can reach these fields.
  for (const field of model.fields) field.paramNames = [];
}
