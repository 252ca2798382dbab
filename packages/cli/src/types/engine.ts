// What we need of a type checker. TypeScript 7 has another API than 5 and 6, so each has an adapter.
import type { Range } from "@corinna/compiler";
import type { VirtualFiles } from "./virtual-files.ts";

/** Starts a checker. `folder` is its working directory. */
export type Engine = (folder: string) => Session;

export interface Session {
  readConfig(path: string): Config;
  /** For all of the folder, from options as a tsconfig.json has them. */
  makeConfig(compilerOptions: Record<string, unknown>): Config;
  /** The configs that `config` refers to must have been read. The program lasts until the next one is made. */
  createProgram(config: Config, files: VirtualFiles, changes: ProgramChanges): Program;
  close(): void;
}

export interface Config {
  /** Undefined for a folder that has no tsconfig.json. */
  path: string | undefined;
  options: Options;
  /** The paths on disk that it includes. */
  sources: string[];
  /** The paths of other configs. */
  references: string[];
  errors: Diagnostic[];
}

/** As TypeScript has parsed them. Only those that we read are named. */
export interface Options extends Record<string, unknown> {
  composite?: boolean;
  declaration?: boolean;
  declarationMap?: boolean;
  noEmit?: boolean;
  noImplicitOverride?: boolean;
  outDir?: string;
  rootDir?: string;
}

/** Where a program differs from its config. */
export interface ProgramChanges {
  sources: string[];
  options: Options;
}

export interface Program {
  fileNames(): readonly string[];
  syntaxErrors(): Diagnostic[];
  /** Those of the options, and of missing files and global types. */
  setupErrors(): Diagnostic[];
  typeErrors(): Diagnostic[];
  declarationErrors(): Diagnostic[];
  /** The declaration files and their maps, of these paths or else of the whole program. */
  declare(sources?: string[]): { outputs: Output[]; diagnostics: Diagnostic[] };
}

export interface Output {
  name: string;
  text: string;
  /** The name of the file that it was made from. */
  from: string | undefined;
}

export interface Diagnostic {
  code: number;
  message: string;
  place?: Range & { fileName: string; position?: { line: number; column: number } };
}
