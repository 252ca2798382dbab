// What the hosts use, beside the public surface.
export * from "./entries/index.ts";
export { ATTRIBUTES } from "./attributes.ts";
export { parseFile, translate, translateQuickly, viewForTypes } from "./compile.ts";
export type { MappedCode, Translation, TypeView } from "./compile.ts";
export { formatWarning, toDiagnostics } from "./diagnostics/error.ts";
export { toSourceMap } from "./emit/code/source-map.ts";
export type { Emitted } from "./emit/index.ts";
export { runtimeModule } from "./emit/inline-runtime.ts";
export { checkOptions } from "./options.ts";
export { mayHaveCorinnaSyntax } from "./parse/candidates.ts";
export { parameterDecorators } from "./parse/decorators.ts";
export { dialectOf } from "./parse/dialect.ts";
export { commonJsUseOf, hasModuleSyntax } from "./parse/index.ts";
export type * from "./parse/syntax.ts";
export { Lines } from "./text/lines.ts";
export type { Range } from "./text/range.ts";
export { offsetFinder, SpanMap } from "./text/spans.ts";
export type { Span } from "./text/spans.ts";
