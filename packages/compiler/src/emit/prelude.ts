// What a file needs before its first statement: the runtime's helpers, and the keys of trusted members.
import { sourceTypeOf } from "../parse/index.ts";
import { ranged } from "../parse/syntax.ts";
import { partWith } from "../runtime-names.ts";
import { within } from "../text/range.ts";
import { NEWLINE, js, lines, object, pureCall, quote, slice } from "./code/code.ts";
import type { Code } from "./code/code.ts";
import type { FileContext } from "./context.ts";
import { inlineRuntime } from "./inline-runtime.ts";

/** Comments that tools look for at the top of a file. */
const FILE_PRAGMA =
  /^\/\/\/|^\/\*!|@(?:flow|noflow|jsx|ts-(?:no)?check|(?:vi|j)[a-z]+-env|license|file|module|format)|eslint-disable(?!-)/;

/** The whole output: the user's edited text, with the prelude in its place. */
export function withPrelude(file: FileContext): Code {
  if (file.helpers.size + file.types.size + file.declarations.size === 0)
    return slice({ start: 0, end: file.source.length });
  const offset = preludeOffset(file);
  const isInline = file.options.runtime === "inline" && file.helpers.size > 0;
  const factory = isInline ? file.plan.names.fresh("_corinnaRuntime") : undefined;
  return [
    slice({ start: 0, end: offset }),
    lines([file.helpers.size > 0 && importHelpers(file, factory), importTypes(file), ...file.declarations.values()]),
    NEWLINE,
    slice({ start: offset, end: file.source.length }),
    // A function is hoisted, so it can stand out of the reader's way.
    factory && [NEWLINE, inlineRuntime(file, factory), NEWLINE],
  ];
}

/** The braces of an import or a pattern, from the local name of each thing that it takes. */
function bindings(locals: Map<string, string>, separator: " as " | ": "): Code {
  return object([...locals].map(([name, local]) => (name === local ? name : name + separator + local)));
}

function runtimeName({ options }: FileContext): string {
  return options.runtime === undefined || options.runtime === "inline" ? "corinna/runtime" : options.runtime;
}

function importTypes(file: FileContext): Code {
  return file.types.size > 0 && js`import type ${bindings(file.types, " as ")} from ${quote(runtimeName(file))};`;
}

function importHelpers(file: FileContext, factory: string | undefined): Code {
  const { helpers } = file;
  const specifier = quote(runtimeName(file));
  const sourceType = sourceTypeOf(file.options);
  if (!factory && (sourceType === "module" || (sourceType === "unambiguous" && file.model.isModule))) {
    return js`import ${bindings(helpers, " as ")} from ${specifier};`;
  }
  if (file.typing && file.model.syntax.dialect.typescript) {
    // A bare `require` has no type.
    const whole = file.plan.names.fresh("_runtime");
    return lines([`import ${whole} = require(${specifier});`, js`const ${bindings(helpers, ": ")} = ${whole};`]);
  }
  if (factory) return js`const ${bindings(helpers, ": ")} = ${pureCall(factory)};`;
  const bySpecifier = new Map<string, Map<string, string>>();
  for (const [name, local] of helpers) {
    // The checker and `eject` know only the whole runtime.
    const from = file.typing ? specifier : quote(partWith(name, runtimeName(file)));
    bySpecifier.set(from, (bySpecifier.get(from) ?? new Map()).set(name, local));
  }
  return lines([...bySpecifier].map(([from, some]) => js`const ${bindings(some, ": ")} = require(${from});`));
}

/** After the shebang, directives and file comments, but before the comments that belong to the first statement. */
export function preludeOffset({ model, source, lines }: FileContext): number {
  const { program, tokens } = model.syntax;
  const directive = program.directives.at(-1);
  const start = directive ? ranged(directive).end : 0;
  let offset = tokens.start(tokens.indexAt(start));
  for (const comment of within(tokens.comments, { start, end: offset }).toReversed()) {
    const isAttached = lines.lineAt(offset) - lines.lineAt(comment.end) <= 1;
    const trailsDirective = directive && lines.lineAt(comment.start) === lines.lineAt(start);
    if (!isAttached || trailsDirective || FILE_PRAGMA.test(source.slice(comment.start, comment.end))) break;
    offset = comment.start;
  }
  return offset;
}
