import { CompileError, Lines, parseFile } from "@corinna/compiler";
import type { DelegatedName, FileSyntax } from "@corinna/compiler";
import { analyzeFile } from "@corinna/compiler/tooling";
import { OWN_FILE, TYPESCRIPT_FILE } from "@corinna/host";
import type { Parser, ParserOptions, Plugin } from "prettier";
import { parseLeniently } from "../parse.ts";
import { StandIn } from "../stand-in/index.ts";
import { graft } from "./graft.ts";
import type { Node } from "./nodes.ts";
import { Tree } from "./tree.ts";

export const AST_FORMAT = "corinna-estree";
const TYPESCRIPT_PARSERS = new Set(["typescript", "babel-ts"]);

type Options = ParserOptions<Node>;
type Loader = () => Promise<Parser<Node>>;

/** Prettier's parser of that name, which reads a stand-in when the text has Corinna syntax. */
export function extendParser(name: string, load: Loader): Loader {
  return async () => {
    const standard = await load();
    return {
      ...standard,
      astFormat: AST_FORMAT,
      preprocess(text, options) {
        const previous = previousParser(name, options);
        return previous?.preprocess && !read(text, name, options) ? previous.preprocess(text, options) : text;
      },
      async parse(text, options) {
        // Some of Prettier's choices go by the extension.
        if (OWN_FILE.test(options.filepath ?? "")) options.filepath = options.filepath.replace(/cor(x?)$/, "ts$1");
        const file = read(text, name, options);
        if (!file) return (previousParser(name, options) ?? standard).parse(text, options);
        const standIn = new StandIn(file);
        const root = await parseStandIn(standIn, file, standard, options);
        graft(file, new Tree(root, standIn));
        return root;
      },
    };
  };
}

async function parseStandIn(standIn: StandIn, file: FileSyntax, parser: Parser<Node>, options: Options): Promise<Node> {
  try {
    return await parser.parse(standIn.text, options);
  } catch (error) {
    // TypeScript's parser refuses some things that the compiler takes, such as `other?.#x`.
    if (options.parser === "typescript") {
      const { parsers } = await import("prettier/plugins/babel");
      return parseStandIn(standIn, file, parsers["babel-ts"], Object.assign(options, { parser: "babel-ts" }));
    }
    const { message, loc } = error as Error & { loc?: { start: { line: number; column: number } } };
    if (!loc) throw error;
    const offset = new Lines(standIn.text).starts[loc.start.line - 1]! + loc.start.column - 1;
    const { line, column } = new Lines(file.source).positionAt(standIn.sourceStart(offset));
    throw syntaxError(message.replace(/ \(\d+:\d+\)$/, ""), line + 1, column + 1);
  }
}

/** In the form to which Prettier adds a code frame. */
function syntaxError(message: string, line: number, column: number): SyntaxError {
  return Object.assign(new SyntaxError(`${message} (${line}:${column})`), { loc: { start: { line, column } } });
}

/** Prettier uses only the last plugin that has a parser, so we pass standard files on to the one before us. */
function previousParser(name: string, { plugins }: Options): Parser<Node> | undefined {
  const others = (plugins as Plugin<Node>[]).filter(({ printers }) => !printers?.[AST_FORMAT]);
  const parser = others.findLast(({ parsers }) => parsers && name in parsers)?.parsers![name];
  // Prettier's own are functions that load them.
  return parser?.astFormat === "estree" ? parser : undefined;
}

function read(text: string, parser: string, { filepath = "" }: Options): FileSyntax | undefined {
  try {
    const file = TYPESCRIPT_PARSERS.has(parser) ? readTypeScript(text, filepath) : parseLeniently(text, "input.js");
    if (file) refuseUnreadAttributes(file);
    return file;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { message, code, line, column } = error.diagnostics[0]!;
    throw syntaxError(`${message} [${code}]`, line, column);
  }
}

/** Where the name does not tell, as in a Markdown code block, the text may have JSX or not. */
function readTypeScript(text: string, filename: string): FileSyntax | undefined {
  if (TYPESCRIPT_FILE.test(filename)) return parseFile(text, { filename });
  try {
    return parseFile(text, { filename: "input.ts" });
  } catch {
    return parseFile(text, { filename: "input.tsx" });
  }
}

/** The tree lacks some of what a wrong attribute holds, so printing it would lose the user's text. */
function refuseUnreadAttributes(file: FileSyntax): void {
  const { tokens } = file;
  const unread = file.classes
    .flatMap((syntax) => [syntax, ...syntax.members])
    .flatMap((holder) => ("attributes" in holder ? holder.attributes : []))
    .find(({ inside, isMalformed, names, trusted, expressions, delegations }) => {
      const isEmpty = !trusted && names.length + expressions.length + delegations.length === 0;
      const lacksArguments = delegations.some(({ curried, end }) => curried?.length === 0 && !isEmptyList(end - 1));
      const lacksKey = delegations.some(({ local, remote }) => isUnreadKey(local) || isUnreadKey(remote));
      return inside && (isMalformed || lacksArguments || lacksKey || (isEmpty && !isEmptyList(inside.end)));
    });
  if (!unread) return;
  const { diagnostics } = analyzeFile(file, {});
  throw new CompileError([diagnostics.find(({ end }) => end > unread.start) ?? diagnostics.at(-1)!]);

  function isUnreadKey({ start, computed }: DelegatedName): boolean {
    return !computed && file.source[start] === "[";
  }

  function isEmptyList(close: number): boolean {
    return tokens.is(tokens.indexAt(close) - 1, "(");
  }
}
