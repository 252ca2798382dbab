import type { TsConfigJson } from "get-tsconfig";

/** What a tsconfig.json says about the meaning of code, as opposed to its checking. */
export interface LanguageSettings {
  jsx: { runtime: "classic"; pragma?: string; pragmaFrag?: string } | { runtime: "automatic"; importSource?: string };
  /** Imports that seem unused are kept. */
  keepsImports: boolean;
  /** Class fields are assigned in the constructor, as before ES2022. */
  assignsFields: boolean;
  legacyDecorators: boolean;
  decoratorMetadata: boolean;
  /** In metadata, `string | null` is then no `String`. */
  strictNullChecks: boolean;
}

export function settingsFrom(options: TsConfigJson.CompilerOptions): LanguageSettings {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = options;
  const isClassic = jsx === "react" || (jsxFactory !== undefined && !jsx?.startsWith("react-jsx"));
  return {
    jsx: isClassic
      ? { runtime: "classic", pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
      : { runtime: "automatic", importSource: jsxImportSource },
    keepsImports: options.verbatimModuleSyntax ?? false,
    assignsFields: !(options.useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(options.target ?? "")),
    legacyDecorators: options.experimentalDecorators ?? false,
    decoratorMetadata: options.emitDecoratorMetadata ?? false,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? false,
  };
}
