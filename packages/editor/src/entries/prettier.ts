// "corinna/prettier". Named exports are what both `import` and `require` give Prettier.
import type { Parser, Plugin, SupportLanguage } from "prettier";
import { AST_FORMAT, extendParser } from "../prettier/parser.ts";
import { printer } from "../prettier/printer.ts";

const babel = (): Promise<Plugin> => import("prettier/plugins/babel");
const acorn = (): Promise<Plugin> => import("prettier/plugins/acorn");

/** Loaded when a file needs one, since TypeScript's and Flow's are large. */
const STANDARD_PARSERS: Record<string, () => Promise<Plugin>> = {
  babel,
  "babel-flow": babel,
  "babel-ts": babel,
  acorn,
  espree: acorn,
  flow: () => import("prettier/plugins/flow"),
  meriyah: () => import("prettier/plugins/meriyah"),
  typescript: () => import("prettier/plugins/typescript"),
};

export const languages: SupportLanguage[] = [
  { name: "Corinna", parsers: ["typescript"], extensions: [".cor"], vscodeLanguageIds: ["corinna"] },
  { name: "Corinna JSX", parsers: ["typescript"], extensions: [".corx"], vscodeLanguageIds: ["corinnareact"] },
];

export const parsers = Object.fromEntries(
  Object.entries(STANDARD_PARSERS).map(([name, load]) => [
    name,
    extendParser(name, async () => (await load()).parsers![name] as Parser),
  ]),
) as unknown as Record<string, Parser>;

export const printers: NonNullable<Plugin["printers"]> = { [AST_FORMAT]: printer };

const plugin: Plugin = { languages, parsers, printers };
export default plugin;
