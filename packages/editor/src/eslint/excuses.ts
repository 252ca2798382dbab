// A stand-in is only near to what it stands for. These are the rules that the difference would mislead, and where.
import type { BodilessHook, ClassSyntax, FieldSyntax, HookSyntax, MemberSyntax, Range } from "@corinna/compiler";
import { isModifier, partitionPoint } from "@corinna/compiler/tooling";
import type { ClassModel, Field, FieldUse, FileModel, Method, Tokens } from "@corinna/compiler/tooling";
import { expressionLists, membersOf, namesOf, textOf, tokenAt } from "../stand-in/ranges.ts";

const RETURN_TYPE = ["explicit-function-return-type", "explicit-module-boundary-types"];
const REPEATED_NAME = ["no-dupe-class-members", "adjacent-overload-signatures"];
const UNUSED_PRIVATE = ["no-unused-private-class-members"];
const UNUSED_THIS = ["class-methods-use-this"];
const MEMBER_SPACING = ["lines-between-class-members"];
/** Our members take no modifier, and their place decides when they run. */
const ANY_MEMBER = ["explicit-member-accessibility", "member-ordering", "prefer-readonly"];
/** Construction code only looks like a function. */
const NOT_A_FUNCTION = [...RETURN_TYPE, ...UNUSED_THIS, "max-params"];
const BLOCK_VALUE = ["no-unused-expressions", "no-new", "no-void"];
/** These look a variable up by its name, or take it to live for one call. */
const BARE_FIELD = ["no-useless-assignment", "no-alert", "jsx-no-undef"];
const LOCAL_FIELD = [
  "prefer-const",
  "init-declarations",
  "no-useless-assignment",
  "sort-vars",
  "one-var-declaration-per-line",
];
/** The list only looks like a constructor inside the body. */
const CLASS_WITH_LIST = [
  "no-extraneous-class",
  "no-useless-constructor",
  "padded-blocks",
  "space-before-function-paren",
];
const LONG_HEAD = [
  "semi-style",
  "operator-linebreak",
  "lines-around-comment",
  "brace-style",
  "no-multiple-empty-lines",
];

export class Excuses {
  /** By a rule's name without its plugin, because many core rules have twins in plugins. */
  readonly #ranges = new Map<string, Range[]>();
  readonly #model: FileModel;
  readonly #tokens: Tokens;
  readonly #readFields: Set<FieldUse["field"]>;

  constructor(model: FileModel) {
    this.#model = model;
    this.#tokens = model.syntax.tokens;
    this.#readFields = new Set(model.fieldUses.filter((use) => this.#isRead(use)).map(({ field }) => field));
    for (const owner of model.classes) this.#excuseClass(owner);
    for (const use of model.fieldUses) this.#excuseUse(use);
  }

  /** Whether a report that starts at `offset` in the source is to be dropped. */
  cover(ruleId: string, offset: number): boolean {
    const ranges = this.#ranges.get(ruleId.slice(ruleId.lastIndexOf("/") + 1)) ?? [];
    return ranges.some(({ start, end }) => start <= offset && offset < end);
  }

  #add(rules: string[], range: Range): void {
    for (const rule of rules) {
      if (!this.#ranges.has(rule)) this.#ranges.set(rule, []);
      this.#ranges.get(rule)!.push(range);
    }
  }

  #excuseClass(owner: ClassModel): void {
    this.#excuseClassHead(owner.syntax);
    if (owner.syntax.classParameters) this.#excuseClassParameters(owner.syntax);
    for (const member of membersOf(owner.syntax)) this.#excuseMember(member);
    for (const method of owner.methods) this.#excuseMethod(method, owner);
    this.#excuseHalvesOfPairs(owner);
    for (const field of owner.fields) {
      if (this.#isUsed(field)) this.#add(UNUSED_PRIVATE, field.name);
      // It is called on the instance.
      if (field.trigger?.type === "FunctionExpression") this.#add(["no-invalid-this"], field.trigger);
    }
    for (const { syntax } of owner.localFields) {
      for (const name of syntax.names) this.#add(LOCAL_FIELD, name);
      this.#excuseInstanceUse(owner, syntax.keyword);
    }
  }

