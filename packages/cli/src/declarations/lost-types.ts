// Where TypeScript cannot work out a type, it declares `any`, or a name that means nothing, and says so only in an
// ordinary type error. Those do not fail a build, so the ones that may have spoiled a declaration are shown.
import { traverseFast } from "@babel/types";
import { Lines } from "@corinna/compiler";
import { originalPlace, readSource } from "@corinna/host";
import { displayPath } from "../paths.ts";
import { tryParse } from "../types/unnamed-classes.ts";
import { formatProblem } from "../types/view.ts";
import type { Problem } from "../types/view.ts";

/** The errors about a module or a name that was not found, which their message quotes. */
const NOT_FOUND = /^TS(?:230[457]|2503|2552|258[01]|2591|2614|2694|2724|2732|2792|6305|7016)$/;

interface Declarations {
  code: string;
  /** From `code` to the text that was checked. */
  map: string;
  path: string;
  /** If it is not the source. */
  checkedText: string | undefined;
}

export function lostTypeWarnings(declarations: Declarations, typeErrors: Problem[]): string[] {
  const { code, path } = declarations;
  const warn = (text: string): string => `${displayPath(path)}: warning: ${text}`;
  const warnings = code.includes("/*elided*/ any")
    ? [warn("A type that refers to itself is cut short with `any` in the declarations. Annotate it.")]
    : [];
  if (typeErrors.length === 0) return warnings;
  const causes = hasInferredAny(declarations) ? typeErrors : typeErrors.filter((error) => isRepeatedIn(code, error));
  if (causes.length === 0) return warnings;
  const lines = causes.map((error) => `\n  ${formatProblem(error)}`).join("");
  return [...warnings, warn(`Its declarations may have \`any\` in place of a type, because of these errors:${lines}`)];
}

function hasInferredAny({ code, map, path, checkedText }: Declarations): boolean {
  const checked = new Lines(checkedText ?? readSource(path));
  let found = false;
  traverseFast(tryParse(code, "file.d.ts"), (node) => {
    if (found || node.type !== "TSAnyKeyword") return;
    const { line, column } = originalPlace(map, node.loc!.start);
    found = !checked.text.startsWith("any", checked.starts[line - 1]! + column);
  });
  return found;
}

function isRepeatedIn(code: string, error: Problem): boolean {
  const words = new Set(code.match(/[\p{ID_Continue}$]+/gu));
  const specifiers = new Set([...code.matchAll(/["']([^"'\n]+)["']/g)].map(([, text]) => text));
  const quoted = [...error.message.matchAll(/'([^']+)'/g)].map(([, text]) => text!);
  return NOT_FOUND.test(error.code) && quoted.some((text) => words.has(text) || specifiers.has(text));
}
