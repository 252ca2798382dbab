import Module from "node:module";
import type { ModuleFormat } from "@corinna/host";

export interface LoadingModule extends NodeJS.Module {
  _compile(code: string, filename: string, format?: ModuleFormat): void;
}

export type Loader = (module: LoadingModule, filename: string) => void;

/** The parts of the CommonJS loader that every require hook relies on, and what is newer than our types of Node. */
interface Internals {
  new (filename: string): LoadingModule;
  _cache: Record<string, unknown>;
  _extensions: Record<string, Loader>;
  _resolveFilename(request: string, parent: NodeJS.Module | null | undefined, ...rest: unknown[]): string;
  enableCompileCache?(): void;
  registerHooks?(hooks: object): void;
}

export const internals = Module as unknown as Internals;
