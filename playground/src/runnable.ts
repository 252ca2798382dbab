// What happens at Run: compiled code becomes an ES module for the sandbox, by the SWC step that `corinna run` has.
// That command tries Oxc first, for speed, but Oxc's package is native code.
import type * as t from "@babel/types";
import type { MappedCode } from "@corinna/compiler";
import { withEdits } from "@corinna/host/lower/edit-typescript";
import { settingsFrom } from "@corinna/host/lower/settings";
import { lowerWithSwc } from "@corinna/host/lower/swc";
import { syntaxError } from "@corinna/host/lower/syntax-error";
import type { SyntaxProblem } from "@corinna/host/lower/syntax-error";
import { parseJavaScript } from "@corinna/host/parse-javascript";
import { nodesOf } from "@corinna/host/references";
import { composeMaps } from "@corinna/host/source-maps";
import initSwc, { transformSync } from "@swc/wasm-web";
import MagicString from "magic-string";
import type { Compiled } from "./translate.ts";
import { moduleUrl, NOTE_THROW } from "./worker/protocol.ts";

/** A comment that names a factory works only with the classic form of JSX. */
const JSX_FACTORY = /\*\s*@jsx\s/;

let loading: Promise<unknown> | undefined;

/** SWC is large, so it is fetched for the first run. After a failure, the next run tries again. */
export function loadSwc(): Promise<unknown> {
  return (loading ??= initSwc({ module_or_path: "swc.wasm" }).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

/** Call `loadSwc` first. The map leads to the compiled code. Throws a `CompileError` for an import that is not here. */
export function toRunnable(compiled: Compiled): MappedCode {
  const { code, filename, legacyDecorators } = compiled;
  const settings = settingsFrom({
    experimentalDecorators: legacyDecorators,
    jsx: JSX_FACTORY.test(code) ? "react" : "react-jsx",
  });
  const lowered = lowerWithSwc({ transformSync }, code, { filename, format: "module", target: "node" }, settings);
  const fromSource = { code: lowered.code, map: composeMaps(compiled.map, lowered.map) };

  const text = new MagicString(lowered.code);
  const problems: SyntaxProblem[] = [];
  for (const node of nodesOf(parseJavaScript(fromSource, filename, { sourceType: "module" }).program)) {
    if (node.type === "ThrowStatement" && node.argument.type !== "NewExpression") {
      text.appendLeft(node.argument.start!, `${NOTE_THROW}((`).appendLeft(node.argument.end!, "))");
    }
    if (!("source" in node) || node.source?.type !== "StringLiteral") continue;
    const { value: name, start, end } = node.source;
    if (Object.hasOwn(MODULES, name)) {
      text.update(start!, end!, JSON.stringify(moduleUrl(name, MODULES[name]!.code)));
      if (node.type === "ImportDeclaration") problems.push(...missingExports(node));
    } else {
      const message = `The playground cannot import "${name}": a browser has no files, packages or Node modules. It has "corinna/runtime".`;
      problems.push({ message, offset: start! });
    }
  }
  if (problems.length > 0) throw syntaxError(problems, fromSource, filename);
  return withEdits(lowered, text, filename);
}

/** The browser's own message would have no line, and the module's whole text as its name. */
function missingExports({ source, specifiers }: t.ImportDeclaration): SyntaxProblem[] {
  return specifiers.flatMap((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return [];
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : { value: "default" };
    const name = "value" in imported ? imported.value : imported.name;
    if (MODULES[source.value]!.exports.includes(name)) return [];
    return { message: `"${source.value}" has no export "${name}".`, offset: specifier.start! };
  });
}
