// What we need of a type checker. TypeScript 7 has another API than 5 and 6, so each has an adapter.
import type { Range } from "@corinna/compiler";
import type { VirtualFiles } from "./virtual-files.ts";

/** Starts a checker that reads `files`. */
export type Engine = (files: VirtualFiles, folder: string) => Session;

export interface Session {
  readConfig(path: string): Config;
  /** For all of the folder, from options as a tsconfig.json has them. */
  makeConfig(compilerOptions: Record<string, unknown>): Config;
  createProgram(fileNames: string[], options: Config["options"]): Program;
  close(): void;
}

export interface Config {
  options: Record<string, unknown>;
  fileNames: string[];
  /** Configs, or their folders. */
  references: string[];
  errors: Diagnostic[];
}

export interface Program {
  fileNames(): readonly string[];
  syntaxErrors(): Diagnostic[];
  /** With those of the options. */
  typeErrors(): Diagnostic[];
  declarationErrors(): Diagnostic[];
  /** The declaration file of each of these, by its source's name. */
  declare(fileNames: string[]): { texts: Map<string, string>; diagnostics: Diagnostic[] };
}

export interface Diagnostic {
  code: number;
  message: string;
  place?: Range & { fileName: string; position?: { line: number; column: number } };
}
