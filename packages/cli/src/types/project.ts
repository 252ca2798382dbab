// A TypeScript project in which any file may have Corinna's syntax.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { OWN_FILE } from "@corinna/host";
import type { API, Diagnostic, ParsedCommandLine, Program, RawCompilerOptions } from "typescript/sync";
import { ancestors } from "../paths.ts";
import type { TypeScript } from "./typescript.ts";
import type { Problem, View } from "./view.ts";
import { sourceOf, VirtualFiles, virtualName } from "./virtual-files.ts";

/** For a project with no tsconfig.json: strict, and allowing what `corinna run` does. */
const DEFAULT_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleDetection: "force",
  jsx: "react-jsx",
  types: ["*"],
  allowJs: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  skipLibCheck: true,
};

export function nearestConfig(folder: string): string | undefined {
  return ancestors(resolve(folder))
    .map((each) => join(each, "tsconfig.json"))
    .find(existsSync);
}

export interface ProjectSetup {
  /** Without one, the project is all of `folder`. */
  configPath: string | undefined;
  folder: string;
  /** Where the runtime's types seem to be. Inferred types in declarations refer to them by this path. */
  runtimePath: string;
  /** What TypeScript reads in place of a view's own text. It must keep every position. */
  textOf?: (view: View) => string;
}

export class Project {
  readonly config: ParsedCommandLine;
  readonly #api: API;
  readonly #files: VirtualFiles;

  constructor(typescript: TypeScript, { configPath, folder, runtimePath, textOf }: ProjectSetup) {
    this.#files = new VirtualFiles(runtimePath, textOf);
    this.#api = new typescript.API({ cwd: folder, fs: this.#files.callbacks(typescript) });
    this.config = configPath
      ? this.#api.parseConfigFile(configPath)
      : this.#api.parseJsonConfigFileContent({ compilerOptions: DEFAULT_OPTIONS }, { configDirectory: folder });
    this.#files.explicitOverrides = !!this.config.options.noImplicitOverride;
  }

  /** The paths that the config includes. */
  get sources(): string[] {
    return this.config.fileNames.map(sourceOf);
  }

  get views(): ReadonlyMap<string, View> {
    return this.#files.views;
  }

  createProgram(sources: string[], overrides: RawCompilerOptions): Program {
    const options = { ...this.config.options, ...overrides };
    const standard = this.#api.createModuleResolver(options);
    const moduleResolver = this.#api.createModuleResolver(options, {
      resolveModuleName: (specifier, folder, mode, { snapshot }) => {
        if (specifier === "corinna/runtime") return { resolvedFileName: this.#files.runtimePath };
        const found = standard.resolveModuleName(specifier, folder, mode, { snapshot }).resolvedModule;
        if (!found) return undefined;
        const source = sourceOf(found.resolvedFileName);
        return OWN_FILE.test(source) ? { resolvedFileName: virtualName(source) } : found;
      },
    });
    return this.#api.createProgram(sources.map(virtualName), options, { moduleResolver });
  }

  /** Moves TypeScript's errors to the user's text, and drops those that are not theirs. */
  toProblems(diagnostics: readonly Diagnostic[]): Problem[] {
    return diagnostics.flatMap((diagnostic): Problem[] => {
      const { fileName, pos, startPosition: start } = diagnostic;
      const problem = { code: `TS${diagnostic.code}`, message: messageOf(diagnostic) };
      if (!fileName) return [problem];
      const path = sourceOf(fileName);
      if (path === this.#files.runtimePath) return [];
      const view = this.views.get(path);
      if (!view) return [{ ...problem, path, position: start && { line: start.line, column: start.character } }];
      const position = view.problems.length === 0 && view.locate(pos, diagnostic.code);
      return position ? [{ ...problem, path, position }] : [];
    });
  }

  close(): void {
    this.#api.close();
  }
}

function messageOf({ text, messageChain = [] }: Diagnostic, depth = 1): string {
  const details = messageChain.map((each) => `\n${"  ".repeat(depth)}${messageOf(each, depth + 1)}`);
  return text.replace(/(?<=\.corx?)\.tsx?\b/g, "") + details.join("");
}
