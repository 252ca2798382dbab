// The script blocks of a Vue or Svelte component, or of a page.
import { isValidIdentifier } from "@babel/types";
import type { CompileOptions, Range, translate, Translation } from "@corinna/compiler";
import { PAGE_FILE } from "../modules.ts";
import { splice } from "./splice.ts";

// An attribute such as `generics` may hold a `>`.
const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>)([^]*?)<\/script\s*>/g;

const PARSER_PLUGINS: Record<string, CompileOptions["parserPlugins"]> = {
  js: [],
  jsx: ["jsx"],
  ts: ["typescript"],
  typescript: ["typescript"],
  tsx: ["typescript", "jsx"],
};

/** The component with each script compiled in its place. Undefined if none has the syntax. */
export function translateScripts(
  source: string,
  options: CompileOptions,
  translateScript: typeof translate,
): Translation | undefined {
  const scripts = [...source.matchAll(COMMENT_OR_SCRIPT)].filter(([, tag]) => tag && isCode(tag, options.filename));
  // Svelte takes one script's `lang` for both.
  const language = scripts.map(([, tag]) => attribute(tag!, "lang")).find(Boolean) ?? "js";
  const parserPlugins = PARSER_PLUGINS[language];
  if (!parserPlugins) return undefined;

  const replacements: (Range & { with: Translation })[] = [];
  for (const { index, 1: tag, 2: text } of scripts) {
    const start = index + tag!.length;
    // Blanks in place of what comes before give errors and spans the component's own lines and columns.
    const script = source.slice(0, start).replace(/./g, " ") + text;
    // A component becomes one module. So that the compiler picks no name that the rest has, this script mentions them all.
    const rest = [source.slice(0, start), source.slice(script.length), ...replacements.map((each) => each.with.code)];
    const names = [...new Set(rest.join(" ").match(/[A-Za-z_][\w$]*/g))].filter((name) => isValidIdentifier(name));
    const mentions = `\n;[${names.join()}];`;
    const output = translateScript(script + mentions, { ...options, parserPlugins, sourceType: "module" });
    if (!output) continue;
    const at = output.code.lastIndexOf(mentions);
    const cut = splice(output, [{ start: at, end: at + mentions.length, with: "" }]);
    replacements.push({ start, end: script.length, with: { ...output, ...cut } });
  }
  if (replacements.length === 0) return undefined;
  const whole = { start: 0, end: source.length, sourceStart: 0, sourceEnd: source.length };
  const warnings = replacements.flatMap((script) => script.with.warnings);
  return {
    ...replacements[0]!.with,
    ...splice({ code: source, spans: [{ kind: "copied", ...whole }] }, replacements),
    warnings,
  };
}

/** In a page, only a module can import the runtime. */
function isCode(tag: string, filename = ""): boolean {
  if (PAGE_FILE.test(filename)) return attribute(tag, "type") === "module";
  return /^(?:module|text\/(?:java|type)script)$/.test(attribute(tag, "type") ?? "module");
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*["']?([^"'\s>]+)`).exec(tag)?.[1];
}
