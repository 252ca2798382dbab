// The parts of TypeScript's content mapper protocol that we use. Its schemas/contentmapper.schema.json has the rest.

export interface OpenProjectParams {
  configFileName: string;
  projectHandle: string;
  options?: unknown;
  compilerOptions: { noImplicitOverride?: boolean };
}

export interface OpenProjectResult {
  configIdentity: string;
  watchedFiles: string[];
  optionDiagnostics: { path: string[]; messageText: string; code: number }[];
}

export interface TransformParams {
  fileName: string;
  content: string;
  projectHandle: string;
}

export type Segment = [
  virtualStart: number,
  virtualLength: number,
  originalStart: number,
  originalLength: number,
  kind: number,
  features: number,
];

export type Directive = [
  originalStart: number,
  originalLength: number,
  virtualStart: number,
  virtualEnd: number,
  policy: number,
];

export interface MapperDiagnostic {
  messageText: string;
  start: number;
  length: number;
  code: number;
}

export interface TransformResult {
  text: string;
  extension: ".ts" | ".tsx";
  mappings: Segment[];
  diagnostics: MapperDiagnostic[];
  diagnosticDirectives?: { unusedExpectDirectiveDiagnostics: []; directives: Directive[] };
}

export const KIND = { verbatim: 0, atom: 1, alias: 2 } as const;

export const IGNORE = 0;

export const FEATURE = {
  none: 0,
  hover: 1,
  completion: 4,
  definition: 8,
  references: 64,
  highlights: 128,
  rename: 256,
  formatting: 2048,
  colours: 8192,
  folding: 16384,
  outline: 262144,
  all: 1048575,
} as const;
