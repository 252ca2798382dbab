import { OWN_FILE, SOURCE_FILE } from "@corinna/host";

/** Bundlers name a module by its path and a query. */
export function pathOf(id: string): string {
  return id.replace(/\?.*$/s, "");
}

/** Installed packages hold standard JavaScript, unless a file's extension says otherwise. */
export function isOurs(path: string): boolean {
  return OWN_FILE.test(path) || (SOURCE_FILE.test(path) && !/[\\/]node_modules[\\/]/.test(path));
}

/** What a `.cor` or `.corx` file holds once Corinna's syntax is out. */
export function languageOf(path: string): "ts" | "tsx" {
  return path.endsWith("x") ? "tsx" : "ts";
}
