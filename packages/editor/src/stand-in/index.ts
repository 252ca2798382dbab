// A file as other people's parsers can read it. Unlike compiled output, it is never run: it keeps all of the user's
// code once, in order and on its own line, and changes nothing but Corinna's heads.
import { SpanMap } from "@corinna/compiler";
import type { ClassSyntax, FileSyntax, LocalFieldSyntax, Range } from "@corinna/compiler";
import { writeClassParameters } from "./class-parameters.ts";
import { keepAnnotation, writeLists, writeMember } from "./members.ts";
import { expressionLists, tokenAt } from "./ranges.ts";
import { Writer } from "./writer.ts";

export class StandIn extends SpanMap {
  readonly text: string;

  constructor(file: FileSyntax, { keepsWidth = false }: { keepsWidth?: boolean } = {}) {
    const out = new Writer(file);
    for (const syntax of file.classes) writeClass(out, syntax);
    for (const syntax of file.localFields.values()) writeLocalField(out, syntax);
    const { text, spans } = out.finish(keepsWidth);
    super(spans);
    this.text = text;
  }

  /** Whether `offset` is where the spaces start that keep a line's width. */
  isPadding(offset: number): boolean {
    const { kind, start, end } = this.spanAt(offset);
    return kind === "generated" && start === offset && /^ +[\r\n]?$/.test(this.text.slice(start, end + 1));
  }

  toSource({ start, end }: Range): Range {
    const sourceStart = this.sourceStart(start);
    return { start: sourceStart, end: Math.max(sourceStart, this.sourceEnd(end)) };
  }
}

/**
 * `class A :does(R) {` stands as `class A {[this.$(R)];`, because a computed key sees the scope outside.
 * A role with parameters stands as a function that returns a class.
 */
function writeClass(out: Writer, syntax: ClassSyntax): void {
  const { keyword, parameterList, attributes, body } = syntax;
  const { tokens } = out.file;
  const lists = expressionLists(tokens, attributes);
  const dropAttributes = (): Writer => out.moveTo(tokens.end(tokens.indexAt(attributes[0]!.start) - 1));

  const privateNames = new Set(
    syntax.ordinaryMembers.flatMap((node) =>
      "key" in node && node.key.type === "PrivateName" ? node.key.id.name : [],
    ),
  );
  if (syntax.classParameters) {
    writeClassParameters(out, syntax, privateNames);
  } else if (parameterList) {
    out.replace(keyword, "function");
    writeLists(out.moveTo(parameterList.end).write("{this"), lists);
    out.dropTo(body.start).write(";return class ").moveTo(body.end).write("}");
  } else {
    if (syntax.isRole) out.moveTo(keyword.start).respell(keyword, "class");
    if (lists.length > 0) {
      writeLists(dropAttributes().write("{[this"), lists);
      out.dropTo(body.start + 1).write("];");
    } else if (attributes.length > 0) dropAttributes().keepSpaced(body);
  }

  for (const member of syntax.members) writeMember(out, member, privateNames);
}

function writeLocalField(out: Writer, { keyword, names, isOptional, type }: LocalFieldSyntax): void {
  const { end } = names.at(-1)!;
  out.replace(keyword, "let").moveTo(end);
  if (isOptional) out.dropTo(tokenAt(out.file.tokens, end).end);
  if (type) keepAnnotation(out, type);
}
