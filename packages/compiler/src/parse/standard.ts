// Runs the stock parser on the masked text, and reports its errors at the user's places.
import { parse } from "@babel/parser";
import type { ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import { GiveUp } from "../diagnostics/reporter.ts";
import type { Range } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { Dialect } from "./dialect.ts";
import { explain } from "./explain.ts";
import type { ParserError } from "./explain.ts";
import type { MaskedText } from "./mask.ts";
import type { Recovery } from "./recovery.ts";

function optionsFor({ plugins }: Dialect, sourceType: "module" | "script", hasTopLevelAwait: boolean): ParserOptions {
  return {
    sourceType,
    plugins,
    errorRecovery: true,
    attachComment: false,
    // So that a node's range can be moved without losing its parentheses.
    createParenthesizedExpressions: true,
    allowUndeclaredExports: true,
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: hasTopLevelAwait,
    allowNewTargetOutsideFunction: true,
  };
}

/** Whether these are allowed is for the user's own tools to say. */
const LEFT_TO_HOST = new Set([
  "UnsupportedParameterDecorator",
  "DecoratorExportClass",
  "UnsupportedImportPhase",
  "ImportOutsideModule",
  // The mask hides `:does` and `:abstract`, which make these right.
  "OverrideNotInSubClass",
  "NonAbstractClassHasAbstractMethod",
]);

export function parseMasked(cursor: Cursor, masked: MaskedText, recovery: Recovery, asModule: boolean): t.Program {
  const { tokens, dialect, reporter } = cursor;
  const locate = (error: ParserError): Range & { index: number } => {
    const offset = Math.min(masked.placeOf(error.pos), tokens.source.length);
    const index = tokens.indexAt(offset);
    // The semicolon is missed after one token, but it is the next one that does not fit.
    const start = error.reasonCode === "MissingSemicolon" ? tokens.start(index) : offset;
    return { index, start, end: tokens.start(index) === start ? tokens.end(index) : start };
  };
  const isOurDoing = ({ reasonCode }: ParserError, index: number): boolean => {
    // Analysis reports a private name that is declared twice, and knows which repeats are fine.
    if (reasonCode === "PrivateNameRedeclaration") return cursor.corinnaBodies.has(cursor.outline.opener(index));
    if (reasonCode === "InvalidPrivateFieldResolution") return recovery.mayDeclare(tokens.text(index).slice(1));
    return recovery.isAtSeam(tokens, index);
  };

  let { program, errors } = tryParse(masked.text, optionsFor(dialect, asModule ? "module" : "script", true));
  // In a script `await` may be a name. A pause in construction keeps its error, though it could be read as a call.
  const [first] = errors;
  if (first && !asModule && /\bawait\b|\\u/.test(tokens.source)) {
    const isPause = explain(first, cursor, locate(first).index).code === "await_in_construction";
    const script = isPause ? undefined : tryParse(masked.text, optionsFor(dialect, "script", false));
    if (script?.errors.length === 0) ({ program, errors } = script);
  }

  if (!program) {
    const place = locate(first!);
    if (recovery.isAtSeam(tokens, place.index)) throw new GiveUp();
    return reporter.giveUp(place, explain(first!, cursor, place.index));
  }
  for (const error of errors) {
    const place = locate(error);
    if (isOurDoing(error, place.index)) continue;
    // The parser reads on as if a statement had ended, and what it says after that is noise.
    if (error.reasonCode === "MissingSemicolon") reporter.giveUp(place, explain(error, cursor, place.index));
    reporter.report(place, explain(error, cursor, place.index));
  }
  return program;
}

/** Without a program, the one error is what stopped the parser. */
function tryParse(text: string, options: ParserOptions): { program?: t.Program; errors: ParserError[] } {
  try {
    const { program, errors } = parse(text, options);
    return {
      program,
      errors: (errors as unknown as ParserError[]).filter(({ reasonCode }) => !LEFT_TO_HOST.has(reasonCode)),
    };
  } catch (error) {
    if (!isParserError(error)) throw error;
    return { errors: [error] };
  }
}

function isParserError(error: unknown): error is ParserError {
  return (error as Error).name === "SyntaxError" && "reasonCode" in (error as Error);
}
