import { viewForTypes } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { isUserError, resolveOptions } from "@corinna/host";
import { findingFor, findingsOf } from "@corinna/host/checker/findings";
import type { Finding } from "@corinna/host/checker/findings";
import { Appendix } from "./appendix.ts";
import { IGNORE } from "./protocol.ts";
import type { Directive, MapperDiagnostic, TransformResult } from "./protocol.ts";
import { toSegments, wholeFile } from "./segments.ts";

export function transform(
  filename: string,
  source: string,
  given: Options,
  explicitOverrides: boolean,
): TransformResult {
  const extension = filename.endsWith("x") ? ".tsx" : ".ts";
  const unchanged = { text: source, extension, mappings: wholeFile(source) } as const;
  try {
    // The types come from this package, wherever the build takes the runtime from.
    const options = { ...resolveOptions(filename, given), runtime: undefined, filename };
    const view = viewForTypes(source, options, explicitOverrides);
    // A mapper can report only errors, and a warning must not fail a build.
    const diagnostics = findingsOf(view)
      .filter(({ isWarning }) => !isWarning)
      .map(toMapperDiagnostic);
    if (!view.output) return { ...unchanged, diagnostics };
    const { code, spans, unchecked } = view.output;
    const appendix = new Appendix(view.model!, options, code.length);
    const text = code + appendix.text;
    const ignored = [...unchecked, { start: code.length, end: text.length }];
    const directives = ignored.map(({ start, end }): Directive => [0, 0, start, end, IGNORE]);
    return {
      text,
      extension,
      mappings: [...toSegments(spans, code, view.model!, appendix.muted), ...appendix.segments],
      diagnostics,
      diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives },
    };
  } catch (error) {
    if (!isUserError(error)) throw error;
    return { ...unchanged, diagnostics: [toMapperDiagnostic(findingFor(error))] };
  }
}

function toMapperDiagnostic({ code, message, start, end }: Finding): MapperDiagnostic {
  return { messageText: message, start, length: end - start, code };
}