  /** A hand-written setter may go with a `:reader`, and a getter with a `:writer`. */
  #excuseHalvesOfPairs({ fields, syntax }: ClassModel): void {
    const generated = new Set(fields.flatMap(({ accessors }) => accessors.map(({ key }) => key.text)));
    for (const member of syntax.ordinaryMembers) {
      if (member.type !== "ClassMethod" || member.key.type !== "Identifier" || !generated.has(member.key.name))
        continue;
      this.#add(["accessor-pairs"], { start: member.start, end: member.key.end! });
    }
  }

  #excuseClassHead({ isRole, keyword, name, parameterList, classParameters, attributes, body }: ClassSyntax): void {
    if (parameterList)
      this.#add(["naming-convention", "space-before-function-paren"], { ...parameterList, start: name!.start });
    if (isRole) this.#add(["no-extraneous-class"], { start: keyword.start, end: body.start });
    if (classParameters || (!parameterList && attributes.length === 0)) return;
    const lists = expressionLists(this.#tokens, attributes);
    this.#excuseLongHead({ start: keyword.end, end: body.start + 1 }, lists.length > 0 ? body.end : body.start + 1);
    // A role is called without `new`.
    for (const list of lists) this.#add(["new-cap"], list);
    if (lists.length > 0) this.#add(MEMBER_SPACING, tokenAt(this.#tokens, body.start + 1));
  }

  #excuseClassParameters({ keyword, classParameters, attributes, body }: ClassSyntax): void {
    const head = { start: keyword.start, end: body.start + 1 };
    this.#excuseLongHead(head, body.end);
    this.#add([...MEMBER_SPACING, ...CLASS_WITH_LIST], head);
    this.#add([...MEMBER_SPACING, "padded-blocks"], tokenAt(this.#tokens, head.end));
    for (const { field, default: given } of classParameters!.items) {
      // Its checks stand as a default.
      if (field && !given) this.#add(["default-param-last"], field);
      if (field && given) this.#add(["no-multi-assign"], tokenAt(this.#tokens, given.value.start));
    }
    for (const attribute of attributes) if (attribute.name.text === "does") this.#add(["new-cap"], attribute);
  }

  #excuseMember(member: MemberSyntax): void {
    this.#add(ANY_MEMBER, upToName(member));
    if (member.kind === "field" || member.kind === "trust")
      for (const later of member.names.slice(1)) this.#add(MEMBER_SPACING, later);
    if (member.kind === "field") this.#excuseField(member);
    else if (member.kind !== "default" && "name" in member) this.#excuseHook(member);
  }

  #excuseField(field: FieldSyntax): void {
    const { signature, initializer, attributes } = field;
    const block = initializer?.value.type === "BlockStatement" ? initializer.value : undefined;
    const headEnd = initializer?.operatorRange.end ?? field.end;
    this.#excuseLongHead({ start: field.start, end: headEnd }, field.end);
    if (signature || block) this.#add(NOT_A_FUNCTION, nameOf(field));
    if (signature)
      this.#add([...RETURN_TYPE, "no-return-assign"], { start: signature.start, end: signature.start + 1 });
    if (attributes.length > 0 && initializer) this.#add(["no-multi-assign"], tokenAt(this.#tokens, headEnd));
    if (!block) return;

    this.#add(["arrow-body-style", "implicit-arrow-linebreak"], tokenAt(this.#tokens, block.start));
    const last = block.body.findLast(({ type }) => type !== "EmptyStatement") ?? block.directives.at(-1);
    if (last?.type !== "ExpressionStatement" && last?.type !== "Directive") return;
    this.#add(BLOCK_VALUE, tokenAt(this.#tokens, last.start!));
    this.#add(["consistent-return"], nameOf(field));
  }

  #excuseHook(hook: HookSyntax | BodilessHook): void {
    const { start, name } = hook;
    const rules = [...NOT_A_FUNCTION, ...REPEATED_NAME, "naming-convention", "space-before-function-paren"];
    const next = tokenAt(this.#tokens, name.end);
    this.#add(rules, { start, end: textOf(this.#model.syntax, next) === "(" ? next.end : name.end + 1 });
    if (hook.kind === "hook") return;
    this.#excuseLongHead(hook, hook.end);
    if (hook.kind === "overload") this.#add(["no-unused-vars"], hook.head);
    if (hook.kind !== "forwarding") return;
    // The parent's constructor is what uses them.
    const { entries, rest } = hook.signature;
    for (const { local } of rest ? [...entries, rest] : entries) this.#add(["no-unused-vars"], local);
  }

  #excuseMethod(method: Method, owner: ClassModel): void {
    const { syntax, key, form, overrides } = method;
    const { body, parameters } = syntax;
    const name = upToName(syntax);
    const headEnd = body ? body.start + 1 : syntax.end;
    this.#excuseLongHead(
      { start: (syntax.returnType ?? parameters ?? syntax.key).end, end: headEnd },
      method.when ? syntax.end : headEnd,
    );

    // These must be methods of the instance, whatever their bodies do.
    if (form !== "plain" || overrides || key.kind === "trusted") this.#add([...UNUSED_THIS, ...UNUSED_PRIVATE], name);
    // An instance reaches a common method through `this`.
    if (this.#model.privateUses.some((use) => use.owner === owner && use.name.text === key.text)) {
      this.#add(UNUSED_PRIVATE, name);
    }
    if (isModifier(method)) this.#add(["no-underscore-dangle", "naming-convention"], name);
    // The named entries are one argument.
    if (syntax.signature) this.#add(["max-params"], { start: syntax.start, end: parameters!.start + 1 });
    if (syntax.node.generator) this.#add(["generator-star-spacing"], name);
    if (!parameters) this.#add(RETURN_TYPE, name);
    else if (!body) this.#add(["no-unused-vars"], parameters);
    if (!body) this.#add(["require-await", "require-yield"], name);
    // `async` is what makes a modifier wait.
    if (form === "before" || form === "after") this.#add(["require-await"], name);
    if (method.when && body) {
      this.#add(["max-statements-per-line", "padding-line-between-statements"], tokenAt(this.#tokens, body.start + 1));
    }
    if (form === "plain") return;
    this.#excuseNamesakes(owner, textOf(this.#model.syntax, syntax.key));
  }

  /** The methods that a modifier or an overload shares its name with. */
  #excuseNamesakes({ syntax, methods }: ClassModel, name: string): void {
    for (const member of [...syntax.ordinaryMembers, ...methods.map((method) => method.syntax)]) {
      const key = "key" in member ? (member.key as Range) : undefined;
      if (key && textOf(this.#model.syntax, key) === name)
        this.#add(REPEATED_NAME, { start: member.start, end: key.end });
    }
  }

  /** Layout rules cannot judge a head that spans lines, nor up to `end` the indentation that depends on it. */
  #excuseLongHead(head: Range, end: number): void {
    const lineEnd = textOf(this.#model.syntax, head).search(/[\r\n]/);
    if (lineEnd < 0) return;
    this.#add(LONG_HEAD, { start: head.start + lineEnd, end: head.end });
    this.#add(["indent"], { start: head.start + lineEnd, end });
  }

  #excuseUse({ field, spelling, node, instance }: FieldUse): void {
    if (spelling === "property") return;
    this.#add(BARE_FIELD, tokenAt(this.#tokens, node.start));
    if (instance) this.#excuseInstanceUse(field.owner, node);
  }

  /** A bare field is a use of `this`, by the member that it stands in. */
  #excuseInstanceUse({ syntax }: ClassModel, use: Range): void {
    const ours = memberAround(syntax.members, use);
    const ordinary = memberAround(syntax.ordinaryMembers, use);
    if (ours) this.#add(UNUSED_THIS, upToName(ours));
    else if (ordinary && "key" in ordinary) this.#add(UNUSED_THIS, { start: ordinary.start, end: ordinary.key.end! });
  }

  #isUsed(field: Field): boolean {
    const isOffered = field.isPublic || field.accessors.length > 0;
    const isData = field.owner.isData && field.paramNames.length > 0;
    return this.#readFields.has(field) || isOffered || isData || field.delegated.length > 0 || !!field.trigger;
  }

  #isRead({ usage }: FieldUse): boolean {
    if (usage.kind === "update") return usage.isValueUsed;
    if (usage.kind !== "assign") return usage.kind !== "target";
    const previous = this.#tokens.text(this.#tokens.indexAt(usage.operation.start) - 1);
    const isStatement = usage.openStatement !== undefined || [";", "{", "}", ")", "else"].includes(previous);
    return usage.operation.operator !== "=" && !isStatement;
  }
}

/** The name that reports about the member are made at. */
function nameOf(member: MemberSyntax): Range {
  return namesOf(member).at(-1)!;
}

function upToName(member: MemberSyntax): Range {
  return { start: member.decorators[0]?.start ?? member.start, end: nameOf(member).end };
}

function memberAround<T extends Range>(members: T[], { start }: Range): T | undefined {
  const member = members[partitionPoint(members, ({ end }) => end <= start)];
  return member && member.start <= start ? member : undefined;
}
