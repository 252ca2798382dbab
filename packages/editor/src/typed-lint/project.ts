// The programs that typed rules ask about. They read each file's view, and follow the disk for as long as ESLint runs.
import { dirname } from "node:path";
import { mayHaveCorinnaSyntax } from "@corinna/compiler";
import { DECLARATION_FILE, isUserError, SOURCE_FILE } from "@corinna/host";
import { MappedFile } from "@corinna/host/checker/mapped-file";
import { parseConfig, scriptKindOf, withOwnModules } from "@corinna/host/checker/own-files";
import type { Resolver } from "@corinna/host/checker/own-files";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import { stampOf } from "@corinna/host/disk";

interface Script {
  /** Of the file on disk when it was read, or when ESLint gave us its text. */
  stamp: string;
  source: string | undefined;
  version: number;
  file: MappedFile | undefined;
}

let lastVersion = 0;

export class Project {
  readonly #ts: TypeScript;
  readonly #configPath: string;
  readonly #scripts = new Map<string, Script>();
  #config!: ts.ParsedCommandLine;
  #included!: Set<string>;
  #service: ts.LanguageService | undefined;
  #version = 0;

  constructor(ts: TypeScript, configPath: string) {
    this.#ts = ts;
    this.#configPath = configPath;
    this.refresh();
  }

  get references(): string[] {
    return (this.#config.projectReferences ?? []).map((reference) => this.#ts.resolveProjectReferencePath(reference));
  }

  includes(fileName: string): boolean {
    return this.#included.has(fileName);
  }

  /** Forgets whatever has changed on disk. */
  refresh(): void {
    const config = parseConfig(this.#ts, this.#configPath);
    config.options.allowNonTsExtensions = true;
    const differs = (key: "options" | "fileNames"): boolean =>
      JSON.stringify(config[key]) !== JSON.stringify(this.#config?.[key]);
    if (differs("options")) this.#scripts.clear();
    if (differs("options") || differs("fileNames")) {
      this.#config = config;
      this.#included = new Set(config.fileNames);
      this.#version = ++lastVersion;
    }
    for (const [name, { stamp }] of this.#scripts) {
      if (stamp === stampOf(name)) continue;
      this.#scripts.delete(name);
      this.#version = ++lastVersion;
    }
  }

  /** The program in which a file has this text, which an editor may not have saved. */
  programWith(fileName: string, source: string): { program: ts.Program; file: MappedFile | undefined } {
    if (this.#scriptOf(fileName).source !== source) {
      this.#scripts.set(fileName, this.#toScript(fileName, source));
      this.#version = ++lastVersion;
    }
    this.#service ??= this.#ts.createLanguageService(this.#createHost());
    return { program: this.#service.getProgram()!, file: this.#scriptOf(fileName).file };
  }

  #scriptOf(fileName: string): Script {
    if (!this.#scripts.has(fileName))
      this.#scripts.set(fileName, this.#toScript(fileName, this.#ts.sys.readFile(fileName)));
    return this.#scripts.get(fileName)!;
  }

  #toScript(fileName: string, source: string | undefined): Script {
    const script: Script = { stamp: stampOf(fileName), source, version: ++lastVersion, file: undefined };
    if (!source || !SOURCE_FILE.test(fileName) || DECLARATION_FILE.test(fileName) || !mayHaveCorinnaSyntax(source))
      return script;
    try {
      return { ...script, file: MappedFile.of(fileName, source, { explicitOverrides: false }) };
    } catch (error) {
      // Linting that file reports it.
      if (isUserError(error)) return script;
      throw error;
    }
  }

  #createHost(): ts.LanguageServiceHost {
    const ts = this.#ts;
    const folder = dirname(this.#configPath);
    let cache: { version: number; resolutions: ts.ModuleResolutionCache } | undefined;
    const resolve: Resolver = (literals, from, reference, options, file) => {
      if (cache?.version !== this.#version) {
        cache = {
          version: this.#version,
          resolutions: ts.createModuleResolutionCache(folder, (name) => name, options),
        };
      }
      return literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options);
        return ts.resolveModuleName(literal.text, from, options, ts.sys, cache!.resolutions, reference, mode);
      });
    };
    const host: ts.LanguageServiceHost & Pick<ts.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect"> = {
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      useSourceOfProjectReferenceRedirect: () => true,
      getCurrentDirectory: () => folder,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getProjectVersion: () => String(this.#version),
      getProjectReferences: () => this.#config.projectReferences,
      getCompilationSettings: () => this.#config.options,
      getScriptFileNames: () => this.#config.fileNames,
      getScriptKind: (name) => scriptKindOf(ts, name) ?? ts.ScriptKind.Unknown,
      getScriptVersion: (name) => String(this.#scriptOf(name).version),
      getScriptSnapshot: (name) => {
        const { file, source } = this.#scriptOf(name);
        return source === undefined ? undefined : ts.ScriptSnapshot.fromString(file?.text ?? source);
      },
      resolveModuleNameLiterals: withOwnModules(ts, resolve, (name) => !!this.#scriptOf(name).file),
    };
    return host;
  }
}
