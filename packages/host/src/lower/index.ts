// Oxc does the everyday work. What it cannot do goes to SWC's Wasm build, which takes a moment to load.
import { createRequire } from "node:module";
import { commonJsUseOf, hasModuleSyntax } from "@corinna/compiler";
import type { MappedCode } from "@corinna/compiler";
import { toCommonJs } from "../commonjs/index.ts";
import { AS_IN_A_MODULE, commonJsSettings } from "../commonjs/settings.ts";
import { JSX_FILE, TYPESCRIPT_FILE } from "../extensions.ts";
import { parseJavaScript } from "../parse-javascript.ts";
import { composeMaps } from "../source-maps.ts";
import { hasDecorators, mayHaveJsx, mayHaveNewSyntax, onlyRepeatsMembers } from "./detect.ts";
import { withStaticValuesApart } from "./legacy-decorators.ts";
import { withMetadata } from "./metadata/index.ts";
import type { LowerOptions } from "./options.ts";
import { lowerWithOxc } from "./oxc.ts";
import { lowerWithSwc } from "./swc.ts";
import { syntaxError } from "./syntax-error.ts";
import { languageSettings } from "./tsconfig.ts";

/** Turns the compiler's output into JavaScript. The map leads back to `input.code`; errors, to the user's text. */
export function lower(input: MappedCode, options: LowerOptions): MappedCode {
  if (!mayNeedLowering(input.code, options)) return { code: input.code, map: null };
  const { filename, format, actsAsModule } = options;
  const lowered = lowerSyntax(input, options);
  if (format !== "commonjs" || !needsConverting(input.code, lowered.code, filename)) return lowered;
  const text = { code: lowered.code, map: composeMaps(input.map, lowered.map) };
  const { program } = parseJavaScript(text, filename, { sourceType: "module", errorRecovery: true });
  const { code, map } = toCommonJs(lowered.code, program, actsAsModule ? AS_IN_A_MODULE : commonJsSettings(filename));
  const own = { ...map!, sources: [filename], sourcesContent: [lowered.code] };
  return { code, map: composeMaps(lowered.map, own) };
}

/** A module whose imports were all of types is still one, and so strict, unless it sets its exports as CommonJS does. */
function needsConverting(source: string, lowered: string, filename: string): boolean {
  if (hasModuleSyntax(lowered, "output.js")) return true;
  return commonJsUseOf(lowered, "output.js") !== "exports" && hasModuleSyntax(source, filename);
}

/** Leaves `import` and `export` as they are. */
function lowerSyntax(input: MappedCode, options: LowerOptions): MappedCode {
  const { filename } = options;
  const settings = languageSettings(filename);
  const described = withMetadata({ code: input.code, map: null }, filename, settings);
  const source = withStaticValuesApart(described, filename, settings);
  const result = lowerWithOxc(source.code, options, settings);
  const messages = result.problems.map(({ message }) => message);
  if (messages.length > 0 && !onlyRepeatsMembers(messages, source.code, filename)) {
    throw syntaxError(result.problems, { code: source.code, map: composeMaps(input.map, source.map) }, filename);
  }

  const isDone = messages.length === 0 && result.isComplete && !(!options.decorators && hasDecorators(result.code));
  if (isDone && !result.isNeeded) return { code: input.code, map: null };
  const { code, map } = isDone
    ? result
    : lowerWithSwc(createRequire(import.meta.url)("@swc/wasm"), source.code, options, settings);
  return { code, map: composeMaps(source.map, map) };
}

/** A quick test. False means that the code is the JavaScript that was asked for. */
export function mayNeedLowering(code: string, { filename, format, jsx, target }: LowerOptions): boolean {
  return (
    TYPESCRIPT_FILE.test(filename) ||
    (jsx !== "preserve" && (JSX_FILE.test(filename) || mayHaveJsx(code))) ||
    (target === "node" && mayHaveNewSyntax(code)) ||
    (format === "commonjs" && hasModuleSyntax(code, filename))
  );
}
