// Tokenizes as VS Code does: its engine, its JavaScript and TypeScript grammars, and ours as the manifest lists them.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../../../../test/support/index.js";

const require = createRequire(import.meta.url);
const oniguruma = require("vscode-oniguruma");
const { Registry, parseRawGrammar } = require("vscode-textmate");

const EXTENSION = join(ROOT, "packages/editor/vscode");
const manifest = JSON.parse(readFileSync(join(EXTENSION, "package.json"), "utf8"));

const STANDARD = { "source.js": "javascript", "source.js.jsx": "jsx", "source.ts": "typescript", "source.tsx": "tsx" };
await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));

function makeTokenizer(grammars) {
  const registry = new Registry({
    onigLib: Promise.resolve(oniguruma),
    getInjections: (scope) => grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map((g) => g.scopeName),
    async loadGrammar(scope) {
      const ours = grammars.find(({ scopeName }) => scopeName === scope);
      if (!ours && !STANDARD[scope]) return null;
      const path = ours ? join(EXTENSION, ours.path) : require.resolve(`tm-grammars/grammars/${STANDARD[scope]}.json`);
      return parseRawGrammar(readFileSync(path, "utf8"), path);
    },
  });

  /** Gives `{ text, start, scopes }` for each token, and how many rules are still open at the end. */
  return async (source, scope) => {
    const grammar = await registry.loadGrammar(scope);
    const tokens = [];
    let [stack, offset] = [null, 0];
    for (const line of source.split("\n")) {
      const result = grammar.tokenizeLine(line, stack);
      for (const { startIndex, endIndex, scopes } of result.tokens) {
        tokens.push({ text: line.slice(startIndex, endIndex), start: offset + startIndex, scopes });
      }
      [stack, offset] = [result.ruleStack, offset + line.length + 1];
    }
    return { tokens, open: stack.depth - 1 };
  };
}

export const tokenize = makeTokenizer(manifest.contributes.grammars);
export const tokenizeStandard = makeTokenizer([]);
