// What SWC leaves undone when it converts an ES module to CommonJS.
import { parse } from "@babel/parser";
import { dialectOf } from "@corinna/compiler";
import { metaResolveOffsets, RESOLVE_STAND_IN } from "./references.ts";

/** ES modules often declare these for themselves. In CommonJS they are parameters, which only `var` may repeat. */
const OWN_LOCATION = /^(?:const|let)(?= __(?:dir|file)name = )/gm;

const RESOLVE_HELPER = String.raw`
function ${RESOLVE_STAND_IN}(name) {
  const { pathToFileURL, URL } = module.require("node:url");
  if (/^\.{0,2}\/|^[a-z]+:/.test(name)) return new URL(name, pathToFileURL(module.filename)).href;
  const found = module.constructor.createRequire(module.filename).resolve(name);
  return found === name ? "node:" + name : pathToFileURL(found).href;
}
`;

/** Before converting. SWC would make `import.meta.resolve` a `require.resolve`, which gives a path and not a URL. */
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

/** After converting. No column moves, so the source map holds. */
export function finishCommonJs(code: string): string {
  const helper = code.includes(RESOLVE_STAND_IN) ? RESOLVE_HELPER : "";
  return code.replace(OWN_LOCATION, (keyword) => "var".padEnd(keyword.length)) + helper;
}
