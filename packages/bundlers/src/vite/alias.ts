import { mappedPaths, OWN_FILE, ownNamesFor } from "@corinna/host";
import type { Plugin, ResolvedConfig } from "vite";
import { languageOf, pathOf } from "../modules.ts";

/**
 * Much of Vite goes by a file's extension. With this after its name, a `.cor` or `.corx` file is treated as a .ts or
 * .tsx one would be, by all the user's settings, while the module keeps its own name.
 */
export function aliasSuffix(path: string): string {
  return `.corinna-alias.${languageOf(path)}`;
}

/** For what Vite found nothing for: `./a.js` may be a.cor, and a tsconfig.json's `paths` apply to .cor files too. */
export function resolveHook(config: () => ResolvedConfig): Plugin["resolveId"] {
  return {
    order: "post",
    async handler(source, importer, options) {
      const [name, from] = [pathOf(source), pathOf(importer ?? "")];
      const isFromOwn = OWN_FILE.test(from);
      const mapped = isFromOwn && config().resolve.tsconfigPaths ? mappedPaths(name, from) : [];
      const plain = isFromOwn ? [name, ...mapped] : [];
      for (const candidate of [...plain, ...[name, ...mapped].flatMap(ownNamesFor)]) {
        const asker = isFromOwn ? from + aliasSuffix(from) : importer;
        const resolved = await this.resolve(candidate + source.slice(name.length), asker, {
          ...options,
          skipSelf: true,
        });
        if (resolved) return resolved;
      }
      return null;
    },
  };
}
