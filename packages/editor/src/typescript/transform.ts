import { viewForTypes } from "@corinna/compiler";
import type { Diagnostic, DiagnosticCode, Options } from "@corinna/compiler";
import { IGNORE } from "./protocol.ts";
import type { Directive, MapperDiagnostic, TransformResult } from "./protocol.ts";
import { toSegments, wholeFile } from "./segments.ts";

/** TypeScript takes only numbers as codes. These are public, so each stays as it is. */
export const CODE_NUMBERS: Record<DiagnosticCode | "invalid_option", number> = {
  syntax: 1001,
  unknown_attribute: 1002,
  invalid_attribute: 1003,
  duplicate_field: 1004,
  duplicate_param: 1005,
  field_before_init: 1006,
  misplaced_member: 1007,
  await_in_construction: 1008,
  name_clash: 1009,
  no_instance: 1010,
  inherited_field: 1011,
  self_assignment: 1012,
  constructor_conflict: 1013,
  multi_not_adjacent: 1014,
  too_large: 1015,
  invalid_option: 1016,
};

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
