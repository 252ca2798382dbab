import { parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import { nodesOf } from "@corinna/host/references";
import MagicString from "magic-string";

export const TSCONFIG_FILE: RegExp = /(?:^|[\\/])[jt]sconfig[^\\/]*\.json$/;

/** A tsconfig.json without our mapper and with files by their new names. Its comments and layout stay. */
export function ejectConfig(source: string, rename: (name: string) => string): string | undefined {
  let root: t.Node;
  try {
    root = parseExpression(source);
  } catch {
    // It is copied as it is, and tsc says what is wrong with it.
    return undefined;
  }
  const text = new MagicString(source);
  const remove = (node: t.Node): void => {
    const before = source.slice(0, node.start!).trimEnd();
    const comma = /^\s*,/.exec(source.slice(node.end!))?.[0];
    // A line comment before it needs its line break.
    const start = node.leadingComments ? node.start! : before.length - (!comma && before.endsWith(",") ? 1 : 0);
    text.remove(start, node.end! + (comma?.length ?? 0));
  };

  for (const node of nodesOf(root)) {
    if (node.type === "StringLiteral" && rename(node.value) !== node.value) {
      text.update(node.start!, node.end!, JSON.stringify(rename(node.value)));
    }
  }
  const property = propertyOf(root, "contentMappers");
  if (property?.value.type === "ArrayExpression") {
    const { elements } = property.value;
    const ours = elements.find((each) => isString(propertyOf(each, "package")?.value, "corinna"));
    if (ours) remove(elements.length === 1 ? property : ours);
  }
  return text.hasChanged() ? text.toString() : undefined;
}

function propertyOf(node: t.Node | null, name: string): t.ObjectProperty | undefined {
  if (node?.type !== "ObjectExpression") return undefined;
  return node.properties.find(
    (each): each is t.ObjectProperty => each.type === "ObjectProperty" && isString(each.key, name),
  );
}

function isString(node: t.Node | undefined, value: string): boolean {
  return node?.type === "StringLiteral" && node.value === value;
}
