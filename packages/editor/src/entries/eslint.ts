// "corinna/eslint"
import { EXTENSIONS, OWN_EXTENSIONS, VERSION } from "@corinna/host";
import type { ESLint, Linter } from "eslint";
import { processor } from "../eslint/processor.ts";
import { resolveFields } from "../eslint/resolve-fields.ts";
import { findTypeScriptParser } from "../eslint/typescript-parser.ts";
import { typedParser, typedProcessor } from "../typed-lint/index.ts";

const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config[]; typeChecked: Linter.Config[] } } = {
  meta: { name: "corinna", version: VERSION },
  processors: { corinna: processor, typed: typedProcessor },
  rules: { "resolve-fields": resolveFields },
  configs: { recommended: [], typeChecked: [] },
};

const patternsFor = (extensions: readonly string[]): string[] => extensions.map((extension) => `**/*${extension}`);
const parser = findTypeScriptParser();

plugin.configs.recommended.push(
  {
    name: "corinna/recommended",
    files: patternsFor(EXTENSIONS),
    ignores: ["**/*.d.{ts,mts,cts}"],
    plugins: { corinna: plugin },
    processor: "corinna/corinna",
    rules: { "corinna/resolve-fields": "error", "no-unused-private-class-members": "error" },
  },
  { name: "corinna/typescript", files: patternsFor(OWN_EXTENSIONS), languageOptions: parser ? { parser } : {} },
  { name: "corinna/jsx", files: ["**/*.corx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
);

// It sets the parser, so it must come after typescript-eslint's configs.
plugin.configs.typeChecked.push({
  name: "corinna/type-checked",
  files: patternsFor(EXTENSIONS),
  plugins: { corinna: plugin },
  processor: "corinna/typed",
  languageOptions: { parser: typedParser },
  rules: { "corinna/resolve-fields": "error" },
});

export default plugin;
