// What Oxc needs from us under `experimentalDecorators`.
import type { MappedCode } from "@corinna/compiler";
import MagicString from "magic-string";
import { TYPESCRIPT_FILE } from "../extensions.ts";
import { nodesOf } from "../references.ts";
import { parseIfValid, withEdits } from "./edit-typescript.ts";
import type { LanguageSettings } from "./settings.ts";

const CALLED = /\bbabelHelpers\.(?=decorate(?:Param)?\()/g;
/** As long as what it replaces, so that the source map holds. */
const PREFIX = "_corinnaLib__";

// A method comes with a descriptor of `null`, a property with `undefined`, and a class with no key.
const HELPERS = `function ${PREFIX}decorate(decorators, target, ...member) {
  const [key, given] = member;
  const { Object } = globalThis;
  let result = member.length === 0 ? target : given === null ? Object.getOwnPropertyDescriptor(target, key) : given;
  for (const decorator of decorators.reverse()) {
    if (decorator) result = (member.length === 0 ? decorator(result) : decorator(target, key, result)) || result;
  }
  if (member.length > 0 && result) Object.defineProperty(target, key, result);
  return result;
}
function ${PREFIX}decorateParam(index, decorator) {
  return (target, key) => void decorator(target, key, index);
}
`;

/** Oxc leaves them to a package of its own. Ours go into the file. */
export function withDecoratorHelpers(code: string): string {
  return code.replace(CALLED, PREFIX) + HELPERS;
}

const MAY_DECORATE_STATIC = /(?:\)|@[\w$.]+|\*\/|\/\/.*)\s*(?:(?:public|protected|private)\s+)?static\b/;

/**
 * Where fields are assigned, Oxc drops the decorators of a static one that has a value.
 * So `@a static x = 1;` becomes `@a static x; static { this.x = 1; }`.
 */
export function withStaticValuesApart(input: MappedCode, filename: string, settings: LanguageSettings): MappedCode {
  const { code } = input;
  const isAtRisk = settings.legacyDecorators && settings.assignsFields && TYPESCRIPT_FILE.test(filename);
  const program = isAtRisk && MAY_DECORATE_STATIC.test(code) && parseIfValid(code, filename);
  if (!program) return input;
  const text = new MagicString(code);
  for (const node of nodesOf(program)) {
    if (node.type !== "ClassProperty" || !node.static || !node.value || !node.decorators?.length || node.computed)
      continue;
    const { key, value, typeAnnotation } = node;
    const access = key.type === "Identifier" ? `.${key.name}` : `[${code.slice(key.start!, key.end!)}]`;
    const start = (value.extra?.parenStart as number | undefined) ?? value.start!;
    text.update((typeAnnotation ?? key).end!, start, `; static { this${access} = `);
    text.appendLeft(node.end!, " }");
  }
  return withEdits(input, text, filename);
}
