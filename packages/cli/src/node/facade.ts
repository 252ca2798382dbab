import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Lexer from "cjs-module-lexer";
import { nodesChoice, secondChoice } from "../resolver.ts";
import { compileModule } from "./compile-module.ts";

interface FacadeOptions {
  isMain?: boolean;
  /** The code was converted, and its default export is to be what it was. */
  wasEsModule?: boolean;
}

/**
 * An ES module that stands for a CommonJS one. Given the CommonJS text, Node would run it with a lesser `require`;
 * given none, it would look for the names of the exports in the source as the user wrote it.
 */
export function commonJsFacade(filename: string, code: string, { isMain = false, wasEsModule }: FacadeOptions): string {
  const names = [...new Set(exportNames(filename, code, new Set()))].filter((name) => name !== "default");
  return [
    'import Module from "node:module";',
    `const exported = Module._load(${JSON.stringify(filename)}, undefined, ${isMain});`,
    `export default ${wasEsModule ? "exported.default" : "exported"};`,
    ...names.map((name, index) => {
      const quoted = JSON.stringify(name);
      return `const _${index} = exported?.[${quoted}]; export { _${index} as ${quoted} };`;
    }),
  ].join("\n");
}

function exportNames(filename: string, code: string, seen: Set<string>): string[] {
  // Its CommonJS build is the one that needs no asynchronous start.
  const lexer: typeof Lexer = createRequire(import.meta.url)("cjs-module-lexer");
  seen.add(filename);
  try {
    const { exports, reexports } = lexer.parse(code);
    return exports.concat(reexports.flatMap((specifier) => reexportedNames(specifier, filename, seen)));
  } catch {
    // Running the file will say what is wrong with it.
    return [];
  }
}

function reexportedNames(specifier: string, importer: string, seen: Set<string>): string[] {
  const request = { name: specifier, folder: dirname(importer), by: "require" } as const;
  const file = nodesChoice(request) ?? secondChoice(request);
  if (file === undefined || seen.has(file)) return [];
  return exportNames(file, compileModule(file)?.code ?? readFileSync(file, "utf8"), seen);
}
