import { HostError, loaderIdent, OWN_EXTENSIONS, OWN_FILE, resolveOwnNames, SOURCE_FILE } from "@corinna/host";
import type { Loader, WebpackConfig } from "./config.ts";

export function extendWebpack(config: WebpackConfig, loader: Loader, transpilePackages: string[] = []): WebpackConfig {
  if (!widenSourceRules(config.module.rules)) {
    throw new HostError(
      "corinna/next cannot find the rules for source files in this version of Next's webpack config.",
    );
  }
  config.resolve.extensions.push(...OWN_EXTENSIONS);
  resolveOwnNames(config.resolve, "webpack");
  config.module.rules.push({
    enforce: "pre",
    test: (path: string) => OWN_FILE.test(path) || (SOURCE_FILE.test(path) && !isForeign(path, transpilePackages)),
    use: [{ ...loader, ident: loaderIdent(loader.options) }],
  });
  return config;
}

function isForeign(path: string, transpilePackages: string[]): boolean {
  const [, ...packages] = path.replaceAll("\\", "/").split("/node_modules/");
  return packages.length > 0 && !transpilePackages.some((name) => packages.at(-1)!.startsWith(`${name}/`));
}

/**
 * Next has a rule for source files in each of its layers, with the transforms for "use client", server actions and
 * Fast Refresh. Each is made to take our extensions too. False if there is none.
 */
function widenSourceRules(node: unknown): boolean {
  if (Array.isArray(node)) return node.map(widenSourceRules).includes(true);
  if (typeof node !== "object" || node === null) return false;
  const { or, test, oneOf, rules } = node as Record<string, unknown>;
  if (Array.isArray(or) && or.some((each) => each instanceof RegExp && each.test("a.tsx") && each.test("a.cjs"))) {
    if (!or.includes(OWN_FILE)) or.push(OWN_FILE);
    return true;
  }
  return widenSourceRules([test, oneOf, rules]);
}
