// The declaration of a field.
import * as t from "@babel/types";
import type { Argument, Slot } from "../plan/plan.ts";
import { isAsserted, visibilityOf } from "../plan/slots.ts";
import type { Class } from "../project/classes.ts";
import { orUndefined, writtenRange } from "../syntax/annotations.ts";
import { keyOf } from "../syntax/tree.ts";
import { commentsAbove, commentsAfter, lostComments, printComments, withoutPrivateTag } from "./layout.ts";
import type { Style } from "./layout.ts";
import type { EditedText } from "./text.ts";

export interface Printing {
  owner: Class;
  text: EditedText;
  style: Style;
}

/** The field, after the comments of all that it takes the place of, apart from those around its own declaration. */
export function printField(printing: Printing, slot: Slot): string {
  const { owner, style } = printing;
  const { file } = owner;
  const { declaration, store, reader, writer } = slot;
  const line =
    [printHead(printing, slot), ...attributesOf(slot), ...printInitializer(printing, slot)].join(" ") + style.semicolon;

  const isInPlace = t.isProperty(declaration);
  const source = store?.node ?? (isInPlace ? undefined : declaration);
  const after = source && !isInPlace ? commentsAfter(file, source) : "";
  const comments = [source, reader, writer].flatMap((node) => {
    if (!node) return [];
    const trailing = node === source && after ? [] : [commentsAfter(file, node).trim()].filter(Boolean);
    const above = commentsAbove(file, node).flatMap((comment) =>
      slot.isPrivate ? withoutPrivateTag(comment) : comment,
    );
    return [...above, ...lostComments(file, node, line), ...trailing];
  });
  return (
    printComments([...comments, ...(isInPlace ? lostComments(file, declaration, line) : [])], style) + line + after
  );
}

export function printEntry(printing: Printing, { name, local, type, isOptional, fallback }: Argument): string {
  const head = `:${name}${local === name ? "" : ` as ${local}`}${isOptional ? "?" : ""}${type ? `: ${type.text}` : ""}`;
  return fallback ? `${head} = ${printValue(printing, fallback)}` : head;
}

function printHead(printing: Printing, slot: Slot): string {
  const { name, isStatic, isOptional, type: declared, value, store } = slot;
  const head = `${isStatic ? "common" : "field"} ${name}`;
  const { param, choice, signature = [] } = store ?? {};
  if (param) {
    const type = declared ?? param.type;
    if (needsUndefined(slot)) return `${head}: ${type!.text}`;
    if (param.isOptional && !choice) return `${head}?${type ? `: ${type.defined}` : ""}`;
    if (!type) return head;
    return `${head}: ${choice ? type.defined : isOptional ? orUndefined(type) : type.text}`;
  }
  const entries = signature.length > 0 ? ` (${signature.map((each) => printEntry(printing, each)).join(", ")})` : "";
  // `?` stands for an initializer, so it cannot go with one.
  if (isOptional && !value && !store) return `${head}?${declared ? `: ${declared.text}` : ""}`;
  return (
    head +
    (isAsserted(slot) && !store ? "!" : "") +
    entries +
    (declared ? `: ${isOptional ? orUndefined(declared) : declared.text}` : "")
  );
}

function attributesOf(slot: Slot): string[] {
  const { name, store, isPrivate, isReadonly, reader, writer } = slot;
  const visibility = visibilityOf(slot);
  const named = (word: string, other: string | undefined): string =>
    other === name ? `:${word}` : `:${word}(${other})`;
  return [
    store?.param && named("param", store.param.name),
    !isPrivate && (visibility ? `:public(${visibility})` : ":public"),
    isReadonly && ":readonly",
    reader && named("reader", keyOf(reader)),
    writer && ":writer",
  ].filter((attribute) => typeof attribute === "string");
}

/** With `?`, a public field would become optional, as the property was not. */
function needsUndefined({ type, isPrivate, isOptional, store }: Slot): boolean {
  return !!type && !isPrivate && !isOptional && !!store?.param?.isOptional && !store.choice;
}

function printInitializer(printing: Printing, slot: Slot): string[] {
  const { value, store } = slot;
  if (needsUndefined(slot)) return ["=", "undefined"];
  const { step } = printing.style;
  if (!store) return value ? ["=", printValue(printing, value)] : [];
  const { param, choice, assignment } = store;
  if (choice) return [`${choice.operator}=`, printValue(printing, choice.right, step)];
  if (param) return param.fallback ? ["=", printValue(printing, param.fallback)] : [];
  return ["=", printValue(printing, assignment!.right, step)];
}

function printValue({ text, owner }: Printing, value: t.Node, outdent = ""): string {
  return text.slice(writtenRange(owner.file, value), outdent);
}
