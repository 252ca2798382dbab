import { CODE_NUMBERS, OWN_FILE } from "@corinna/host";
import { inOwnWords } from "@corinna/host/checker/messages";
import { formatOf } from "@corinna/host/checker/own-files";
import type { ts } from "@corinna/host/checker/typescript";
import { toSpan, uniqueBy } from "./context.ts";
import type { Context, Feature } from "./context.ts";

/** "`import.meta` is not allowed in files which will build into CommonJS". TypeScript knows no format for a `.cor` file. */
const IMPORT_META_IN_COMMONJS = 1470;

/** In a long file, tsserver first checks the part on the screen, by a method that is not public. */
interface Regional {
  getRegionSemanticDiagnostics(fileName: string, ranges: unknown): unknown;
}

export function diagnostics(context: Context): Feature & Regional {
  const { ts, inner, fileOf } = context;

  const isOfUnknownFormat = ({ code, file }: ts.Diagnostic): boolean =>
    code === IMPORT_META_IN_COMMONJS &&
    OWN_FILE.test(file!.fileName) &&
    formatOf(ts, file!.fileName, inner.getProgram()!.getCompilerOptions()) === ts.ModuleKind.ESNext;

  const mapAll = <T extends ts.Diagnostic>(fileName: string, found: T[]): T[] => {
    const errors = fileOf(fileName)?.errors ?? [];
    // The checker's errors would be echoes of the part that did not parse.
    if (errors.some(({ code }) => code === CODE_NUMBERS.syntax) || (errors.length > 0 && !fileOf(fileName)!.model))
      return [];
    const mapped = found
      .flatMap((each) => (isOfUnknownFormat(each) ? [] : (mapDiagnostic(context, each) ?? [])))
      .filter(
        ({ start = 0, length = 0 }) => !errors.some((error) => error.start <= start + length && start <= error.end),
      );
    // The view has a field's type in several places.
    return fileOf(fileName) ? uniqueBy(mapped, ({ start, code }) => `${start} ${code}`) : mapped;
  };

  return {
    getSyntacticDiagnostics(fileName) {
      const own = (fileOf(fileName)?.findings ?? []).map(({ code, message, isWarning, ...range }) => ({
        ...toSpan(range),
        file: inner.getProgram()!.getSourceFile(fileName)!,
        messageText: message,
        category: isWarning ? ts.DiagnosticCategory.Warning : ts.DiagnosticCategory.Error,
        code,
        source: "corinna",
      }));
      return [...own, ...mapAll(fileName, inner.getSyntacticDiagnostics(fileName))];
    },
    getSemanticDiagnostics: (fileName) => mapAll(fileName, inner.getSemanticDiagnostics(fileName)),
    getSuggestionDiagnostics(fileName) {
      const file = fileOf(fileName);
      const isOnOwnText = ({ start, length }: ts.DiagnosticWithLocation): boolean =>
        !file || !!file.toSource({ start, end: start + length });
      return mapAll(fileName, inner.getSuggestionDiagnostics(fileName).filter(isOnOwnText));
    },
    getRegionSemanticDiagnostics: (fileName, ranges) =>
      fileOf(fileName) ? undefined : (inner as unknown as Regional).getRegionSemanticDiagnostics(fileName, ranges),
  };
}

/** Undefined if it is about generated code alone. */
export function mapDiagnostic<T extends ts.DiagnosticRelatedInformation & Pick<ts.Diagnostic, "relatedInformation">>(
  context: Context,
  diagnostic: T,
): T | undefined {
  const { start = 0, length = 0, code, messageText, relatedInformation } = diagnostic;
  const file = diagnostic.file && context.fileOf(diagnostic.file.fileName);
  const range = { start, end: start + length };
  const place = file ? file.placeOfError(range, code) : range;
  if (!place) return undefined;
  const text = context.ts.flattenDiagnosticMessageText(messageText, "\n");
  const message = inOwnWords(text, file, range);
  const isAboutOwnText = ({ file, start = 0 }: ts.DiagnosticRelatedInformation): boolean =>
    !file || context.fileOf(file.fileName)?.spanAt(start).kind !== "generated";
  return {
    ...diagnostic,
    ...(file && toSpan(place)),
    messageText: message === text ? messageText : message,
    relatedInformation: relatedInformation
      ?.filter(isAboutOwnText)
      .flatMap((related) => mapDiagnostic(context, related) ?? []),
  };
}
