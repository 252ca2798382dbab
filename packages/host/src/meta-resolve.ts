// SWC converts `import.meta.resolve` to `require.resolve`, which gives a path where a URL is expected.
import { parse } from "@babel/parser";
import { dialectOf } from "@corinna/compiler";
import { metaResolveOffsets, RESOLVE_STAND_IN } from "./references.ts";

export const RESOLVE_HELPER: string = String.raw`
function ${RESOLVE_STAND_IN}(name) {
  const { pathToFileURL, URL } = module.require("node:url");
  if (/^\.{0,2}\/|^[a-z]+:/.test(name)) return new URL(name, pathToFileURL(module.filename)).href;
  const found = module.constructor.createRequire(module.filename).resolve(name);
  return found === name ? "node:" + name : pathToFileURL(found).href;
}
`;

/** The code with a stand-in for each use, which `RESOLVE_HELPER` defines. */
export function withResolveStandIns(code: string, filename: string): string {
  if (!code.includes("import.meta.resolve")) return code;
  try {
    const { plugins } = dialectOf(code, { filename });
    return metaResolveOffsets(parse(code, { sourceType: "module", errorRecovery: true, plugins })).reduce(
      (text, offset) => text.slice(0, offset) + RESOLVE_STAND_IN + text.slice(offset + RESOLVE_STAND_IN.length),
      code,
    );
  } catch {
    // The next parser reports it.
    return code;
  }
}
