import { parse } from "@babel/parser";
import { dialectOf } from "@corinna/compiler";

const JSX_END = /<\/[\w$>]|\/>/;
const USING = /\busing[ \t]+[\p{ID_Continue}$]+\s*(?:=|of\b)/u;
// Lines that start as comments do are passed over, for the sake of JSDoc's tags.
const DECORATOR =
  /(?:@(?<=(?:^|[\s([{};,=])@)(?!__PURE__|__NO_SIDE_EFFECTS__)[\p{ID_Start}$_(]|\baccessor[ \t]+\S)(?<!^[ \t]*(?:\* |\/\/)[^\n]{0,200})/mu;

export function mayHaveJsx(code: string): boolean {
  return JSX_END.test(code);
}

export function mayHaveDecorators(code: string): boolean {
  return DECORATOR.test(code);
}

export function mayHaveNewSyntax(code: string): boolean {
  return USING.test(code) || DECORATOR.test(code);
}

/** Whether JavaScript that is otherwise valid has a decorator or an `accessor`. */
export function hasDecorators(code: string): boolean {
  if (!DECORATOR.test(code)) return false;
  try {
    parse(code, { sourceType: "module", errorRecovery: true, attachComment: false, plugins: ["jsx"] });
    return false;
  } catch (error) {
    return (error as { missingPlugin?: string[] }).missingPlugin?.some((name) => name.startsWith("decorator")) ?? false;
  }
}

/** Oxc holds TypeScript to the checker's rule against two members of one name, though such a class runs. */
export function onlyRepeatsMembers(messages: string[], code: string, filename: string): boolean {
  if (!messages.every((message) => /has already been declared/.test(message))) return false;
  try {
    parse(code, { sourceType: "unambiguous", attachComment: false, plugins: dialectOf(code, { filename }).plugins });
    return true;
  } catch {
    return false;
  }
}
