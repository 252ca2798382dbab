// Copies of the runtime's own source, holding only what some code uses.
import { declarations } from "@corinna/runtime/declarations";
import type { Declaration } from "@corinna/runtime/declarations";
import { block, js, lines, object } from "./code/code.ts";
import type { Code } from "./code/code.ts";
import type { FileContext } from "./context.ts";

type Language = "javascript" | "typescript";

/** The named declarations and all that they need, each constant after what it reads. */
function collect(names: Iterable<string>, language: Language): Map<string, Declaration> {
  const seen = new Set<string>();
  const ordered = new Map<string, Declaration>();
  const add = (name: string): void => {
    if (seen.has(name)) return;
    seen.add(name);
    const declaration = declarations[name]!;
    const uses = language === "typescript" ? declaration.typescriptUses : declaration.uses;
    uses.forEach(add);
    ordered.set(name, declaration);
  };
  for (const name of names) add(name);
  return ordered;
}

export function inlineRuntime(file: FileContext, factory: string): Code {
  const collected = collect(file.helpers.keys(), "javascript");
  const used = [...collected.values()];
  // With a second mention, a minifier leaves each function where it is. webpack 5.114's mixes up names if it moves them.
  const functions = [...collected.keys()].filter((name) =>
    /^(?:async )?function\b/.test(collected.get(name)!.javascript),
  );
  const globals = new Set(used.flatMap((declaration) => declaration.globals));
  const hidden = [...globals].filter((name) => name !== "globalThis" && file.model.boundNames.has(name));
  return js`function ${factory}() ${block([
    hidden.length > 0 && js`const ${object(hidden)} = globalThis;`,
    ...used.map(({ javascript }) => lines(javascript.split("\n"))),
    js`return ${object([...file.helpers.keys(), `all: [${functions.join(", ")}]`])};`,
  ])}`;
}

/** The source of a module that exports the given helpers, to stand in for `corinna/runtime`. */
export function runtimeModule(helpers: Iterable<string>, language: Language, format: "module" | "commonjs"): string {
  const exported = new Set(helpers);
  // A name may be collected for a mention that is not a use, which `noUnusedLocals` would then refuse.
  const isExported = (name: string): boolean => language === "typescript" || exported.has(name);
  const parts = [...collect(exported, language)]
    .filter(([, declaration]) => declaration[language])
    .map(([name, declaration]) => (format === "module" && isExported(name) ? "export " : "") + declaration[language]);
  if (format === "commonjs") {
    parts.unshift('"use strict";');
    parts.push(`module.exports = { ${[...exported].filter((name) => declarations[name]!.javascript).join(", ")} };`);
  }
  return `${parts.join("\n\n")}\n`;
}
