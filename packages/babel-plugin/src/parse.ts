import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import { toSourceMap, translate, translateQuickly } from "@corinna/compiler";
import type { Options, Warning } from "@corinna/compiler";
import {
  compileOptionsFor,
  generatedNodes,
  JSX_FILE,
  lower,
  OWN_FILE,
  runnableFormat,
  TYPESCRIPT_FILE,
  warnOnConsole,
} from "@corinna/host";
import { keepClassHolders } from "./class-holders.ts";
import { throughMap, throughSpans, UNCHANGED } from "./origins.ts";
import type { Origins } from "./origins.ts";
import { Relocator } from "./relocate.ts";
import { filenameOf, measuresCoverage, nameOf, userTransforms } from "./user-config.ts";
import type { FileOptions } from "./user-config.ts";

export type Parse = (code: string, options: ParserOptions) => t.File;

type Translator = typeof translateQuickly;

interface Request {
  file: FileOptions;
  parserOptions: ParserOptions;
  options: Options;
}

/** Standard syntax for Babel's parser. */
interface Standard {
  code: string;
  origins: Origins;
  warnings?: Warning[];
  parserOptions: ParserOptions;
}

/** The tree of the compiled file, with the locations of the user's text. `undefined` leaves the file to Babel. */
export function parseFile(source: string, request: Request, parse: Parse): t.File | undefined {
  try {
    return parseWith(translateQuickly, source, request, parse);
  } catch {
    try {
      // The compiler explains a syntax error better, once it reads the whole file.
      return parseWith(translate, source, request, parse);
    } catch (error) {
      throw withPresetHint(error, request);
    }
  }
}

/** The error points at a Corinna member, so without this it reads as if the plugin had not run. */
function withPresetHint(error: unknown, { file: { filename = "" }, parserOptions }: Request): unknown {
  const readsTypes = parserOptions.plugins?.some((plugin) => nameOf(plugin) === "typescript");
  if (error instanceof SyntaxError && !readsTypes && TYPESCRIPT_FILE.test(filename) && !OWN_FILE.test(filename)) {
    error.message +=
      "\nNothing in Babel's config reads TypeScript. Add @babel/preset-typescript, or rename the file to .cor.";
  }
  return error;
}

function parseWith(translator: Translator, source: string, request: Request, parse: Parse): t.File | undefined {
  const filename = filenameOf(request.file);
  const standard = (OWN_FILE.test(filename) ? ownFile : otherFile)(translator, source, filename, request);
  if (!standard) return undefined;
  if (request.file.caller?.name === "@babel/eslint-parser" && standard.code !== source) throw notForLinting();
  const relocator = new Relocator(source, standard.code, standard.origins, standard.parserOptions);
  try {
    const tree = parse(standard.code, standard.parserOptions);
    const isGenerated = (offset: number): boolean => standard.origins.isGenerated(offset - tree.program.start!);
    const uncounted = measuresCoverage(request.file) ? generatedNodes(tree.program, isGenerated) : [];
    relocator.file(tree);
    if (standard.code.includes("static [class")) keepClassHolders(tree.program);
    // Istanbul counts only the nodes that have a location.
    for (const node of uncounted) node.loc = null;
    for (const warning of standard.warnings ?? []) warnOnConsole(warning, filename);
    return tree;
  } catch (error) {
    throw relocator.error(error);
  }
}

/** ESLint would be given the compiled code's tree, which is not the code that it is to judge. */
function notForLinting(): Error {
  return new Error(
    "@babel/eslint-parser cannot give ESLint this file as it is written. " +
      'Add ...corinna.configs.recommended, from "corinna/eslint", to your ESLint config.',
  );
}

/** Only Corinna's syntax is taken out. The user's config says what else the file may hold. */
function otherFile(
  translator: Translator,
  source: string,
  filename: string,
  { parserOptions, options }: Request,
): Standard | undefined {
  const sourceType = isScript(parserOptions) ? "commonjs" : undefined;
  const parserPlugins = parserOptions.plugins;
  const output = translator(source, compileOptionsFor({ ...options, filename, sourceType, parserPlugins }));
  return output && { code: output.code, origins: throughSpans(output.spans), warnings: output.warnings, parserOptions };
}

/** No preset knows these extensions, so whatever the user's config does not handle is taken out here. */
function ownFile(
  translator: Translator,
  source: string,
  filename: string,
  { file, parserOptions, options }: Request,
): Standard {
  const format = isScript(parserOptions) ? "commonjs" : runnableFormat(filename, source);
  const output = translator(source, compileOptionsFor({ ...options, filename, sourceType: format }));
  const { code, warnings } = output ?? { code: source, warnings: [] };
  const origins = output ? throughSpans(output.spans) : UNCHANGED;

  const user = userTransforms(file, parserOptions);
  const hasJsx = JSX_FILE.test(filename);
  const plugins = (parserOptions.plugins ?? []).filter((plugin) => !["jsx", "flow"].includes(nameOf(plugin)));
  const ownOptions: ParserOptions = { ...parserOptions, plugins: hasJsx ? [...plugins, "jsx"] : plugins };
  if (user.typescript && (user.jsx || !hasJsx)) return { code, origins, warnings, parserOptions: ownOptions };

  const input = {
    code,
    // Only an error needs it.
    get map() {
      return output ? toSourceMap(output, source, filename) : null;
    },
  };
  const lowered = lower(input, {
    filename,
    format,
    target: "node",
    jsx: user.jsx ? "preserve" : undefined,
    decorators: user.decorators ? "preserve" : undefined,
  });
  return { code: lowered.code, origins: throughMap(lowered, code, origins), warnings, parserOptions: ownOptions };
}

function isScript({ sourceType }: ParserOptions): boolean {
  return sourceType === "script" || sourceType === "commonjs";
}
