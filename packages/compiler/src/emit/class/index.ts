import type { Field } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { MemberSyntax } from "../../parse/syntax.ts";
import { BLANK_LINE, NEWLINE, at, call, js, lines, list, pureCall, quote, slice, tallObject } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { emitField, nativelyInitialized } from "../fields/declaration.ts";
import { returnFinalExpression } from "../fields/initializer.ts";
import { describeContracts } from "../methods/contracts.ts";
import { emitMethod } from "../methods/method.ts";
import { describeModifiers } from "../methods/modifiers.ts";
import { prependStatement } from "../references/instance.ts";
import { typeOnlyMembers } from "../types/class.ts";
import { offerBareNames, renameLinks } from "../types/navigation.ts";
import { dropPhantoms } from "../types/phantoms.ts";
import { annotation } from "../types/syntax.ts";
import { describeAttributes } from "./attributes.ts";
import { claimsOf } from "./claims.ts";
import { keptInMember, strayComments } from "./comments.ts";
import { emitConstructor, refuseAbstract } from "./constructor.ts";
import type { ClassContext } from "./context.ts";
import { describeClaims } from "./describe-claims.ts";
import { emitHead } from "./head.ts";
import { describeHooks, emitDefault, emitHook } from "./hooks.ts";

export function emitClass(owner: ClassContext): void {
  const { model, file } = owner;
  const { syntax, ownConstructor } = model;
  const native = nativelyInitialized(owner);
  const members = emitMembers(owner, native);

  describeIdentity(owner);
  let constructor: Code;
  if (!ownConstructor) {
    const claims = claimsOf(model);
    describeClaims(owner, claims);
    constructor = emitConstructor(owner, claims, native);
  } else if (model.isAbstract) {
    prependStatement(file, ranged(ownConstructor.body), refuseAbstract(owner));
  }
  describeHooks(owner);
  describeContracts(owner);
  describeModifiers(owner);
  describeAttributes(owner);

  const headComments = emitHead(owner);
  const typeOnly = file.typing ? [...typeOnlyMembers(owner), renameLinks(owner), ...owner.phantoms.values()] : [];
  offerBareNames(owner);

  // Only now is it known which private helpers each field needs.
  for (const field of model.fields) members.get(field.syntax)!.push(...owner.helpersOf(field));
  const lastField = model.fields.at(-1)?.syntax;
  const afterFields = constructor && [BLANK_LINE, constructor];
  for (const [member, parts] of members) {
    const comments = strayComments(file, member, keptInMember(member));
    file.edits.replace(member, [lines([...comments, ...parts]), member === lastField && afterFields], owner.indent);
  }
  emitTop(owner, [
    lines([...headComments, dropPhantoms(owner), ...owner.hoisted, registration(owner), ...typeOnly]),
    !lastField && afterFields,
  ]);

  // What we generate must not read as the rest of a property that has no semicolon.
  const starts = new Set(syntax.members.map(({ start }) => start));
  const { tokens } = file.model.syntax;
  for (const member of syntax.ordinaryMembers) {
    const isOpen = !("body" in member) && file.source[member.end - 1] !== ";";
    if (isOpen && starts.has(tokens.start(tokens.indexAt(member.end)))) file.edits.terminate(member);
  }
}

function emitMembers(owner: ClassContext, native: Set<Field>): Map<MemberSyntax, Code[]> {
  const { syntax, fields, methods } = owner.model;
  const members = new Map<MemberSyntax, Code[]>(syntax.members.map((member) => [member, []]));
  for (const field of fields) members.get(field.syntax)!.push(...emitField(owner, field, native.has(field)));
  for (const method of methods) members.get(method.syntax)!.push(...emitMethod(owner, method));
  for (const [member, parts] of members) {
    if (member.kind === "field") returnFinalExpression(owner.file, member);
    else if (member.kind === "hook") parts.push(emitHook(owner, member));
    else if (member.kind === "default") parts.push(emitDefault(owner, member));
    else if (member.kind === "trust") {
      parts.push(`/* trusts ${member.names.map(({ text }) => `#${text}`).join(", ")} */`);
    }
  }
  return members;
}

function describeIdentity({ model, spec, selfKind }: ClassContext): void {
  const { syntax, inferredName } = model;
  // A class loses the name that JavaScript infers when we name it, or wrap its expression.
  const losesName = selfKind === "given" || (selfKind === "alias" && !syntax.name && !model.statement);
  if (losesName && !model.hasStaticName) {
    spec.push(js`name: ${typeof inferredName === "string" ? quote(inferredName) : slice(inferredName)}`);
  }
  spec.push(
    syntax.isRole && "role: true",
    !!syntax.node.superClass && "extends: true",
    model.ownConstructor && "ownConstructor: true",
  );
}

/** The first static initializer, which tells the runtime about the class. */
function registration(owner: ClassContext): Code {
  const { model, features } = owner;
  const used = features.size > 0 && js`features: [${list([...features].map((feature) => owner.helper(feature)))}]`;
  const args = [
    `() => ${owner.selfKind === "alias" ? `(${owner.self} = this)` : "this"}`,
    tallObject([...owner.spec, used]),
  ];
  const define = owner.helper(owner.isDerived ? "defineSubclass" : "defineClass");
  if (model.ownConstructor) {
    if (!isDroppable(owner)) return js`static { ${call(define, ...args)}; }`;
    // Nothing else reads the record, and a minifier drops a pure call whose result nothing reads.
    prependStatement(
      owner.file,
      ranged(model.ownConstructor.body),
      `${owner.record}; /* keeps it through minifying */`,
    );
  }
  const type = annotation(owner, () => owner.file.type("ClassRecord"));
  return js`static ${owner.privateName(model, "class")}${type} = ${pureCall(define, ...args)};`;
}

/** Whether registering the class does nothing that matters unless the class is used. */
function isDroppable({ file, features, isDerived, selfKind }: ClassContext): boolean {
  return !file.typing && !isDerived && features.size === 0 && selfKind === "own";
}

/** Adds members after the opening brace and any comment on its line. A class on one line is opened out. */
function emitTop({ file, model, indent }: ClassContext, members: Code): void {
  const { body, name, keyword } = model.syntax;
  const { source, edits } = file;
  const { tokens } = file.model.syntax;
  const first = tokens.indexAt(body.start) + 1;
  const close = tokens.indexAt(body.end - 1);
  const isOneLine = tokens.continuesLine(first);

  const trailing = isOneLine ? /[ \t]*/y : /[ \t]*\/\/.*|/y;
  trailing.lastIndex = body.start + 1;
  trailing.test(source);
  const opening = { start: body.start, end: trailing.lastIndex };
  const gap = first < close && (isOneLine ? BLANK_LINE : file.layout.lineBreak);
  const brace = slice(isOneLine ? tokens.range(first - 1) : opening);
  edits.replace(opening, [brace, at(name ?? keyword, [NEWLINE, members, gap])], indent);

  if (!tokens.continuesLine(close)) return;
  let start = body.end - 1;
  while (start > opening.end && source[start - 1] === " ") start--;
  edits.replace({ start, end: body.end }, [NEWLINE, slice(tokens.range(close))], file.lines.indentAt(keyword.start));
}
