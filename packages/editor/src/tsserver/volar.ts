// Volar maps the requests that need nothing but positions: call hierarchy, colours, inlay hints and the like.
import { isWritten } from "@corinna/host/checker/mapped-file";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import { createLanguage, FileMap } from "@volar/language-core";
import type { CodeMapping, LanguagePlugin, VirtualCode } from "@volar/language-core";
import { createProxyLanguageService } from "@volar/typescript";
import type { FileFinder } from "./plugin.ts";

export function withVolar(ts: TypeScript, inner: ts.LanguageService, fileOf: FileFinder): ts.LanguageService {
  const plugin: LanguagePlugin<string> = {
    getLanguageId: () => "corinna",
    createVirtualCode(fileName): VirtualCode {
      const file = fileOf(fileName)!;
      const snapshot = ts.ScriptSnapshot.fromString(file.text);
      return { id: "view", languageId: "typescript", snapshot, mappings: mappingsOf(file) };
    },
    typescript: {
      extraFileExtensions: [],
      // The padding that Volar would add is in the view already.
      getServiceScript: (code) => ({
        code,
        extension: ".ts",
        scriptKind: ts.ScriptKind.TS,
        preventLeadingOffset: true,
      }),
    },
  };

  // Volar knows only the files that have the syntax now, and passes requests about the others on.
  const sources = new WeakMap<MappedFile, ts.IScriptSnapshot>();
  const language = createLanguage([plugin], new FileMap(ts.sys.useCaseSensitiveFileNames), (fileName) => {
    const file = fileOf(fileName);
    if (!file) return language.scripts.delete(fileName);
    if (!sources.has(file)) sources.set(file, ts.ScriptSnapshot.fromString(file.source));
    language.scripts.set(fileName, sources.get(file)!);
  });
  const { proxy, initialize } = createProxyLanguageService(inner);
  initialize(language);
  return proxy;
}

function mappingsOf({ spans }: MappedFile): CodeMapping[] {
  const seen = new Set<string>();
  return spans.filter(isWritten).map(({ start, end, sourceStart, sourceEnd }) => {
    // A word's later copies would each add a hint and a colour.
    const place = `${sourceStart} ${sourceEnd}`;
    const isFirst = !seen.has(place);
    seen.add(place);
    return {
      sourceOffsets: [sourceStart],
      lengths: [sourceEnd - sourceStart],
      generatedOffsets: [start],
      generatedLengths: [end - start],
      data: { navigation: true, verification: true, completion: isFirst, semantic: isFirst, structure: isFirst },
    };
  });
}
