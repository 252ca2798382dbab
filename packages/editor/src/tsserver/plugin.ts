// The tsserver plugin. Every project of an editor gets it, so until a file has the syntax it must cost next to nothing.
import { createRequire } from "node:module";
import { mayHaveCorinnaSyntax } from "@corinna/compiler";
import { builtFile } from "@corinna/host/built-files";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import { parseConfig, scriptKindOf, withOwnModules } from "@corinna/host/checker/own-files";
import type { Resolver } from "@corinna/host/checker/own-files";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import { CODE_NUMBERS } from "@corinna/host/code-numbers";
import { DECLARATION_FILE, OWN_EXTENSIONS, OWN_FILE, SOURCE_FILE } from "@corinna/host/extensions";
import { announceRename, takeAnnouncement } from "./new-name.ts";
import type * as Service from "./service.ts";

/** Marks a project that has the plugin, from any copy of it. */
const INSTALLED = Symbol.for("corinna.tsserver");

/** Undefined for a file without the syntax. */
export type FileFinder = (fileName: string) => MappedFile | undefined;

export function createPlugin(ts: TypeScript): ts.server.PluginModule {
  let ownFiles: string[] | undefined;
  return {
    create(info) {
      if (INSTALLED in info.project) return info.languageService;
      Object.assign(info.project, { [INSTALLED]: true });
      announceFixes(ts);
      return createService(ts, info);
    },

    onConfigurationChanged: announceRename,

    getExternalFiles(project, level) {
      if (project.projectKind !== ts.server.ProjectKind.Configured) return [];
      if (!ownFiles || level > ts.ProgramUpdateLevel.Update) {
        ownFiles = parseConfig(ts, project.getProjectName()).fileNames.filter((name) => OWN_FILE.test(name));
      }
      return ownFiles;
    },
  };
}

function createService(ts: TypeScript, info: ts.server.PluginCreateInfo): ts.LanguageService {
  const { languageService: inner, languageServiceHost: host, project } = info;
  const sourceOf = host.getScriptSnapshot.bind(host);
  const known = new WeakMap<ts.IScriptSnapshot, { file: MappedFile; snapshot: ts.IScriptSnapshot } | undefined>();
  let service: ts.LanguageService | undefined;

  const load = (): typeof Service => {
    const loaded: typeof Service = createRequire(import.meta.url)(builtFile("typescript/service.cjs"));
    service ??= loaded.mapService({ ts, inner, fileOf, announcement: takeAnnouncement });
    return loaded;
  };
  const viewOf = (fileName: string, source: ts.IScriptSnapshot | undefined): ReturnType<typeof known.get> => {
    if (!source) return undefined;
    if (!known.has(source)) {
      const isSource = SOURCE_FILE.test(fileName) && !DECLARATION_FILE.test(fileName);
      const text = isSource ? source.getText(0, source.getLength()) : "";
      const isCandidate = OWN_FILE.test(fileName) || mayHaveCorinnaSyntax(text);
      const file = isCandidate ? load().mapFile(fileName, text, host.getCompilationSettings()) : undefined;
      known.set(source, file && { file, snapshot: ts.ScriptSnapshot.fromString(file.text) });
    }
    return known.get(source);
  };
  const fileOf: FileFinder = (fileName) =>
    SOURCE_FILE.test(fileName) ? viewOf(fileName, project.getScriptInfo(fileName)?.getSnapshot())?.file : undefined;

  host.getScriptSnapshot = (fileName) => {
    const source = sourceOf(fileName);
    return viewOf(fileName, source)?.snapshot ?? source;
  };
  addOwnFiles(ts, host, fileOf);

  const members = Object.entries(inner).map(([key, member]) => {
    const ask = (...args: unknown[]): unknown => {
      // The file that a request is about may be the first with the syntax.
      if (!service && typeof args[0] === "string") fileOf(args[0]);
      return (service ?? inner)[key as "dispose"](...(args as []));
    };
    return [key, typeof member === "function" ? ask : member];
  });
  return Object.fromEntries(members);
}

function addOwnFiles(ts: TypeScript, host: ts.LanguageServiceHost, fileOf: FileFinder): void {
  const getScriptKind = host.getScriptKind!.bind(host);
  host.getScriptKind = (fileName) => scriptKindOf(ts, fileName) ?? getScriptKind(fileName);

  // For completing the path of an import.
  const readDirectory = host.readDirectory!.bind(host);
  host.readDirectory = (path, extensions, ...rest) =>
    readDirectory(path, extensions && [...extensions, ...OWN_EXTENSIONS], ...rest);

  // Vue's plugin resolves all the imports of a file itself if one is of a `.vue` file. So ours stays outermost, even
  // when a later plugin replaces this method.
  const wrap = (resolve: Resolver): Resolver => withOwnModules(ts, resolve.bind(host), (name) => !!fileOf(name));
  let resolver = wrap(host.resolveModuleNameLiterals!);
  Object.defineProperty(host, "resolveModuleNameLiterals", {
    configurable: true,
    get: () => resolver,
    set(resolve: Resolver) {
      resolver = wrap(resolve);
    },
  });
}

let hasAnnounced = false;

/** VS Code asks for quick fixes only at the codes in TypeScript's own registry, to which there is no public way. */
function announceFixes(ts: TypeScript): void {
  if (hasAnnounced) return;
  hasAnnounced = true;
  const { codefix } = ts as { codefix?: { registerCodeFix?(fix: object): void } };
  codefix?.registerCodeFix?.({ errorCodes: Object.values(CODE_NUMBERS), getCodeActions: () => undefined });
}
