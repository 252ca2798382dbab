// Each Corinna member as the nearest standard one. `this.$(...)` carries an attribute's expressions.
import type {
  BodilessHook,
  DefaultSyntax,
  FieldSyntax,
  HookSyntax,
  Initializer,
  MemberSyntax,
  MethodSyntax,
  Name,
  Range,
  Signature,
  TrustSyntax,
} from "@corinna/compiler";
import { expressionLists, needsSemicolonAt, textOf, tokenAt, tokenBefore } from "./ranges.ts";
import type { Writer } from "./writer.ts";

/** `privateNames` holds those that the class has declared so far, since a parser refuses one twice. */
export function writeMember(out: Writer, member: MemberSyntax, privateNames: Set<string>): void {
  out.moveTo(member.start);
  if (member.kind === "field") writeField(out, member, privateNames);
  else if (member.kind === "method") writeMethod(out, member, privateNames);
  else if (member.kind === "hook") writeHook(out, member);
  else if (member.kind === "default") writeDefault(out, member);
  else if (member.kind === "trust") writeTrust(out, member, privateNames);
  else writeBodilessHook(out, member);
}

/** `field x (:a): T :isa(A) { ... }` stands as `#x = (a): T => this.$(A).$ = () => { ... };`. */
function writeField(out: Writer, field: FieldSyntax, privateNames: Set<string>): void {
  const { signature, type, initializer } = field;
  const lists = expressionLists(out.file.tokens, field.attributes);
  writeNames(out, field.names, field.isCommon ? "static " : "", privateNames);
  if (signature) writeSignature(out.write("="), signature);
  if (type) keepAnnotation(out, type);

  const isChained = signature !== undefined || lists.length > 0;
  if (isChained) out.write(signature ? " => this" : "=this");
  writeLists(out, lists);
  if (!initializer) return writeEnd(out, field);

  const { value } = initializer;
  if (isChained) out.write(".$");
  if (value.type === "BlockStatement") out.write("=()=>").keepSpaced(value).dropTo(field.end).write(";");
  else writeOperator(out, initializer);
}

export function writeOperator(out: Writer, { operator, operatorRange }: Initializer): void {
  if (operator === "=") out.keepSpaced(operatorRange);
  else out.dropTo(operatorRange.end).write(" =");
}

/** `common multi method m(a) :when(test) { ... }` stands as `static m(a) {this.$(test); ... }`. */
function writeMethod(out: Writer, method: MethodSyntax, privateNames: Set<string>): void {
  const { tokens } = out.file;
  const { key, node, parameters, signature, returnType, body } = method;
  const keyText = textOf(out.file, key);
  const prefix = `${method.isCommon ? "static " : ""}${node.async ? "async " : ""}${node.generator ? "*" : ""}`;
  if (/^(?:[*[]|in$|instanceof$)/.test(prefix || keyText) && method.decorators.length === 0) endPrevious(out, method);

  out.respell(tokenAt(tokens, method.start), prefix);
  if (node.key.type === "PrivateName") out.respell(key, declare(keyText.slice(1), privateNames));
  else out.keep(key);
  if (signature) writeEntries(out, signature, parameters!.end);
  out.moveTo((parameters ?? method.typeParameters ?? key).end).write(parameters ? "" : "()");
  if (returnType) keepAnnotation(out, returnType);

  const tests = expressionLists(tokens, method.attributes.filter(({ name }) => name.text === "when").slice(0, 1));
  if (body && tests.length === 0) return void out.keepSpaced(body).dropTo(method.end);
  writeLists(out.write(tests.length > 0 ? "{this" : "{"), tests);
  if (!body) return void out.dropTo(method.end).write("}");
  out.dropTo(body.start + 1).write(";");
  out.moveTo(body.end).dropTo(method.end);
}

function writeHook(out: Writer, { name, signature, head, body, end }: HookSyntax): void {
  out.moveTo(name.start).respell(name, name.text);
  if (signature) writeSignature(out, signature);
  else if (head) out.keep(head);
  else out.write("()");
  out.keepSpaced(body).dropTo(end);
}

/** `NEWARGS (x, y);` stands as the property `NEWARGS;`, and `SUPERARGS (:a);` as `SUPERARGS = (a) => this;`. */
function writeBodilessHook(out: Writer, hook: BodilessHook): void {
  out.moveTo(hook.name.start).respell(hook.name, hook.name.text);
  if (hook.kind === "overload") return void out.keep(hook.head);
  if (hook.kind === "forwarding") {
    writeSignature(out.write("="), hook.signature);
    out.write(" => this");
  }
  writeEnd(out, hook);
}

function writeDefault(out: Writer, { value }: DefaultSyntax): void {
  out.write("$").keepSpaced(tokenBefore(out.file.tokens, value.start));
}

function writeTrust(out: Writer, trust: TrustSyntax, privateNames: Set<string>): void {
  writeNames(out, trust.names, "", privateNames);
  writeEnd(out, trust);
}

function writeSignature(out: Writer, signature: Signature): void {
  writeEntries(out.keep({ start: signature.start, end: signature.start + 1 }), signature, signature.end);
}

/**
 * `end` is after the closing parenthesis. Every entry gets a default, because a linter lets a plain parameter go unused
 * if a later one is used.
 */
function writeEntries(out: Writer, { entries, rest }: Signature, end: number): void {
  const { tokens } = out.file;
  for (const entry of entries) {
    out.moveTo(entry.start).keep(entry.local);
    if (entry.type) keepAnnotation(out, entry.type);
    if (entry.operator === "=") out.keepSpaced(tokenBefore(tokens, entry.value!.start));
    else if (entry.value) out.dropTo(tokenBefore(tokens, entry.value.start).end).write(" =");
    else out.dropTo(entry.end).write("=[]");
  }
  // No comma may follow a rest parameter.
  if (rest && tokens.is(tokens.indexAt(rest.end), ",")) out.moveTo(rest.end).dropTo(end - 1);
  out.moveTo(end);
}

export function writeLists(out: Writer, lists: Range[]): void {
  for (const list of lists) out.dropTo(list.start).write(".$").keep(list);
}

export function keepAnnotation(out: Writer, type: Range): void {
  out.keepSpaced({ start: tokenBefore(out.file.tokens, type.start).start, end: type.end });
}

function writeNames(out: Writer, names: Name[], prefix: string, privateNames: Set<string>): void {
  names.forEach((name, index) => {
    out.write(index > 0 ? ";" : "").respell(name, prefix + declare(name.text, privateNames));
  });
}

export function declare(name: string, privateNames: Set<string>): string {
  if (privateNames.has(name)) return `$${name}`;
  privateNames.add(name);
  return `#${name}`;
}

function writeEnd(out: Writer, { end }: Range): void {
  const { source, tokens } = out.file;
  if (source[end - 1] === ";") out.keepSpaced({ start: end - 1, end });
  else out.dropTo(end).write(needsSemicolonAt(tokens, end) ? ";" : "");
}

/** Without its keyword, a method could continue a property that has no semicolon. */
function endPrevious(out: Writer, { start }: Range): void {
  const previous = tokenBefore(out.file.tokens, start);
  if (![";", "{"].includes(textOf(out.file, previous))) out.moveTo(previous.end).write(";").moveTo(start);
}
