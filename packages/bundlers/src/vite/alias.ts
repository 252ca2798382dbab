import { OWN_FILE } from "@corinna/host";
import type { Plugin } from "vite";
import { languageOf, pathOf } from "../modules.ts";

/**
 * Much of Vite goes by a file's extension. With this after its name, a `.cor` or `.corx` file is treated as a .ts or
 * .tsx one would be, by all the user's settings, while the module keeps its own name.
 */
export function aliasSuffix(path: string): string {
  return `.corinna-alias.${languageOf(path)}`;
}

/** A tsconfig.json's `paths` apply only to the files that it is seen to include. */
export const resolveAsTypeScript: Plugin["resolveId"] = {
  order: "post",
  handler(source, importer = "", options) {
    const path = pathOf(importer);
    return OWN_FILE.test(path) ? this.resolve(source, path + aliasSuffix(path), { ...options, skipSelf: true }) : null;
  },
};
