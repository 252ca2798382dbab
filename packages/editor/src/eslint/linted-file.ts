import { Lines } from "@corinna/compiler";
import type { Diagnostic, FileSyntax, Options, Range, Warning } from "@corinna/compiler";
import { analyzeFile, fieldsInList, plainParameters } from "@corinna/compiler/tooling";
import type { ClassModel } from "@corinna/compiler/tooling";
import type { Linter } from "eslint";
import { StandIn } from "../stand-in/index.ts";
import { textOf } from "../stand-in/ranges.ts";
import { namesCheckedAsValues } from "../view/checked-names.ts";
import { Excuses } from "./excuses.ts";
import { mapFix } from "./fixes.ts";

type Message = Linter.LintMessage;

/** A file with Corinna syntax: the text that the rules see, and the way back for what they report. */
export class LintedFile {
  readonly standIn: StandIn;
  readonly diagnostics: Diagnostic[];
  readonly warnings: Warning[];
  readonly #syntax: FileSyntax;
  readonly #excuses: Excuses | undefined;
  /** Where the bare names of the class body's fields start in the source. */
  readonly #bareFields: Set<number>;
  /** Where a class's plain parameter is declared, by each place where the body uses it. */
  readonly #parameterUses: Map<number, number>;
  /** Where the names of the `field` items start. */
  readonly #storedParameters: Set<number>;
  readonly #checkedNames: Set<number>;
  readonly #sourceLines: Lines;
  readonly #standInLines: Lines;

  constructor(syntax: FileSyntax, options: Options) {
    const { model, diagnostics, warnings } = analyzeFile(syntax, options);
    const bare = model?.fieldUses.filter(({ field, spelling }) => field.kind === "field" && spelling === "bare");
    this.standIn = new StandIn(syntax, { keepsWidth: true });
    this.diagnostics = diagnostics;
    this.warnings = warnings;
    this.#syntax = syntax;
    this.#excuses = model && new Excuses(model);
    this.#bareFields = new Set(bare?.map(({ node }) => node.start));
    this.#parameterUses = new Map(model?.classes.flatMap((owner) => declarationsOfUses(owner, syntax)));
    this.#storedParameters = new Set(syntax.classes.flatMap(fieldsInList).map(({ names }) => names[0]!.start));
    this.#checkedNames = new Set(model && namesCheckedAsValues(model).map(({ start }) => start));
    this.#sourceLines = new Lines(syntax.source);
    this.#standInLines = new Lines(this.standIn.text);
  }

  isBareField(standInOffset: number): boolean {
    return this.#bareFields.has(this.standIn.sourceStart(standInOffset));
  }

  isCheckedAsValue(standInOffset: number): boolean {
    return this.#checkedNames.has(this.standIn.sourceStart(standInOffset));
  }

  isStoredParameter(standInOffset: number): boolean {
    return this.#storedParameters.has(this.standIn.sourceStart(standInOffset));
  }

  /** For a use of a class's plain parameter in its body, where in the source that is declared. */
  parameterUsedAt(standInOffset: number): number | undefined {
    return this.#parameterUses.get(this.standIn.sourceStart(standInOffset));
  }

  /** The message in terms of the user's text, or nothing if it is about ours. */
  mapMessage(message: Message): Message | undefined {
    if (!message.line) return message;
    if (/(?:^|\/)max-len$/.test(message.ruleId ?? "")) return this.#mapLineLength(message);
    const start = this.#offsetOf(message.line, message.column);
    const end = message.endLine ? this.#offsetOf(message.endLine, message.endColumn ?? 1) : start;
    const range = this.#reportedRange({ start, end });
    if (message.ruleId && (!range || this.#excuses?.cover(message.ruleId, range.start))) return undefined;

    const { fix, suggestions, ...rest } = message;
    const place = range ?? this.standIn.toSource({ start, end });
    const mapped: Message = {
      ...rest,
      message: this.#inOwnWords(message.message, start),
      ...positionOf(this.#sourceLines, place, message.endLine !== undefined),
    };
    const mappedFix = fix && mapFix(fix, this.standIn, this.#syntax);
    const mappedSuggestions = (suggestions ?? []).flatMap((suggestion) => {
      const suggested = mapFix(suggestion.fix, this.standIn, this.#syntax);
      return suggested ? [{ ...suggestion, fix: suggested }] : [];
    });
    if (mappedFix) mapped.fix = mappedFix;
    if (mappedSuggestions.length > 0) mapped.suggestions = mappedSuggestions;
    return mapped;
  }

  /** A field's name has a `#` in the stand-in, which a message about its declaration repeats. */
  #inOwnWords(text: string, offset: number): string {
    const { kind, start, end, sourceStart, sourceEnd } = this.standIn.spanAt(offset);
    const written = this.#syntax.source.slice(sourceStart, sourceEnd);
    if (kind !== "name" || !this.standIn.text.slice(start, end).endsWith(`#${written}`)) return text;
    return text.replace(/#[\p{ID_Continue}$]+/gu, (name) => (name.slice(1) === written ? written : name));
  }

  #offsetOf(line: number, column: number): number {
    const { starts, text } = this.#standInLines;
    return Math.min((starts[line - 1] ?? text.length) + Math.max(0, column - 1), text.length);
  }

  #reportedRange(range: Range): Range | undefined {
    const { standIn } = this;
    if (standIn.spanAt(range.start).kind !== "generated") return standIn.toSource(range);
    // Something is missing at the end of a line, such as a semicolon, where padding follows.
    const isAboutPadding = range.end === standIn.spanAt(range.start).end;
    return standIn.isPadding(range.start) && !isAboutPadding ? standIn.toSource(range) : undefined;
  }

  /** A line of the stand-in is never shorter than the user's, but it may be longer. */
  #mapLineLength(message: Message): Message | undefined {
    const widthIn = ({ starts, text }: Lines): number =>
      (starts[message.line] ?? text.length) - starts[message.line - 1]!;
    const excess = widthIn(this.#standInLines) - widthIn(this.#sourceLines);
    const [length, limit] = (message.message.match(/\d+/g) ?? []).map(Number);
    if (excess <= 0 || length === undefined || limit === undefined) return message;
    if (length - excess <= limit) return undefined;
    const text = message.message.replace(/\d+/, String(length - excess));
    return { ...message, message: text, endColumn: message.endColumn && message.endColumn - excess };
  }
}

function declarationsOfUses({ syntax, parameterUses }: ClassModel, file: FileSyntax): [number, number][] {
  const declared = new Map(plainParameters(syntax).map(({ name, start }) => [name, start]));
  return parameterUses.map((use) => [use.start, declared.get(textOf(file, use))!]);
}

export function positionOf(lines: Lines, { start, end }: Range, hasEnd = true): Pick<Message, "line" | "column"> {
  const from = lines.positionAt(start);
  const to = lines.positionAt(end);
  return {
    line: from.line + 1,
    column: from.column + 1,
    ...(hasEnd && { endLine: to.line + 1, endColumn: to.column + 1 }),
  };
}
