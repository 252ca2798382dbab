// A class's list stands as its constructor. The code must keep its order, so the rest of the head goes into the body:
//
//   class A(field x = 1, y) extends B :does(R) :super(y) {
//   class A extends Object{constructor(x = 1, y){this.$(B);this.$(R);super(y);}#x;
import type { ClassParameter, ClassSyntax, FieldSyntax } from "@corinna/compiler";
import { fieldsInList } from "@corinna/compiler/tooling";
import { declare, keepAnnotation, writeLists, writeOperator } from "./members.ts";
import { expressionLists, heritageOf, tokenAt } from "./ranges.ts";
import type { Writer } from "./writer.ts";

export function writeClassParameters(out: Writer, syntax: ClassSyntax, privateNames: Set<string>): void {
  const { classParameters, name, typeParameters, attributes, node, body } = syntax;
  const { visibility, items, start, end } = classParameters!;
  out.moveTo((typeParameters ?? name!).end).write(node.superClass ? " extends Object{" : "{");
  if (visibility) out.keep(visibility).write(" ");
  out.write("constructor").dropTo(start);
  for (const item of items) if (item.field) writeItem(out, item, item.field);

  out.moveTo(end).write("{");
  const { parent, typeArguments, interfaces } = heritageOf(out.file.tokens, syntax);
  if (parent) out.write("this.$(").keep(parent).write(");");
  if (typeArguments) out.write("let $1:$").keep(typeArguments).write(";");
  if (interfaces) out.write("let $2:[").keep(interfaces).write("];");
  let needsSuper = !!parent;
  for (const attribute of attributes) {
    for (const list of expressionLists(out.file.tokens, [attribute])) {
      const isSuper = needsSuper && attribute.name.text === "super";
      needsSuper &&= !isSuper;
      out
        .dropTo(list.start)
        .write(isSuper ? "super" : "this.$")
        .keep(list)
        .write(";");
    }
  }
  out.dropTo(body.start + 1).write(needsSuper ? "super();}" : "}");
  for (const { names } of fieldsInList(syntax)) out.echo(names[0]!, declare(names[0]!.text, privateNames)).write(";");
}

/** `field x: T :isa(A) ??= 1` stands as `x: T=this.$(A).$ = 1`. */
function writeItem(out: Writer, item: ClassParameter, { names, type, isOptional, attributes }: FieldSyntax): void {
  const { tokens } = out.file;
  const name = names[0]!;
  const lists = expressionLists(tokens, attributes);
  const hasDefault = lists.length > 0 || item.default !== undefined;
  out.moveTo(item.start);
  if (item.isRest && !hasDefault && item.decorators.length === 0)
    out.keep(tokenAt(tokens, tokenAt(tokens, item.start).end));
  out.keep(name);
  if (isOptional && !hasDefault) out.keep(tokenAt(tokens, name.end));
  if (type) keepAnnotation(out, type);
  if (lists.length > 0) writeLists(out.write("=this"), lists);
  if (!item.default) out.dropTo(item.end);
  else writeOperator(out.write(lists.length > 0 ? ".$" : ""), item.default);
}
