import { join } from "node:path";
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import { mayHaveCorinnaSyntax, toSourceMap, translate, translateQuickly } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { compileOptionsFor, JSX_FILE, lower, OWN_FILE, runnableFormat, TYPESCRIPT_FILE } from "@corinna/host";
import { generatedNodes, measuresCoverage } from "./coverage.ts";
import { throughMap, throughSpans, UNCHANGED } from "./origins.ts";
import type { Origins } from "./origins.ts";
import { Relocator } from "./relocate.ts";
import { nameOf, userTransforms } from "./user-config.ts";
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
  const { cwd, filename = join(cwd, "unknown.js") } = request.file;
  const standard = (OWN_FILE.test(filename) ? ownFile : otherFile)(translator, source, filename, request);
  if (!standard) return undefined;
  const relocator = new Relocator(source, standard.code, standard.origins, standard.parserOptions);
  try {
    const tree = parse(standard.code, standard.parserOptions);
    const uncounted = measuresCoverage(request.file) ? generatedNodes(tree.program, standard.origins) : [];
    relocator.file(tree);
    for (const node of uncounted) node.loc = null;
    return tree;
  } catch (error) {
    throw relocator.error(error);
  }
}

/** Only Corinna's syntax is taken out. The user's config says what else the file may hold. */
function otherFile(
  translator: Translator,
  source: string,
  filename: string,
  { parserOptions, options }: Request,
): Standard | undefined {
  if (!mayHaveCorinnaSyntax(source)) return undefined;
  const sourceType = isScript(parserOptions) ? "commonjs" : undefined;
  const parserPlugins = parserOptions.plugins;
  const output = translator(source, compileOptionsFor({ ...options, filename, sourceType, parserPlugins }));
  return output && { code: output.code, origins: throughSpans(output.spans), parserOptions };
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
  const code = output?.code ?? source;
  const origins = output ? throughSpans(output.spans) : UNCHANGED;

  const user = userTransforms(file, parserOptions);
  const hasJsx = JSX_FILE.test(filename);
  const plugins = (parserOptions.plugins ?? []).filter((plugin) => !["jsx", "flow"].includes(nameOf(plugin)));
  const ownOptions: ParserOptions = { ...parserOptions, plugins: hasJsx ? [...plugins, "jsx"] : plugins };
  if (user.typescript && (user.jsx || !hasJsx)) return { code, origins, parserOptions: ownOptions };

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
  return { code: lowered.code, origins: throughMap(lowered, code, origins), parserOptions: ownOptions };
}

function isScript({ sourceType }: ParserOptions): boolean {
  return sourceType === "script" || sourceType === "commonjs";
}
