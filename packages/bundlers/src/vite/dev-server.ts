// Vite's dev server knows code by a fixed list of extensions. These two make up for ours not being on it.
import { OWN_FILE } from "@corinna/host";
import type { Connect } from "vite";
import { pathOf } from "../modules.ts";

/** Browsers say that they want a script only on secure origins, and never say it of a worker. */
export const serveOwnFilesAsScripts: Connect.NextHandleFunction = ({ url = "", headers }, _response, next) => {
  const isPage = /^(?:document|i?frame)$/.test(String(headers["sec-fetch-dest"]));
  if (OWN_FILE.test(pathOf(url)) && !isPage) headers["sec-fetch-dest"] = "script";
  next();
};

/** Vite adds `?import` to each import of such a file. An entry without it would run again when a module imports it. */
export function markEntriesAsImports(html: string): string {
  return html.replace(/(<script\b[^>]*\ssrc\s*=\s*["']?[^"'\s>?]+\.corx?)(?=["'\s>])/gi, "$1?import");
}
