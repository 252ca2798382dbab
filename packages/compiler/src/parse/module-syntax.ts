import { findCommonJs } from "./commonjs.ts";
import type { Tokens } from "./tokens.ts";

export interface ModuleSyntax {
  /** Anything that the parser accepts only in a module, TypeScript's `import x = require()` and `export =` included. */
  hasDeclarations: boolean;
  /** Syntax that makes the file an ES module. */
  isModule: boolean;
}

export function findModuleSyntax(tokens: Tokens): ModuleSyntax {
  let hasDeclarations = false;
  let hasTypeDeclarations = false;
  for (let index = 0; index < tokens.count; index = tokens.after(index)) {
    if (tokens.kind(index) !== "word" || tokens.isPropertyName(index)) continue;
    const isImport = tokens.is(index, "import") && !tokens.is(index + 1, "(");
    if (isImport || tokens.is(index, "export")) {
      hasDeclarations = true;
      if (declaresOnlyTypes(tokens, index)) hasTypeDeclarations = true;
      else if (!tokens.is(index + (isImport ? 2 : 1), "=")) return { hasDeclarations, isModule: true };
    }
  }
  for (let at = 0; (at = tokens.source.indexOf("import.meta", at) + 1) > 0;) {
    const index = tokens.indexAt(at);
    if (tokens.start(index) === at - 1 && tokens.is(index, "import")) return { hasDeclarations: true, isModule: true };
  }
  return { hasDeclarations, isModule: hasTypeDeclarations && !findCommonJs(tokens) };
}

/** These vanish with the types, so CommonJS may have them too. */
function declaresOnlyTypes(tokens: Tokens, index: number): boolean {
  const importsValueNamedType =
    tokens.is(index + 2, ",") || (tokens.is(index + 2, "from") && tokens.kind(index + 3) === "string");
  return (tokens.is(index + 1, "type") && !importsValueNamedType) || tokens.is(index + 1, "interface");
}
