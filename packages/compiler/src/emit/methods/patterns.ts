// A variant's test and its body have the same parameters. The test runs their defaults, getters and iterators, and
// hands the body plain data of the same shape.
import type * as t from "@babel/types";
import type { Method } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Expression } from "../../parse/syntax.ts";
import { js, list, literalKey, object, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";

/** In source order. */
export function defaultsIn(node: t.Node | null): Expression[] {
  switch (node?.type) {
    case "AssignmentPattern":
      return [...defaultsIn(node.left), ranged(node.right)];
    case "ArrayPattern":
      return node.elements.flatMap(defaultsIn);
    case "ObjectPattern":
      return node.properties.flatMap(defaultsIn);
    case "ObjectProperty":
      return defaultsIn(node.value);
    case "RestElement":
      return defaultsIn(node.argument);
    default:
      return [];
  }
}

/** The arguments that would give a method's variables the values that they have. */
export function rebuiltArguments({ syntax: { node, signature } }: Method): Code {
  const positional = node.params.filter((parameter) => parameter.type !== "Identifier" || parameter.name !== "this");
  const entries = signature?.entries.map(({ name, local }) => `${literalKey(name.text)}: ${local.text}`);
  return list([
    ...positional.map(rebuilt),
    entries && object([...entries, signature!.rest && `...${signature!.rest.local.text}`]),
  ]);
}

function rebuilt(node: t.Node | null): Code {
  switch (node?.type) {
    case "Identifier":
      return node.name;
    case "AssignmentPattern":
      return rebuilt(node.left);
    case "ArrayPattern":
      return js`[${list(node.elements.map(rebuilt))}]`;
    case "ObjectPattern":
      return object(node.properties.map(rebuilt));
    case "ObjectProperty": {
      const { key, computed } = node;
      const name = key.type === "Identifier" && !computed ? literalKey(key.name) : js`[${slice(ranged(key))}]`;
      return js`${name}: ${rebuilt(node.value)}`;
    }
    case "RestElement":
      return js`...${rebuilt(node.argument)}`;
    default:
      return "null";
  }
}
