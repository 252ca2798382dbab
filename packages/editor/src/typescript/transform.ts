import { viewForTypes } from "@corinna/compiler";
import type { Diagnostic, Options } from "@corinna/compiler";
import { CODE_NUMBERS } from "@corinna/host";
import { IGNORE } from "./protocol.ts";
import type { Directive, MapperDiagnostic, TransformResult } from "./protocol.ts";
import { toSegments, wholeFile } from "./segments.ts";

export function transform(
  filename: string,
  source: string,
  options: Options,
  explicitOverrides: boolean,
): TransformResult {
  // The types come from this package, wherever the build takes the runtime from.
  const { output, diagnostics } = viewForTypes(source, { ...options, runtime: undefined, filename }, explicitOverrides);
  const result = { ...unchanged(filename, source), diagnostics: diagnostics.map(toMapperDiagnostic) };
  if (!output) return result;
  const directives = output.unchecked.map(({ start, end }): Directive => [0, 0, start, end, IGNORE]);
  return {
    ...result,
    text: output.code,
    mappings: toSegments(output.spans, output.code, source),
    diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives },
  };
}

export function unchanged(filename: string, source: string): TransformResult {
  const extension = filename.endsWith("x") ? ".tsx" : ".ts";
  return { text: source, extension, mappings: wholeFile(source), diagnostics: [] };
}

function toMapperDiagnostic({ code, message, start, end }: Diagnostic): MapperDiagnostic {
  return { messageText: `${message} [${code}]`, start, length: end - start, code: CODE_NUMBERS[code] };
}
